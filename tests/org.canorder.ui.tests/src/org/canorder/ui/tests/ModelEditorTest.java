package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.FileFilter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.model.ModelFiles;
import org.canorder.model.values.Column;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ModelEditorTest extends WorkbenchTestCase {
  private IFile file;
  private IEditorPart editor;
  private EditorDriver grid;

  @BeforeEach
  void openTheExample() throws CoreException, IOException {
    file = example();
    reopen();
  }

  @Test
  void aTypedValueIsUndoneRedoneAndSaved() throws InputException {
    grid.goTo(Column.DEMAND, 1);
    grid.type("150 000,5");
    assertEquals("150000.5", grid.column(Column.DEMAND).get(1));
    Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals("147120", grid.column(Column.DEMAND).get(1));
    assertFalse(editor.isDirty());
    Ui.command(IWorkbenchCommandConstants.EDIT_REDO);
    page.saveEditor(editor, false);
    assertFalse(editor.isDirty());
    assertEquals(
        150_000.5,
        ModelFiles.load(file.getLocation().toPath())
            .getGroups()
            .get(0)
            .getItems()
            .get(1)
            .getDemand());
  }

  @Test
  void unreadableTextStaysInItsCellWithTheReason() {
    grid.goTo(Column.DEMAND, 0);
    grid.type("plenty");
    Ui.waitForText(window, "\"plenty\" is not a number");
    assertEquals("plenty", Ui.find(grid.table(), Text.class).getText());
    assertEquals("1212205", grid.column(Column.DEMAND).get(0));
  }

  @Test
  void aPasteGrowsTheTableAndIsUndoneInOneStep() {
    List<String> before = grid.column(Column.ITEM);
    grid.goTo(Column.ITEM, 5);
    grid.paste("007\t\"two\nlines\"\tkg\t1.234\r\n'=B\t\t\t0,5\r\n");
    assertEquals(List.of("007", "=B"), grid.column(Column.ITEM).subList(5, 7));
    assertEquals(List.of("1234", "0.5"), grid.column(Column.DEMAND).subList(5, 7));
    assertEquals("two\nlines", grid.column(Column.DESCRIPTION).get(5));
    grid.goTo(Column.ITEM, 6);
    assertEquals("'=B", grid.copy().strip());
    Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(before, grid.column(Column.ITEM));
    assertFalse(editor.isDirty());
  }

  @Test
  void aPasteWithAnUnreadableCellChangesNothing() {
    grid.goTo(Column.DEMAND, 0);
    grid.paste("10\nmany\n");
    Ui.waitForText(window, "Nothing was pasted. Line 2, Demand: \"many\" is not a number");
    assertFalse(editor.isDirty());
  }

  @Test
  void allCellsSurviveACutAndAPaste() throws IOException {
    byte[] before = ModelFiles.toBytes(grid.access().snapshot());
    Ui.command(IWorkbenchCommandConstants.EDIT_SELECT_ALL);
    Ui.command(IWorkbenchCommandConstants.EDIT_CUT);
    assertEquals(Collections.nCopies(6, ""), grid.column(Column.DEMAND));
    Ui.command(IWorkbenchCommandConstants.EDIT_PASTE);
    assertEquals(
        new String(before, StandardCharsets.UTF_8),
        new String(ModelFiles.toBytes(grid.access().snapshot()), StandardCharsets.UTF_8));
  }

  @Test
  void fillingAndDeletingTouchOnlyTheRowsThatPassTheFilter() {
    Ui.find(window, Text.class, text -> "Filter items".equals(text.getMessage())).setText("SATIN");
    Ui.waitForText(window, "2 of 6 items");
    grid.goTo(Column.SIZE_MEAN, 0);
    grid.key(SWT.SHIFT, SWT.ARROW_DOWN);
    grid.key(SWT.MOD1, 'd');
    assertEquals(
        List.of("12000", "1500", "5000", "8000", "9000", "1500"), grid.column(Column.SIZE_MEAN));
    grid.key(SWT.MOD1, '-');
    assertEquals(List.of("ESK.205", "ESK.283", "ESK.290", "ESK.293"), grid.column(Column.ITEM));
    Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals("ESK.214", grid.column(Column.ITEM).get(1));
  }

  @Test
  void aClickOnAHeadingSortsTheRowsButNotTheModel() {
    Painting.assertPaints(grid.table());
    grid.clickHeading(2);
    grid.goTo(Column.ITEM, 0);
    assertEquals("ESK.214", grid.copy().strip(), "Film-printed satin comes first");
    assertEquals("ESK.205", grid.column(Column.ITEM).get(0));
  }

  @Test
  void theHoldingRateCalculatorGivesTheRateOfAppendixThree() {
    ToolItem tool =
        Ui.all(window, ToolBar.class).stream()
            .flatMap(bar -> Stream.of(bar.getItems()))
            .filter(item -> item.getText().startsWith("Holding rate"))
            .findFirst()
            .orElseThrow();
    Dialogs.answer(
        () -> tool.notifyListeners(SWT.Selection, new Event()),
        dialog -> {
          Iterator<String> inputs =
              List.of("831000000", "2114894312", "5400000", "2.5", "18", "3.5%").iterator();
          Ui.all(dialog, Text.class).forEach(field -> field.setText(inputs.next()));
          dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
        });
    assertEquals(0.243, Double.parseDouble(grid.column(Column.HOLDING_RATE).get(0)), 0.0005);
    assertEquals(List.of("", "24.3"), grid.column(Column.HOLDING_COST).subList(0, 2));
  }

  @Test
  void aGroupSettingIsBoundToTheModel() {
    String shown = String.format(Locale.getDefault(Locale.Category.FORMAT), "%,d", 20_000);
    Text cost = Ui.find(window, Text.class, text -> shown.equals(text.getText()));
    cost.setText("25 000");
    Ui.waitFor("the edit", editor::isDirty);
    assertEquals("25000", grid.column(Column.GROUP_ORDER_COST).get(0));
    Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(shown, cost.getText());
  }

  @Test
  void aFaultBecomesAMarkerThatLeadsToItsCell() {
    grid.goTo(Column.ITEM_ORDER_COST, 3);
    grid.type("-5");
    Ui.waitFor("a marker", () -> markers().length == 1);
    grid.goTo(Column.ITEM, 0);
    IDE.gotoMarker(editor, markers()[0]);
    grid.type("5");
    assertEquals("5", grid.column(Column.ITEM_ORDER_COST).get(3));
    Ui.waitFor("the marker to go", () -> markers().length == 0);
  }

  @Test
  void unsavedEditsSurviveACrash() throws CoreException, IOException {
    Path kept = Platform.getStateLocation(Platform.getBundle("org.canorder.ui.model")).toPath();
    grid.goTo(Column.ITEM, 0);
    grid.type("Rescued");
    FileFilter isModel = copy -> copy.getName().endsWith(ModelFiles.EXTENSION);
    Ui.waitFor("the copy", () -> kept.toFile().listFiles(isModel).length == 1);
    Path copy = kept.toFile().listFiles(isModel)[0].toPath();
    byte[] leftByCrash = Files.readAllBytes(copy);
    page.closeEditor(editor, false);
    assertFalse(Files.exists(copy), "edits that were given up are not kept");

    Files.write(copy, leftByCrash);
    reopen();
    assertEquals("Rescued", grid.column(Column.ITEM).get(0));
    assertTrue(editor.isDirty());
    Ui.press(window, "Use the saved file");
    Ui.waitFor("the saved file", () -> !editor.isDirty());
    assertEquals("ESK.205", grid.column(Column.ITEM).get(0));
  }

  @Test
  void aChangeOnDiskIsLoadedUnlessEditsAreUnsaved() throws IOException {
    Path path = file.getLocation().toPath();
    Files.writeString(path, Files.readString(path).replace("ESK.205", "First"));
    Ui.waitFor("the new content", () -> grid.column(Column.ITEM).contains("First"));
    grid.goTo(Column.ITEM, 0);
    grid.type("Mine");
    Files.writeString(path, Files.readString(path).replace("First", "Theirs"));
    Ui.waitForText(window, "changed outside this editor");
    assertEquals("Mine", grid.column(Column.ITEM).get(0));
  }

  @Test
  void theEditorFollowsAMoveAndOutlivesADeletion() throws CoreException, InputException {
    grid.goTo(Column.ITEM, 0);
    grid.type("Mine");
    IFile moved = project.getFile("moved.inventory");
    file.move(moved.getFullPath(), true, null);
    Ui.waitFor("the new name", () -> moved.getName().equals(editor.getTitle()));
    moved.delete(true, null);
    Ui.waitForText(window, "The file is gone");
    page.saveEditor(editor, false);
    assertEquals(
        "Mine",
        ModelFiles.load(moved.getLocation().toPath())
            .getGroups()
            .get(0)
            .getItems()
            .get(0)
            .getName());
  }

  @Test
  void aBrokenFileShowsItsFaultUntilItIsMended() throws CoreException, IOException {
    IEditorPart broken = open(write("broken.inventory", "no model"));
    Ui.waitForText(window, "This model cannot be opened");
    write("broken.inventory", Files.readString(file.getLocation().toPath()));
    assertEquals(6, new EditorDriver(broken, window).column(Column.ITEM).size());
  }

  private void reopen() throws PartInitException {
    editor = open(file);
    grid = new EditorDriver(editor, window);
  }

  private IMarker[] markers() {
    try {
      return file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }
}
