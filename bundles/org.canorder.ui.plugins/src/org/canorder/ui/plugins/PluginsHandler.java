package org.canorder.ui.plugins;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the list of plug-ins. */
public final class PluginsHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    new PluginsDialog(HandlerUtil.getActiveShell(event)).open();
    return null;
  }
}
