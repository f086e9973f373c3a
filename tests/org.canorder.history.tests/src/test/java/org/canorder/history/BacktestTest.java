package org.canorder.history;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Plan;
import org.canorder.core.Policy;
import org.canorder.core.input.InputException;
import org.canorder.history.backtest.HistoryBacktest;
import org.canorder.history.backtest.MatchedSales;
import org.canorder.model.EngineGroups;
import org.canorder.model.inventory.Model;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.items.ItemTables;
import org.junit.jupiter.api.Test;

/** Sales replayed through levels by date. */
class BacktestTest extends HistoryTestCase {
  private static final String ITEMS =
      """
      item,demand,holding_cost,item_order_cost,group_order_cost,lead_time_days,fill_rate,replaces
      Old,365,2,5,50,30,0.9,
      New,365,2,5,50,30,0.9,Old
      """;

  @Test
  void anItemServesTheSalesOfTheOneThatItReplacesFromTheFirstReplayedDayOn()
      throws IOException, InputException {
    // The 10 units that the plan has on that day serve 6 of Old's and 4 of New's 14. No order
    // arrives in time.
    HistoryBacktest backtest =
        replay(HEADER + daily("Old", 0, 13, 2) + daily("New", 13, 20, 2), START.plusDays(10));
    assertEquals(20, backtest.units().get(new ItemKey(ItemTables.ONLY_GROUP, "New")));
    assertEquals(
        0.5, backtest.run().solved().get(0).check().items().get(1).fillRate().mean(), 1e-12);
    assertEquals(List.of(), backtest.unknown());
    assertEquals(List.of(), backtest.unsold());
  }

  private HistoryBacktest replay(String sales, LocalDate from) throws IOException, InputException {
    Model model = ItemTables.read(write(ITEMS), ReadOptions.DETECT).value();
    List<Group> groups = EngineGroups.of(model, "items");
    var plan = new Plan(List.of(step(START, 100), step(from, 10)), false);
    return HistoryBacktest.of(
        MatchedSales.of(clean(sales), model, groups),
        from,
        groups,
        Map.of(ItemTables.ONLY_GROUP, plan),
        1);
  }

  private static Plan.Step step(LocalDate from, double upTo) {
    return new Plan.Step(from, new Policy(List.of(Levels.IDLE, new Levels(2, 2, upTo))));
  }
}
