package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.InventoryFactory;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.ui.CommandIds;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Reports the longest hold of the UI thread with 20,000 items: releng/benchmark workbench. */
@EnabledIfSystemProperty(named = "canorder.benchmark", matches = "workbench")
class ResponsivenessBenchmark extends WorkbenchTestCase {
  private static final int ITEMS = 20_000;
  private static final int BOUND_MILLIS = 200;
  private static final int BEAT_MILLIS = 2;
  private static final double NANOS_A_MILLI = 1e6;

  private final Runnable heartbeat = this::beat;
  private final List<String> report = new ArrayList<>();
  private int demand = 500;
  private long lastBeat;
  private long lastCpu;
  private long longest;
  private long longestCpu;
  private long longestOfAll;

  @Test
  void theWindowStaysAlive() throws CoreException, IOException {
    IEditorPart editor = open(write("large.inventory", madeUpModel()));
    EditorDriver grid = new EditorDriver(editor, window);
    Ui.waitForJobs();
    measure("scrolling", () -> scroll(grid));
    measure("editing", () -> edit(grid));
    measure(
        "pasting 20,000 rows",
        () -> {
          grid.goTo(Column.DEMAND, 0);
          grid.paste("1200\t2\n".repeat(ITEMS));
          Ui.waitForJobs();
        });
    measure("undoing that", () -> Ui.command(IWorkbenchCommandConstants.EDIT_UNDO));
    measure("saving", () -> page.saveEditor(editor, false));
    Ui.waitForJobs();
    Dialogs.answer(
        () -> Ui.command(CommandIds.OPTIMIZE),
        dialog -> Ui.press(dialog, dialog.getDefaultButton().getText().replace("&", "")));
    Ui.waitFor("the run", () -> Dialogs.showing().isEmpty() && !runs().isEmpty());
    page.activate(editor);
    measure(
        "both, while optimising",
        () -> {
          scroll(grid);
          edit(grid);
        });
    assertFalse(runs().isEmpty(), "the run must outlast the measurement");
    runs().forEach(Job::cancel);

    report.add(
        String.format(
            Locale.ROOT,
            "Load average %.1f on %d processors",
            ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage(),
            Runtime.getRuntime().availableProcessors()));
    System.out.println(String.join("\n", report));
    assertTrue(longestOfAll / NANOS_A_MILLI <= BOUND_MILLIS, String.join("\n", report));
  }

  private static List<Job> runs() {
    return Stream.of(Job.getJobManager().find(null))
        .filter(job -> job.getClass().getName().startsWith("org.canorder.ui.runs.jobs."))
        .toList();
  }

  private static void scroll(EditorDriver grid) {
    for (int step = 0; step < 30; step++) {
      grid.key(SWT.NONE, SWT.PAGE_DOWN);
      Ui.settle();
    }
    grid.key(SWT.MOD1, SWT.END);
    Ui.settle();
  }

  private void edit(EditorDriver grid) {
    grid.goTo(Column.DEMAND, 0);
    for (int step = 0; step < 10; step++) {
      Ui.settle();
      grid.type(Integer.toString(demand++));
    }
  }

  private void measure(String name, Runnable work) {
    lastBeat = System.nanoTime();
    lastCpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    longest = 0;
    longestCpu = 0;
    beat();
    work.run();
    // Long enough for the check and the recovery copy to start.
    for (int pause = 0; pause < 10; pause++) {
      Ui.settle();
    }
    window.getDisplay().timerExec(-1, heartbeat);
    longestOfAll = Math.max(longestOfAll, longest);
    report.add(
        String.format(
            Locale.ROOT,
            "%-24s longest hold %4.0f ms, most processor time %4.0f ms",
            name,
            longest / NANOS_A_MILLI,
            longestCpu / NANOS_A_MILLI));
  }

  /** A timer that comes late has waited for the UI thread. */
  private void beat() {
    long now = System.nanoTime();
    long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    longest = Math.max(longest, now - lastBeat);
    longestCpu = Math.max(longestCpu, cpu - lastCpu);
    lastBeat = now;
    lastCpu = cpu;
    window.getDisplay().timerExec(BEAT_MILLIS, heartbeat);
  }

  private static String madeUpModel() throws IOException {
    Model model = InventoryFactory.eINSTANCE.createModel();
    ModelGroup group = InventoryFactory.eINSTANCE.createModelGroup();
    group.setName("Large");
    group.setOrderCost(500.0);
    model.getGroups().add(group);
    for (int number = 0; number < ITEMS; number++) {
      ModelItem item = InventoryFactory.eINSTANCE.createModelItem();
      item.setName("Item " + number);
      item.setDemand(50.0 + number % 100);
      item.setHoldingCost(1.0 + number % 7);
      item.setItemOrderCost(10.0);
      item.setLeadTimeDays(14.0);
      item.setMaxStockoutProbability(0.1);
      item.setGroup(group);
    }
    return new String(ModelFiles.toBytes(model), StandardCharsets.UTF_8);
  }
}
