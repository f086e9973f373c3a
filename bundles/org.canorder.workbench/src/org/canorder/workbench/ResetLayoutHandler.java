package org.canorder.workbench;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.handlers.HandlerUtil;

/** Puts the views back where they were at the first start. */
public final class ResetLayoutHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage().resetPerspective();
    return null;
  }
}
