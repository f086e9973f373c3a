package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.model.ModelDifferences;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Model;
import org.canorder.ui.CommandIds;
import org.canorder.ui.files.ModelAccess;
import org.canorder.ui.files.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The wizard that imports an item table. */
class ImportTest extends WorkbenchTestCase {
  @Test
  void aTableBecomesAModelInANewProjectIfThereIsNone() throws CoreException, InputException {
    project.delete(true, null);
    importing(
        examplePath("sumerbank.csv"),
        wizard -> {
          Ui.waitForText(wizard, "6 items in 1 group");
          Ui.press(wizard, "Finish");
        });
    IFile file = workspace.getProject("Inventory").getFile("sumerbank.inventory");
    Model expected = ModelFiles.load(examplePath("sumerbank.inventory"));
    assertFalse(
        ModelDifferences.between(expected, WorkspaceFiles.loadModel(file)).affectsResults());
  }

  @Test
  void everyFaultIsListedAndBlocksTheImport(@TempDir Path folder) throws IOException {
    String table =
        Files.readString(examplePath("sumerbank.csv"))
            .replace("1212205", "x")
            .replace("147120", "y");
    importing(
        Files.writeString(folder.resolve("items.csv"), table),
        wizard -> {
          Ui.waitForText(wizard, "Fault: items.csv, row 2, demand");
          Ui.waitForText(wizard, "Fault: items.csv, row 3, demand");
          assertFalse(wizard.getDefaultButton().isEnabled());
          Ui.press(wizard, "Cancel");
        });
  }

  @Test
  void anImportIntoTheOpenModelIsUndoneInOneStep(@TempDir Path folder)
      throws CoreException, IOException {
    ModelAccess access = openExample();
    Model before = access.snapshot();
    importing(
        Files.writeString(folder.resolve("new.csv"), "item,demand\nESK.205,900000\nESK.999,7\n"),
        wizard -> {
          Ui.press(wizard, "Into the open model");
          Ui.press(wizard, "Import in spite");
          Ui.waitForText(wizard, "Adds 1 item, updates 1");
          Ui.press(wizard, "Finish");
        });
    ModelDifferences imported = ModelDifferences.between(before, access.snapshot());
    assertEquals(1, imported.added().size());
    assertEquals(1, imported.changes().size());
    Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertTrue(ModelDifferences.between(before, access.snapshot()).isEmpty());
  }

  @Test
  void aTableOfOneColumnShowsItsChangesAndMakesNoOther(@TempDir Path folder)
      throws CoreException, IOException {
    ModelAccess access = openExample();
    Model before = access.snapshot();
    importing(
        Files.writeString(folder.resolve("rates.csv"), "SKU,Fill rate\nESK.205,97%\n"),
        wizard -> {
          Ui.press(wizard, "Into the open model");
          Table changes =
              Ui.find(
                  wizard,
                  Table.class,
                  table ->
                      Stream.of(table.getColumns())
                          .anyMatch(column -> column.getText().contains("After")));
          assertEquals(1, changes.getItemCount());
          assertEquals("0.97", changes.getItem(0).getText(4));
          Ui.press(wizard, "Finish");
        });
    assertEquals(1, ModelDifferences.between(before, access.snapshot()).changes().size());
  }

  private ModelAccess openExample() throws CoreException, IOException {
    IEditorPart editor = open(example());
    Ui.waitFor("the model", () -> editor.getAdapter(ModelAccess.class) != null);
    return editor.getAdapter(ModelAccess.class);
  }

  private static void importing(Path table, Consumer<Shell> user) {
    Dialogs.answer(
        () -> Ui.command(CommandIds.IMPORT_ITEMS),
        wizard -> {
          Ui.find(wizard, Text.class, Text::getEditable).setText(table.toString());
          user.accept(wizard);
        });
  }
}
