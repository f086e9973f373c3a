package org.canorder.ui.parts;

import org.canorder.ui.Pages;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** A piece of a page. It is prepared in a job, so that only its widgets are left to be made. */
@FunctionalInterface
public interface Part {
  /** Adds the widgets to a grid, on the UI thread. */
  void create(FormToolkit toolkit, Composite parent);

  /** Text that wraps. */
  static Part paragraph(String text) {
    return (toolkit, parent) -> Pages.paragraph(toolkit, parent, text);
  }

  /** Quieter text that explains. */
  static Part note(String text) {
    return (toolkit, parent) -> Pages.note(toolkit, parent, text);
  }

  /** Text behind a warning sign. */
  static Part warning(String text) {
    return (toolkit, parent) -> Pages.warning(toolkit, parent, text);
  }
}
