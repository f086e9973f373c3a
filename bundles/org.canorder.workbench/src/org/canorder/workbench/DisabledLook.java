package org.canorder.workbench;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;

/**
 * Greys the text of a disabled button or field. GTK does not, once a theme or a form has given that
 * text a colour.
 */
final class DisabledLook {
  /** Halfway, so that it is faint on a light and on a dark ground. */
  private static final Color GREY = new Color(0x86, 0x88, 0x8B);

  private static final String KEY = DisabledLook.class.getName();

  private final Control control;
  private Color whenEnabled;

  private DisabledLook(Control control) {
    this.control = control;
    whenEnabled = control.getForeground();
  }

  static void install(Display display) {
    if ("gtk".equals(SWT.getPlatform())) {
      display.addListener(
          SWT.Skin,
          event -> {
            boolean coloured =
                event.widget instanceof Button
                    || event.widget instanceof Text
                    || event.widget instanceof Combo;
            if (coloured && event.widget.getData(KEY) == null) {
              var look = new DisabledLook((Control) event.widget);
              event.widget.setData(KEY, look);
              // SWT has no event for a change of state, but each one repaints the control.
              event.widget.addListener(SWT.Paint, paint -> look.update());
            }
          });
    }
  }

  private void update() {
    boolean grey = GREY.equals(control.getForeground());
    if (control.getEnabled() && grey) {
      control.setForeground(whenEnabled);
    } else if (!control.getEnabled() && !grey) {
      whenEnabled = control.getForeground();
      control.setForeground(GREY);
    }
  }
}
