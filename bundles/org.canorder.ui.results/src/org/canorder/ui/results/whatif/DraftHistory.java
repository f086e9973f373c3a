package org.canorder.ui.results.whatif;

import java.util.function.Consumer;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.commands.operations.UndoContext;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;

/** Makes the changes of a draft undoable with the workbench's Undo and Redo. */
final class DraftHistory {
  private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
  private final IUndoContext context = new UndoContext();
  private final Consumer<Draft> apply;

  DraftHistory(IWorkbenchPartSite site, Control owner, Consumer<Draft> apply) {
    this.apply = apply;
    var undo = new UndoActionHandler(site, context);
    var redo = new RedoActionHandler(site, context);
    IHandlerService handlers = site.getService(IHandlerService.class);
    handlers.activateHandler(IWorkbenchCommandConstants.EDIT_UNDO, new ActionHandler(undo));
    handlers.activateHandler(IWorkbenchCommandConstants.EDIT_REDO, new ActionHandler(redo));
    owner.addListener(
        SWT.Dispose,
        event -> {
          undo.dispose();
          redo.dispose();
          clear();
        });
  }

  /** Applies a change, and remembers it. */
  void change(String label, Draft before, Draft after) {
    var change = new Change(label, before, after);
    change.addContext(context);
    apply.accept(after);
    history.add(change);
  }

  void clear() {
    history.dispose(context, true, true, false);
  }

  private final class Change extends AbstractOperation {
    private final Draft before;
    private final Draft after;

    Change(String label, Draft before, Draft after) {
      super(label);
      this.before = before;
      this.after = after;
    }

    @Override
    public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
      apply.accept(after);
      return Status.OK_STATUS;
    }

    @Override
    public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
      return execute(monitor, info);
    }

    @Override
    public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
      apply.accept(before);
      return Status.OK_STATUS;
    }
  }
}
