package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.canorder.core.Effort;
import org.canorder.model.EngineGroups;
import org.canorder.model.inventory.Model;
import org.canorder.model.runfiles.RunFiles;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.plugins.StrategyRegistry;
import org.canorder.ui.CommandIds;
import org.canorder.ui.files.WorkspaceFiles;
import org.canorder.ui.runs.jobs.AnalysisQueue;
import org.canorder.ui.runs.jobs.RunJob;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** Strategies that come and go while the workbench runs, and the runs that they leave behind. */
class OutsideStrategyTest extends WorkbenchTestCase {
  private static final String NAME = "Made-up strategy with a name that is too long for the list";
  private static final String DECLARATIONS =
      """
      <plugin><extension point="org.canorder.optimizer.strategies">
        <strategy id="many" name="%s" class="org.canorder.ui.tests/%s"/>
        <strategy id="Bad One" class="none"/>
        <strategy id="Bad Two" class="none"/>
      </extension></plugin>
      """
          .formatted(NAME, ManySettings.class.getName());

  private IFile model;
  private Bundle plugin;

  @BeforeEach
  void install() throws Exception {
    model = write(ShopRuns.MODEL, ShopRuns.model(1));
    select(model);
    var manifest = new Manifest();
    Map.of(
            "Manifest-Version",
            "1.0",
            "Bundle-ManifestVersion",
            "2",
            "Bundle-SymbolicName",
            "org.example.many;singleton:=true")
        .forEach(manifest.getMainAttributes()::putValue);
    var bytes = new ByteArrayOutputStream();
    try (var jar = new JarOutputStream(bytes, manifest)) {
      jar.putNextEntry(new JarEntry("plugin.xml"));
      jar.write(DECLARATIONS.getBytes(StandardCharsets.UTF_8));
    }
    plugin =
        FrameworkUtil.getBundle(Platform.class)
            .getBundleContext()
            .installBundle("many", new ByteArrayInputStream(bytes.toByteArray()));
    plugin.start();
  }

  @AfterEach
  void remove() throws BundleException {
    AnalysisQueue.INSTANCE.stopAll();
    uninstall();
  }

  @Test
  void everyKindOfSettingReachesTheRunAndEveryFaultIsNamed() throws Exception {
    Dialogs.answer(
        () -> Ui.command(CommandIds.OPTIMIZE),
        dialog -> {
          assertTrue(Ui.text(dialog).matches("(?s).*Bad One.*Bad Two.*"), Ui.text(dialog));
          RunningTest.tickOnly(dialog, NAME);
          Ui.find(dialog, Text.class, field -> "12345".equals(field.getText()))
              .setText("2,000,000,000");
          Ui.find(dialog, Button.class, box -> box.getText().isEmpty()).setSelection(false);
          Ui.settle();

          Composite form =
              Ui.find(dialog, Combo.class, combo -> "second".equals(combo.getText())).getParent();
          for (Control cell : form.getChildren()) {
            assertTrue(
                cell.getBounds().x + cell.getBounds().width <= form.getSize().x,
                "in sight: " + cell);
          }
          Ui.press(dialog, "Run");
        });
    Ui.waitForText(window, "1 of 1 met");

    Map<String, String> settings = WorkspaceFiles.loadRun(runs().get(0)).run().method().settings();
    assertEquals(15, settings.size());
    assertEquals(
        List.of("2000000000", "false", "second", "-15000000"),
        Stream.of("steps", "eager", "manner", "spare-15").map(settings::get).toList());
    assertTrue(settings.containsValue("0.000125"), settings.toString());
  }

  @Test
  void aRunOutlivesItsStrategyToBeOpenedStartedFromAndCompared() throws Exception {
    RunningTest.start(CommandIds.OPTIMIZE, Effort.QUICK, NAME);
    Ui.waitForText(window, "1 of 1 met");
    page.closeAllEditors(false);
    uninstall();

    open(runs().get(0));
    Ui.waitForText(window, "1 of 1 met");
    Dialogs.answer(
        () -> Ui.command(CommandIds.OPTIMIZE),
        dialog -> {
          assertTrue(
              Stream.of(Ui.find(dialog, Table.class).getItems())
                  .noneMatch(row -> NAME.equals(row.getText())));
          Ui.find(dialog, Combo.class, combo -> combo.indexOf("Quick") == 0).select(0);
          Ui.find(dialog, Combo.class, combo -> combo.indexOf("No earlier run") == 0).select(1);
          Ui.press(dialog, "Run");
        });
    Ui.waitFor("the second run", () -> page.getEditorReferences().length == 2);
    assertTrue(WorkspaceFiles.loadRun(runs().get(0)).run().method().warmStarted());

    select(runs().toArray(IFile[]::new));
    Ui.command(CommandIds.COMPARE);
    Ui.waitForText(window, "Side by side");
  }

  @Test
  void aStrategyThatIsRemovedBeforeItsTurnIsSaidToBeGone() throws Exception {
    Model content = WorkspaceFiles.loadModel(model);
    var job =
        new RunJob(
            model,
            content,
            EngineGroups.of(content, ""),
            RunRequest.of(StrategyRegistry.load().find("many").orElseThrow()),
            RunOptions.defaults());
    Dialogs.answer(
        () -> Ui.command(CommandIds.SWEEP),
        dialog -> {
          RunningTest.tickOnly(dialog, NAME);
          assertTrue(Ui.text(dialog).contains("Bad Two"), Ui.text(dialog));
          Ui.press(dialog, "Cancel");
        });
    uninstall();
    AnalysisQueue.INSTANCE.submit(List.of(job));
    Ui.waitFor("the job's end", () -> job.progress().state().isOver());
    assertTrue(
        job.progress().note().startsWith("The strategy '" + NAME + "' is no longer installed"),
        job.progress().note());
  }

  private List<IFile> runs() throws CoreException {
    return WorkspaceFiles.filesIn(project, RunFiles.EXTENSION);
  }

  private void uninstall() throws BundleException {
    if (plugin.getState() != Bundle.UNINSTALLED) {
      plugin.uninstall();
    }
  }
}
