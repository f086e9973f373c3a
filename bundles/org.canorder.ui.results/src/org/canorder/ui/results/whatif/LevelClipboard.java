package org.canorder.ui.results.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.canorder.core.run.GroupRun;
import org.canorder.report.DisplayTable;
import org.canorder.ui.Icons;
import org.canorder.ui.PopupMenus;
import org.canorder.ui.tables.TableText;
import org.canorder.ui.tables.TextClipboard;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;

/** Copy and Paste in the what-if grid, from the Edit menu, its keys and a pop-up menu. */
final class LevelClipboard {
  private final TableViewer viewer;
  private final GroupRun.Solved group;
  private final WhatIfSession session;

  LevelClipboard(TableViewer viewer, GroupRun.Solved group, WhatIfSession session) {
    this.viewer = viewer;
    this.group = group;
    this.session = session;
    Table table = viewer.getTable();
    Runnable paste = () -> paste(Level.MUST_ORDER);
    whileFocused(table, IWorkbenchCommandConstants.EDIT_COPY, this::copy);
    whileFocused(table, IWorkbenchCommandConstants.EDIT_PASTE, paste);
    var menu = new Menu(table);
    PopupMenus.add(menu, "&Copy", this::copy).setImage(Icons.COPY.image());
    PopupMenus.add(menu, "&Paste", paste);
    table.setMenu(menu);
  }

  /** A block that is pasted into the open cell of a level starts there. */
  void serve(Text field, Level level) {
    whileFocused(
        field,
        IWorkbenchCommandConstants.EDIT_PASTE,
        () -> {
          if (TextClipboard.get()
              .filter(text -> text.contains("\t") || text.contains("\n"))
              .isPresent()) {
            viewer.cancelEditing();
            viewer.getTable().setFocus();
            paste(level);
          } else {
            field.paste();
          }
        });
  }

  /** The selected rows, or all unless several are selected: a click on a cell selects its row. */
  private void copy() {
    DisplayTable.Builder<Integer> levels = DisplayTable.ofItems(group.group());
    for (Level level : Level.OF_ITEM) {
      levels.numeric(level.heading(), item -> session.draft().entry(group, item, level).text());
    }
    int[] selected = viewer.getTable().getSelectionIndices();
    TextClipboard.set(
        TableText.of(
            levels.build(),
            selected.length > 1
                ? IntStream.of(selected).sorted()
                : IntStream.range(0, group.group().size())));
  }

  private void paste(Level level) {
    int item = IntStream.of(viewer.getTable().getSelectionIndices()).min().orElse(0);
    session.paste(TextClipboard.get().orElse(""), group, item, level);
  }

  private void whileFocused(Control control, String command, Runnable action) {
    IHandlerService service = session.site().getService(IHandlerService.class);
    var handler =
        new AbstractHandler() {
          @Override
          public Object execute(ExecutionEvent event) {
            action.run();
            return null;
          }
        };
    List<IHandlerActivation> active = new ArrayList<>();
    Listener update =
        event -> {
          service.deactivateHandlers(active);
          active.clear();
          if (event.type == SWT.FocusIn) {
            active.add(service.activateHandler(command, handler));
          }
        };
    IntStream.of(SWT.FocusIn, SWT.FocusOut, SWT.Dispose)
        .forEach(type -> control.addListener(type, update));
  }
}
