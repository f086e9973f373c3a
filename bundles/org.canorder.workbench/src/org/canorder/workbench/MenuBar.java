package org.canorder.workbench;

import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The menu bar: the platform's standard actions, and the groups that plug-ins add theirs to. */
final class MenuBar extends ActionBarAdvisor {
  MenuBar(IActionBarConfigurer configurer) {
    super(configurer);
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    MenuManager file = menu(bar, "&File", IWorkbenchActionConstants.M_FILE);
    group(file, "new");
    group(file, "open");
    group(file, "save", ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL);
    group(file, "close", ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
    group(file, "transfer");
    group(file, "manage", ActionFactory.RENAME, ActionFactory.REFRESH);
    group(file, "quit", ActionFactory.QUIT);

    MenuManager edit = menu(bar, "&Edit", IWorkbenchActionConstants.M_EDIT);
    group(edit, "history", ActionFactory.UNDO, ActionFactory.REDO);
    group(edit, "clipboard", ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
    group(edit, "selection", ActionFactory.DELETE, ActionFactory.SELECT_ALL);
    group(edit, IWorkbenchActionConstants.MB_ADDITIONS);

    MenuManager analysis = menu(bar, "&Analysis", "org.canorder.menus.analysis");
    group(analysis, "run");
    group(analysis, "results");
    group(analysis, "plugins");

    MenuManager view = menu(bar, "&View", "org.canorder.menus.view");
    group(view, "views");
    group(view, "layout");
    MenuManager appearance = menu(view, "&Appearance", "appearance");
    for (Appearance choice : Appearance.values()) {
      appearance.add(choice.action());
    }

    MenuManager help = menu(bar, "&Help", IWorkbenchActionConstants.M_HELP);
    help.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    group(help, "about");
  }

  private static MenuManager menu(IMenuManager bar, String label, String id) {
    MenuManager menu = new MenuManager(label, id);
    bar.add(menu);
    return menu;
  }

  private void group(IMenuManager menu, String name, ActionFactory... factories) {
    menu.add(new Separator(name));
    for (ActionFactory factory : factories) {
      IAction action = factory.create(getActionBarConfigurer().getWindowConfigurer().getWindow());
      register(action);
      menu.add(action);
    }
  }
}
