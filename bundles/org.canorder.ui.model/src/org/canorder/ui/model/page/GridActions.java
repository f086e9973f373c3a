package org.canorder.ui.model.page;

import org.canorder.ui.Icons;
import org.canorder.ui.model.grid.GridCommands;
import org.canorder.ui.model.grid.ItemGrid;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;

/** The grid's tool bar, pop-up menu and keys. */
final class GridActions {
  private final ItemGrid grid;
  private final GridCommands commands;
  private final Calculators calculators;

  GridActions(ItemGrid grid, GridCommands commands, Calculators calculators) {
    this.grid = grid;
    this.commands = commands;
    this.calculators = calculators;
  }

  /** Adds the menu and keys to the grid, and returns the tool bar. */
  ToolBar install(Composite parent) {
    Action delete = action("Delete rows", SWT.MOD1 | '-', commands::deleteRows);
    Action fill = action("Fill down", SWT.MOD1 | 'D', commands::fillDown);
    Action holding = action("Holding rate…", SWT.NONE, calculators::holdingRate);
    holding.setToolTipText("Work out the holding rate from the warehouse's costs");
    Action ordering = action("Item order cost…", SWT.NONE, calculators::itemOrderCost);
    ordering.setToolTipText("Work out an item order cost from set-up and loading costs");
    grid.onKey(SWT.MOD1, 'd', commands::fillDown);
    grid.onKey(SWT.MOD1, '-', commands::deleteRows);
    grid.onKey(SWT.NONE, SWT.INSERT, commands::insertRow);
    grid.onKey(SWT.NONE, SWT.DEL, commands::clear);
    grid.onKey(SWT.NONE, SWT.BS, commands::clear);

    MenuManager menu = new MenuManager();
    menu.add(action("Cut", SWT.MOD1 | 'X', commands::cut));
    menu.add(action("Copy", SWT.MOD1 | 'C', commands::copy));
    menu.add(action("Paste", SWT.MOD1 | 'V', commands::paste));
    menu.add(action("Clear", SWT.DEL, commands::clear));
    menu.add(fill);
    menu.add(new Separator());
    menu.add(action("Insert row", SWT.INSERT, commands::insertRow));
    menu.add(delete);
    grid.control().setMenu(menu.createContextMenu(grid.control()));

    ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    tools.add(tool(action("Add item", SWT.NONE, commands::addItem), Icons.ADD));
    tools.add(tool(delete, Icons.DELETE));
    tools.add(tool(fill, Icons.COPY));
    tools.add(new Separator());
    tools.add(tool(holding, Icons.CALCULATOR));
    tools.add(tool(ordering, Icons.CALCULATOR));
    grid.control()
        .addDisposeListener(
            event -> {
              menu.dispose();
              tools.dispose();
            });
    return tools.createControl(parent);
  }

  private static ActionContributionItem tool(Action action, Icons icon) {
    action.setImageDescriptor(icon.descriptor());
    ActionContributionItem item = new ActionContributionItem(action);
    item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
    return item;
  }

  private Action action(String text, int key, Runnable work) {
    return new Action(
        key == SWT.NONE ? text : text + "\t" + LegacyActionTools.convertAccelerator(key)) {
      @Override
      public void run() {
        if (grid.finishTyping()) {
          grid.control().setFocus();
          work.run();
        }
      }
    };
  }
}
