package org.canorder.workbench.explorer;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.canorder.model.ModelFiles;
import org.canorder.model.runfiles.RunFiles;
import org.canorder.ui.CommandIds;
import org.canorder.ui.files.WorkspaceFiles;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Decides what opening a file means. */
public final class FileOpener {
  private FileOpener() {}

  /** Whether a file of this name is a model or a run. */
  public static boolean hasEditor(String name) {
    return hasExtension(name, ModelFiles.EXTENSION, RunFiles.EXTENSION);
  }

  /** Offers to import an item table, and refuses any other file. */
  public static void openOther(IWorkbenchPage page, Path file) {
    String name = file.getFileName().toString();
    if (hasExtension(name, "csv", "xlsx", "xlsm", "xls")) {
      importItems(page, file);
    } else {
      MessageDialog.openInformation(
          page.getWorkbenchWindow().getShell(),
          "Open " + name,
          "Canorder opens models (.inventory), runs (.run) and item tables (.csv, .xlsx, .xls). "
              + name
              + " is none of these.");
    }
  }

  static void open(IWorkbenchPage page, IFile file) {
    if (hasEditor(file.getName())) {
      WorkspaceFiles.open(page, file);
    } else {
      openOther(page, file.getLocation().toPath());
    }
  }

  private static boolean hasExtension(String name, String... extensions) {
    return Stream.of(extensions).anyMatch(end -> name.toLowerCase(Locale.ROOT).endsWith("." + end));
  }

  private static void importItems(IWorkbenchPage page, Path table) {
    IWorkbenchWindow window = page.getWorkbenchWindow();
    Command command = window.getService(ICommandService.class).getCommand(CommandIds.IMPORT_ITEMS);
    try {
      window
          .getService(IHandlerService.class)
          .executeCommand(
              ParameterizedCommand.generateCommand(command, Map.of("file", table.toString())),
              null);
    } catch (CommandException e) {
      ILog.get().error("Cannot import " + table, e);
    }
  }
}
