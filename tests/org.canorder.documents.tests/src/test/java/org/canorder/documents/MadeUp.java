package org.canorder.documents;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.input.InputException;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.GroupRun;
import org.canorder.model.EngineGroups;
import org.canorder.model.inventory.Model;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.Runner;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.items.ItemTables;

/** Short runs of invented items. Each sells 10 units a day, at a price of 2. */
final class MadeUp {
  private MadeUp() {}

  /** The rows hold a group, an item, and the further columns; all items get the same levels. */
  static StoredRun run(Path folder, Levels levels, String columns, List<String> rows)
      throws IOException, InputException {
    return run(folder, group -> Policy.of(group.size(), item -> levels), columns, rows);
  }

  static StoredRun run(
      Path folder, Function<Group, Policy> policy, String columns, List<String> rows)
      throws IOException, InputException {
    String table =
        "demand,size_mean,unit_price,holding_cost,item_order_cost,group_order_cost,lead_time_days,fill_rate,group,item"
            + columns
            + rows.stream()
                .map("\n3650,50,2,0.5,5,40,14,0.9,"::concat)
                .collect(Collectors.joining());
    Model model =
        ItemTables.read(Files.writeString(folder.resolve("items.csv"), table), ReadOptions.DETECT)
            .value();
    List<Group> groups = EngineGroups.of(model, "items.csv");
    Map<String, Policy> policies = groups.stream().collect(Collectors.toMap(Group::name, policy));
    return new StoredRun(
        model,
        new Runner(new RunOptions(1, 1, Effort.QUICK, OptionalInt.of(200)), RunMonitor.NONE)
            .simulate(groups, policies),
        "1.0.0",
        "items.csv");
  }

  /** The same figures for other inputs. */
  static StoredRun withGroups(StoredRun stored, UnaryOperator<Group> change) {
    return changed(stored, run -> with(run, change.apply(run.group()), run.check()));
  }

  /** The same figures, with these verdicts on the items of each group. */
  static StoredRun withVerdicts(StoredRun stored, Verdict... verdicts) {
    return changed(
        stored,
        run -> {
          SimulationResult check = run.check();
          List<ItemResult> items = new ArrayList<>();
          for (ItemResult item : check.items()) {
            items.add(
                new ItemResult(
                    item.costs(),
                    item.stockoutProbability(),
                    item.fillRate(),
                    item.meanStock(),
                    item.replenishments(),
                    verdicts[items.size()]));
          }
          return with(
              run,
              run.group(),
              new SimulationResult(
                  check.years(), check.costs(), check.orders(), items, check.replicationCosts()));
        });
  }

  private static GroupRun with(GroupRun.Solved run, Group group, SimulationResult check) {
    return new GroupRun.Solved(
        group, run.policy(), check, run.proposal(), run.iterations(), run.baseline());
  }

  private static StoredRun changed(StoredRun stored, Function<GroupRun.Solved, GroupRun> change) {
    return new StoredRun(
        stored.inputs(),
        stored.run().withGroups(stored.run().solved().stream().map(change).toList()),
        stored.productVersion(),
        stored.modelFileName());
  }

  /** The report as a page. */
  static String page(Path folder, StoredRun... runs) throws IOException, InputException {
    List<String> names = List.of("first", "second").subList(0, runs.length);
    Path file = folder.resolve("report.html");
    Report.write(ReportedRuns.of(names, List.of(runs), 1), file, Locale.ROOT, Report.Monitor.NONE);
    return Files.readString(file);
  }

  static void assertSays(String text, String... phrases) {
    for (String phrase : phrases) {
      assertTrue(text.contains(phrase), () -> phrase + " is not in " + text);
    }
  }
}
