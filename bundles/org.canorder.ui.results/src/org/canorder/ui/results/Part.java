package org.canorder.ui.results;

import org.canorder.ui.Pages;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** A piece of a page. It is prepared in a job, so that only its widgets are left to be made. */
@FunctionalInterface
interface Part {
  /** Adds the widgets to a grid, on the UI thread. */
  void create(FormToolkit toolkit, Composite parent);

  static Part paragraph(String text) {
    return (toolkit, parent) -> Pages.paragraph(toolkit, parent, text);
  }

  static Part note(String text) {
    return (toolkit, parent) -> Pages.note(toolkit, parent, text);
  }

  static Part warning(String text) {
    return (toolkit, parent) -> Pages.warning(toolkit, parent, text);
  }
}
