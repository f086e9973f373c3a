package org.canorder.report.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Method;
import org.canorder.core.run.Run;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.model.values.Column;
import org.canorder.report.DisplayTable;
import org.canorder.report.Numbers;
import org.canorder.report.Words;

/** The tables that show a run as a whole: its failures, its settings and its inputs. */
public final class RunTables {
  private final StoredRun stored;
  private final Run run;
  private final Numbers numbers;

  /** The tables of a run, with the separators of a locale. */
  public RunTables(StoredRun stored, Locale locale) {
    this.stored = stored;
    run = stored.run();
    numbers = new Numbers(locale);
  }

  /** A row for each group without levels, with the reason. */
  public DisplayTable failures() {
    return DisplayTable.of(run.failed())
        .text("Group", group -> group.group().name())
        .text("Reason", group -> group.reason().replace("\n  ", " "))
        .build();
  }

  /** Everything but the inputs that is needed to repeat the run. */
  public DisplayTable settings() {
    Method method = run.method();
    List<Map.Entry<String, String>> rows = new ArrayList<>();
    rows.add(Map.entry("Strategy", Words.of(method)));
    if (!method.plugin().isEmpty()) {
      rows.add(Map.entry("Plug-in", method.plugin()));
    }
    run.solved().stream()
        .flatMap(group -> group.planned().stream())
        .flatMap(planned -> planned.outsideMethods().stream())
        .distinct()
        .forEach(plugin -> rows.add(Map.entry("Forecasting plug-in", plugin)));
    method.settings().forEach((name, value) -> rows.add(Map.entry("Setting " + name, value)));
    rows.add(Map.entry("Effort", Words.id(run.effort())));
    rows.add(Map.entry("Seed", Long.toString(run.seed())));
    run.solved().stream()
        .flatMap(group -> group.planned().stream())
        .findFirst()
        .ifPresent(
            planned -> rows.add(Map.entry("Plan from", planned.outlook().start().toString())));
    rows.add(Map.entry("Started from an earlier run", method.warmStarted() ? "yes" : "no"));
    rows.add(Map.entry("Run time", numbers.fixed(run.elapsed().toMillis() / 1000.0, 1) + " s"));
    rows.add(Map.entry("Model file", stored.modelFileName()));
    rows.add(Map.entry("Canorder version", stored.productVersion()));
    return DisplayTable.of(rows)
        .text("Name", Map.Entry::getKey)
        .text("Value", Map.Entry::getValue)
        .build();
  }

  /** What the strategy reported about a group in its own terms. */
  public DisplayTable figures(GroupRun.Solved group) {
    return DisplayTable.of(group.proposal().figures())
        .text("Figure", Words::of)
        .numeric("Value", numbers::figure)
        .build();
  }

  /** A group's items as they were entered, without the columns that none of them uses. */
  public DisplayTable inputs(String groupName) {
    List<ModelItem> items =
        stored.inputs().getGroups().stream()
            .filter(group -> groupName.equals(group.getName()))
            .flatMap(group -> group.getItems().stream())
            .toList();
    DisplayTable.Builder<ModelItem> table = DisplayTable.of(items);
    for (Column column : Column.values()) {
      String heading = column.title().replaceFirst(" (?=\\S+$)", "\n");
      if (column.kind().isNumeric()) {
        table.numeric(heading, numbers.stated(column, items));
      } else if (column != Column.GROUP) {
        table.text(heading, column::text);
      }
    }
    return table.build();
  }
}
