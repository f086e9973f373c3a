package org.canorder.ui.tests;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;

/** Drives the mapping page. */
final class Mapping {
  private Mapping() {}

  static void assign(Shell page, String role, String header) {
    choose(
        Ui.find(
            page,
            Combo.class,
            list ->
                ("The column that holds the " + role).equals(list.getToolTipText())
                    && list.indexOf(header) >= 0),
        header);
  }

  static void keepRows(Shell page, String header, String values) {
    choose(
        Ui.find(
            page, Combo.class, list -> list.indexOf("(any row)") == 0 && list.indexOf(header) >= 0),
        header);
    Ui.find(page, Combo.class, list -> list.indexOf(values) >= 0).setText(values);
  }

  /** In the only list that offers it. */
  static void choose(Shell page, String option) {
    choose(Ui.find(page, Combo.class, list -> list.indexOf(option) >= 0), option);
  }

  private static void choose(Combo list, String option) {
    list.select(list.indexOf(option));
    list.notifyListeners(SWT.Selection, new Event());
  }
}
