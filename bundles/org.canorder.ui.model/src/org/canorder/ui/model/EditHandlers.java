package org.canorder.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.canorder.ui.model.editing.EditedModel;
import org.canorder.ui.model.grid.GridCommands;
import org.canorder.ui.model.page.ModelPage;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;

/** Connects the Edit menu to the page, or to the text field that has the focus. */
final class EditHandlers {
  private final IHandlerService service;
  private final List<Handler> handlers = new ArrayList<>();

  private EditHandlers(IHandlerService service) {
    this.service = service;
  }

  /** The handlers last as long as the site. */
  static void install(IWorkbenchPartSite site, EditedModel edited, ModelPage page) {
    EditHandlers menu = new EditHandlers(site.getService(IHandlerService.class));
    CommandStack stack = edited.domain().getCommandStack();
    menu.add(
        IWorkbenchCommandConstants.EDIT_UNDO,
        stack::canUndo,
        () -> {
          if (page.grid().isTyping() || !page.finishTyping()) {
            page.cancelTyping();
          } else {
            stack.undo();
          }
        });
    menu.add(
        IWorkbenchCommandConstants.EDIT_REDO,
        stack::canRedo,
        () -> {
          if (page.finishTyping()) {
            stack.redo();
          }
        });
    GridCommands grid = page.commands();
    menu.addForFocus(IWorkbenchCommandConstants.EDIT_CUT, Text::cut, ifInSight(page, grid::cut));
    menu.addForFocus(IWorkbenchCommandConstants.EDIT_COPY, Text::copy, page::copy);
    menu.addForFocus(
        IWorkbenchCommandConstants.EDIT_PASTE, Text::paste, ifInSight(page, grid::paste));
    menu.addForFocus(IWorkbenchCommandConstants.EDIT_DELETE, text -> text.insert(""), page::delete);
    menu.addForFocus(
        IWorkbenchCommandConstants.EDIT_SELECT_ALL,
        Text::selectAll,
        ifInSight(page, page.grid()::selectAll));
    edited.onChange(() -> menu.handlers.forEach(Handler::update));
  }

  private static Runnable ifInSight(ModelPage page, Runnable inGrid) {
    return () -> {
      if (page.showsGrid()) {
        inGrid.run();
      }
    };
  }

  private void addForFocus(String command, Consumer<Text> inText, Runnable inGrid) {
    add(
        command,
        () -> true,
        () -> {
          if (Display.getCurrent().getFocusControl() instanceof Text text) {
            inText.accept(text);
          } else {
            inGrid.run();
          }
        });
  }

  private void add(String command, BooleanSupplier possible, Runnable work) {
    Handler handler = new Handler(possible, work);
    handler.update();
    handlers.add(handler);
    service.activateHandler(command, handler);
  }

  private static final class Handler extends AbstractHandler {
    private final BooleanSupplier possible;
    private final Runnable work;

    Handler(BooleanSupplier possible, Runnable work) {
      this.possible = possible;
      this.work = work;
    }

    void update() {
      setBaseEnabled(possible.getAsBoolean());
    }

    @Override
    public Object execute(ExecutionEvent event) {
      work.run();
      return null;
    }
  }
}
