package org.canorder.analysis;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.canorder.core.Group;
import org.canorder.core.Plan;
import org.canorder.core.input.InputException;
import org.canorder.core.run.GroupRun;
import org.canorder.history.ReadMonitor;
import org.canorder.history.backtest.HistoryBacktest;
import org.canorder.history.backtest.MatchedSales;
import org.canorder.history.cleaning.CleanHistory;
import org.canorder.history.cleaning.KeptSales;
import org.canorder.history.reading.SalesHistory;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.model.values.Column;
import org.canorder.model.values.Histories;
import org.canorder.tables.Loaded;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.items.ItemTables;
import org.canorder.tables.items.ModelSource;

/**
 * Replays sales through given levels.
 *
 * @param model whose items the sales are matched with
 * @param groups those of its groups that are replayed
 * @param plans by the name of the group
 * @param seed matters only where lead times vary
 */
public record Backtesting(Model model, List<Group> groups, Map<String, Plan> plans, long seed) {
  /** For the groups of a run that have levels. */
  public static Backtesting of(StoredRun stored) {
    List<GroupRun.Solved> solved = stored.run().solved();
    return new Backtesting(
        stored.inputs(),
        solved.stream().map(GroupRun::group).toList(),
        solved.stream()
            .collect(Collectors.toMap(group -> group.group().name(), GroupRun.Solved::plan)),
        stored.run().seed());
  }

  /** Reads and cleans some files or folders as a fit does, and replays them. */
  public HistoryBacktest files(List<Path> files, SalesChoices choices, ReadMonitor monitor)
      throws InputException {
    return replay(
        SalesHistory.read(files, choices.reading(), Recall.itemsOf(model), monitor)
            .clean(choices.cleaning(), List.of(model)));
  }

  /** Replays the sales that the model keeps, between two dates that are both included. */
  public HistoryBacktest keptSales(Optional<LocalDate> from, Optional<LocalDate> until)
      throws InputException {
    return replay(KeptSales.of(model, from, until));
  }

  private HistoryBacktest replay(CleanHistory history) throws InputException {
    return HistoryBacktest.of(
        MatchedSales.of(history, model, groups), history.start(), groups, plans, seed);
  }

  /**
   * Reads the model of a backtest. All demand comes from the history, so an item table need state
   * none.
   *
   * @throws InputException with every fault of the file
   */
  public static Loaded<Model> readModel(Path file, ReadOptions options) throws InputException {
    if (ModelSource.isTable(file)) {
      Loaded<Model> table = ItemTables.readPartial(file, options, Set.of());
      List<ModelItem> items = Histories.itemsOf(table.value());
      if (!items.isEmpty() && items.stream().allMatch(item -> Column.DEMAND.get(item).isEmpty())) {
        // Any figure will do but 0, which marks an item that is never ordered.
        items.forEach(item -> Column.DEMAND.set(item, 1.0));
        return table;
      }
    }
    return ModelSource.read(file, options);
  }
}
