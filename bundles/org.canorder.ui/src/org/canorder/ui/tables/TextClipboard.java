package org.canorder.ui.tables;

import java.util.Optional;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;

/** Text on the system's clipboard. Use it on the UI thread. */
public final class TextClipboard {
  private TextClipboard() {}

  /** Absent if the clipboard holds no text. */
  public static Optional<String> get() {
    var clipboard = new Clipboard(Display.getCurrent());
    try {
      return Optional.ofNullable((String) clipboard.getContents(TextTransfer.getInstance()));
    } finally {
      clipboard.dispose();
    }
  }

  /** Replaces the clipboard's content. The text must not be empty. */
  public static void set(String text) {
    var clipboard = new Clipboard(Display.getCurrent());
    try {
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }
}
