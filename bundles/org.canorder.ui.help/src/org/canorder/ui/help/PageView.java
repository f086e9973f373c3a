package org.canorder.ui.help;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.canorder.ui.Background;
import org.canorder.ui.Messages;
import org.canorder.ui.Theme;
import org.canorder.ui.help.content.Line;
import org.canorder.ui.help.content.Manual;
import org.canorder.ui.help.content.ManualPage;
import org.canorder.ui.help.content.Place;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Shows one page at a time in one text widget, so that any part of it can be copied. */
final class PageView {
  private static final int MARGIN = 28;
  private static final int WIDEST = 900;
  private static final int LEADING = 4;
  private static final int RESIZE_PAUSE_MILLIS = 80;

  private final StyledText text;
  private final Manual manual;
  private final Consumer<Place> follow;
  private final ResourceManager resources;
  private final Background loading;
  private Optional<Typesetting> setting = Optional.empty();
  private Runnable setAgain = () -> {};

  PageView(Composite parent, Manual manual, Consumer<Place> follow) {
    this.manual = manual;
    this.follow = follow;
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
    text.setCaret(null);
    text.setLineSpacing(LEADING);
    resources = new LocalResourceManager(JFaceResources.getResources(), text);
    loading = new Background(text);
    text.addListener(
        SWT.Paint,
        event -> setting.ifPresent(it -> it.paint(event.gc, event.y, event.y + event.height)));
    text.addListener(SWT.Dispose, event -> setting.ifPresent(Typesetting::dispose));
    Runnable refit =
        () -> {
          if (!text.isDisposed()) {
            setAgain.run();
          }
        };
    text.addListener(SWT.Resize, event -> text.getDisplay().timerExec(RESIZE_PAUSE_MILLIS, refit));
    text.addListener(
        SWT.MouseMove,
        event ->
            text.setCursor(
                actionAt(event).isPresent()
                    ? event.display.getSystemCursor(SWT.CURSOR_HAND)
                    : null));
    text.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && text.getSelectionCount() == 0) {
            actionAt(event).ifPresent(Runnable::run);
          }
        });
    text.setMenu(new Menu(text));
    var copy = new MenuItem(text.getMenu(), SWT.PUSH);
    copy.setText("&Copy");
    copy.addListener(SWT.Selection, event -> text.copy());
    text.getMenu().addListener(SWT.Show, event -> copy.setEnabled(text.getSelectionCount() > 0));
  }

  StyledText control() {
    return text;
  }

  /** Shows a page from a line on, with what is sought marked. */
  void show(ManualPage page, int line, Pattern sought) {
    loading.replace(
        "Read " + page.title(),
        monitor -> Manual.pictures(page),
        pictures -> {
          set(page.lines(), pictures, sought, line);
          setAgain = () -> set(page.lines(), pictures, sought, text.getTopIndex());
        },
        message -> Messages.error(text.getShell(), page.title(), message));
  }

  private void set(List<Line> lines, Map<String, ImageData> pictures, Pattern sought, int top) {
    setting.ifPresent(Typesetting::dispose);
    setting = Optional.empty();
    text.setText("");
    int margin = Math.max(MARGIN, (text.getClientArea().width - WIDEST) / 2);
    text.setMargins(margin, 0, margin, 0);
    var styles = new Styles(manual, Theme.of(text), resources, sought);
    setting = Optional.of(new Typesetting(text, lines, pictures, styles, follow));
    // The gap before a block keeps it off the edge.
    text.setTopIndex(
        top > 0 && top < lines.size() && Line.GAP.equals(lines.get(top - 1)) ? top - 1 : top);
  }

  private Optional<Runnable> actionAt(Event event) {
    return setting.flatMap(it -> it.actionAt(event.x, event.y));
  }

  /** Scrolls down by so many lines of plain text, or up if negative. */
  void scroll(int lines) {
    text.setTopPixel(text.getTopPixel() + lines * (text.getLineHeight() + LEADING));
  }

  /** Scrolls if this is a key that does so, and says whether it is. */
  boolean scrollByKey(int key) {
    int screenful = text.getClientArea().height / (text.getLineHeight() + LEADING) - 1;
    switch (key) {
      case SWT.ARROW_UP -> scroll(-2);
      case SWT.ARROW_DOWN -> scroll(2);
      case SWT.PAGE_UP -> scroll(-screenful);
      case SWT.PAGE_DOWN, SWT.SPACE -> scroll(screenful);
      case SWT.HOME -> text.setTopIndex(0);
      case SWT.END -> text.setTopIndex(text.getLineCount() - 1);
      default -> {
        return false;
      }
    }
    return true;
  }
}
