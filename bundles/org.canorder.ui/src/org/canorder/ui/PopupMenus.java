package org.canorder.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Builds pop-up menus. */
public final class PopupMenus {
  private PopupMenus() {}

  /** Adds an item at the end. */
  public static MenuItem add(Menu menu, String text, Runnable action) {
    var item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, event -> action.run());
    return item;
  }
}
