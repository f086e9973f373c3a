package org.canorder.documents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.input.InputException;
import org.canorder.model.Problems;
import org.canorder.model.StoredRun;
import org.canorder.model.inventory.Model;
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
    String table =
        "demand,size_mean,unit_price,holding_cost,item_order_cost,group_order_cost,lead_time_days,fill_rate,group,item"
            + columns
            + rows.stream()
                .map("\n3650,50,2,0.5,5,40,14,0.9,"::concat)
                .collect(Collectors.joining());
    Model model =
        ItemTables.read(Files.writeString(folder.resolve("items.csv"), table), ReadOptions.DETECT)
            .value();
    List<Group> groups = Problems.of(model, "items.csv");
    Map<String, Policy> policies =
        groups.stream()
            .collect(
                Collectors.toMap(Group::name, group -> Policy.of(group.size(), item -> levels)));
    return new StoredRun(
        model,
        new Runner(new RunOptions(1, 1, Effort.QUICK, OptionalInt.of(200)), RunMonitor.NONE)
            .simulate(groups, policies),
        "1.0.0",
        "items.csv");
  }
}
