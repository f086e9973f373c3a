package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.spi.ToolProvider;
import org.canorder.core.Effort;
import org.canorder.core.input.InputException;
import org.canorder.plugins.PluginFolder;
import org.canorder.plugins.StrategyRegistry;
import org.canorder.ui.CommandIds;
import org.canorder.ui.files.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example of an outside strategy, installed and removed while the workbench runs. */
class PluginsTest extends WorkbenchTestCase {
  private static final String PLUGINS = "org.canorder.commands.plugins";

  @TempDir Path folder;

  @Test
  void aStrategyIsOfferedOnceInstalledAndItsRunOutlivesIt()
      throws CoreException, IOException, InputException {
    Path jar = buildExample();
    inDialog(
        dialog -> {
          String question = Dialogs.dismiss(() -> install(dialog, jar), "Install");
          assertTrue(question.contains("runs with your rights"), question);
          Ui.waitForText(dialog, "Installed org.example.silver 1.0.0");
        });
    assertTrue(Product.run("strategies").contains("silver: "));

    open(example());
    Dialogs.answer(
        () -> Ui.command(CommandIds.OPTIMIZE),
        dialog -> {
          Table strategies = Ui.find(dialog, Table.class);
          select(strategies, strategies.getItemCount() - 1);
          Ui.waitForText(dialog, "How often each item is solved");
          Ui.press(dialog, "Cancel");
        });
    RunningTest.start(CommandIds.OPTIMIZE, Effort.QUICK, "Silver");
    Ui.waitFor(
        "the run", () -> CommandIds.RUN_EDITOR.equals(page.getActiveEditor().getSite().getId()));
    IFile run = WorkspaceFiles.filesIn(project, "run").get(0);
    assertEquals(Map.of("rounds", "10"), WorkspaceFiles.loadRun(run).run().method().settings());
    page.closeAllEditors(false);

    inDialog(
        dialog -> {
          select(Ui.find(dialog, Table.class), 0);
          Dialogs.dismiss(() -> Ui.press(dialog, "Remove"), "Remove");
          Ui.waitForText(dialog, "No plug-in is installed");
        });
    assertEquals(Optional.empty(), StrategyRegistry.load().find("silver"));
    open(run);
    Ui.waitForText(window, "Silver's decomposition");
  }

  @Test
  void aBrokenJarIsRefusedOrIfAlreadyThereNamed() throws IOException {
    Path jar =
        Files.writeString(
            Files.createDirectories(PluginFolder.path()).resolve("page.jar"), "<html>");
    try {
      inDialog(
          dialog -> {
            Ui.waitForText(dialog, "page.jar is left out: it is not a jar");
            Dialogs.dismiss(() -> install(dialog, jar), "Install");
            Ui.waitForText(dialog, "was not installed");
          });
    } finally {
      Files.delete(jar);
    }
  }

  private static void inDialog(Consumer<Shell> user) {
    Dialogs.answer(
        () -> Ui.command(PLUGINS),
        dialog -> {
          Ui.waitForText(dialog, "are kept in");
          user.accept(dialog);
          Ui.press(dialog, "Close");
        });
  }

  private static void install(Shell dialog, Path jar) {
    Ui.find(dialog, Text.class, Text::getEditable).setText(jar.toString());
    Ui.press(dialog, "Install");
  }

  private static void select(Table table, int row) {
    table.setSelection(row);
    Event event = new Event();
    event.item = table.getItem(row);
    table.notifyListeners(SWT.Selection, event);
  }

  private Path buildExample() throws IOException {
    Path sources = examplePath("silver-strategy");
    String classes = folder.resolve("classes").toString();
    Path jar = folder.resolve("silver.jar");
    run(
        "javac",
        "-cp",
        Product.run("plugins", "classpath").strip(),
        "-d",
        classes,
        sources + "/src/org/example/silver/SilverStrategy.java");
    run(
        "jar",
        "-cfm",
        jar.toString(),
        sources + "/META-INF/MANIFEST.MF",
        "-C",
        sources.toString(),
        "plugin.xml",
        "-C",
        classes,
        ".");
    return jar;
  }

  private static void run(String tool, String... arguments) {
    assertEquals(
        0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments));
  }
}
