package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.canorder.ui.tables.TableView;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The window's menus, its Project Explorer and its workspace. */
class WindowTest extends WorkbenchTestCase {
  @Test
  void theMenusHoldNothingForProgrammers() {
    List<String> menus = new ArrayList<>();
    List<String> items = new ArrayList<>();
    for (MenuItem menu : window.getMenuBar().getItems()) {
      menus.add(menu.getText().replace("&", ""));
      menu.getMenu().notifyListeners(SWT.Show, new Event());
      Stream.of(menu.getMenu().getItems())
          .forEach(item -> items.add(item.getText().replace("&", "")));
      menu.getMenu().notifyListeners(SWT.Hide, new Event());
    }
    assertTrue(
        Set.of("File", "Edit", "Analysis", "View", "Help").containsAll(menus), menus.toString());
    assertEquals(
        1, items.stream().filter(item -> item.startsWith("Open File")).count(), items.toString());
    assertFalse(
        items.toString().matches(".*(Preferences|Delimiters|Working Set|Perspective).*"),
        items.toString());
  }

  @Test
  void aProjectIsMadeUnderAFreeNameOnly() {
    Dialogs.answer(
        () -> Ui.command("org.canorder.commands.newProject"),
        dialog -> {
          Ui.find(dialog, Text.class).setText(project.getName());
          Ui.waitForText(dialog, "There is already");
          Ui.find(dialog, Text.class).setText("Spring range");
          Ui.press(dialog, "OK");
        });
    Ui.waitFor("the project", workspace.getProject("Spring range")::isOpen);
  }

  @Test
  void aModelIsCopiedRenamedAndDeleted() throws CoreException, IOException {
    IFile model = example();
    select(model);
    Ui.command(IWorkbenchCommandConstants.EDIT_COPY);
    Ui.command(IWorkbenchCommandConstants.EDIT_PASTE);
    IFile copy = project.getFile("sumerbank 2.inventory");
    Ui.waitFor("the copy", copy::exists);

    select(copy);
    Dialogs.answer(
        () -> Ui.command(IWorkbenchCommandConstants.FILE_RENAME),
        dialog -> {
          Ui.find(dialog, Text.class).setText("dearer");
          Ui.press(dialog, "OK");
        });
    IFile renamed = project.getFile("dearer.inventory");
    Ui.waitFor("the new name", renamed::exists);
    assertEquals(model.readString(), renamed.readString());

    select(renamed);
    Dialogs.dismiss(() -> Ui.command(IWorkbenchCommandConstants.EDIT_DELETE), "Delete");
    Ui.waitForJobs();
    assertEquals(List.of("sumerbank.inventory"), shownFiles());
  }

  @Test
  void aFileWrittenByAnotherProgramShowsOnReturningToTheWindow() throws IOException {
    Files.copy(examplePath("sumerbank.csv"), project.getLocation().toPath().resolve("items.csv"));
    window.notifyListeners(SWT.Activate, new Event());
    Ui.waitFor("the file", () -> shownFiles().equals(List.of("items.csv")));
  }

  @Test
  void openingAnItemTableOffersToImportIt() throws CoreException, IOException {
    select(write("items.csv", Files.readString(examplePath("sumerbank.csv"))));
    Dialogs.answer(
        () -> explorerTree().notifyListeners(SWT.DefaultSelection, new Event()),
        dialog -> {
          Ui.find(dialog, TableView.class, preview -> preview.table().getItemCount() == 6);
          Ui.press(dialog, "Cancel");
        });
  }

  @Test
  void aSecondStartOnTheWorkspaceSaysThatItIsOpen() throws IOException {
    ProcessBuilder second = Product.command();
    second.environment().put("CANORDER_WORKSPACE", workspace.getLocation().toOSString());
    Process process = second.start();
    process
        .onExit()
        .orTimeout(1, TimeUnit.MINUTES)
        .whenComplete((ended, late) -> process.destroyForcibly());
    try (BufferedReader said = process.inputReader(StandardCharsets.UTF_8)) {
      assertTrue(said.lines().anyMatch(line -> line.contains("already open on the workspace")));
    } finally {
      process.destroyForcibly().onExit().join();
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aButtonWithAColourOfItsOwnIsGreyedOnlyWhileItIsDisabled() {
    var shell = new Shell(window);
    try {
      shell.setLayout(new FillLayout());
      var button = new Button(shell, SWT.PUSH);
      var own = new Color(238, 238, 238);
      button.setData("org.eclipse.e4.ui.css.disabled", true);
      button.setForeground(own);
      shell.open();
      button.setEnabled(false);
      Ui.waitFor("a darker text", () -> button.getForeground().getRed() < own.getRed());
      button.setEnabled(true);
      Ui.waitFor("its own colour", () -> own.equals(button.getForeground()));
    } finally {
      shell.dispose();
    }
  }

  private List<String> shownFiles() {
    return Stream.of(explorerTree().getItem(0).getItems()).map(TreeItem::getText).toList();
  }

  private Tree explorerTree() {
    return Ui.find(
        window,
        Tree.class,
        any ->
            any.getColumnCount() == 0
                && any.getItemCount() > 0
                && project.equals(any.getItem(0).getData()));
  }
}
