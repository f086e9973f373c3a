package org.canorder.report.run;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.Replenishments;
import org.canorder.core.run.Achieved;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Planned;
import org.canorder.core.run.Target;
import org.canorder.report.DisplayTable;
import org.canorder.report.LevelColumns;
import org.canorder.report.Numbers;
import org.canorder.report.Words;

/** The tables that show one group's levels and their check. */
public final class GroupTables {
  private final GroupRun.Solved run;
  private final Group group;
  private final Numbers numbers;
  private final int moneyDecimals;

  /** The tables of a group, with the separators of a locale. */
  public GroupTables(GroupRun.Solved run, Locale locale) {
    this.run = run;
    group = run.group();
    numbers = Numbers.forGroups(Stream.of(group), locale);
    moneyDecimals = Numbers.moneyDecimalsFor(run.check().costs().total().mean() / group.size());
  }

  /**
   * A row an item: levels, cost, targets, simulated service and verdict, and any service on
   * held-out sales.
   */
  public DisplayTable levels() {
    DisplayTable.Builder<Integer> table = DisplayTable.ofItems(group);
    LevelColumns.add(table, run.policy()::get, numbers);
    table.numeric("Maximum\nposition", this::maxPosition);
    table.numeric("Cost\na year", item -> money(result(item).costs().total().mean()));
    boolean stockoutTargets = anyGoal(goal -> goal.maxStockoutProbability().isPresent());
    if (stockoutTargets || !anyGoal(ServiceGoal::hasTarget)) {
      addService(
          table,
          Target.STOCKOUT_PROBABILITY,
          "Stock-out\nallowed",
          "Stock-out\nsimulated",
          result -> Optional.of(result.stockoutProbability()));
    }
    addService(
        table,
        Target.CYCLE_SERVICE_LEVEL,
        "Cycle service\nrequired",
        "Cycle service\nsimulated",
        ItemResult::cycleServiceLevel);
    if (anyGoal(goal -> goal.fillRate().isPresent()) || !stockoutTargets) {
      addService(
          table,
          Target.FILL_RATE,
          "Fill rate\nrequired",
          "Fill rate\nsimulated",
          result -> Optional.of(result.fillRate()));
    }
    return table
        .text("Verdict", item -> Words.of(result(item).verdict()))
        .numeric(
            "Fill rate\nheld out",
            item -> heldOut(item, service -> OptionalDouble.of(service.fillRate())))
        .numeric(
            "Cycle service\nheld out", item -> heldOut(item, Achieved.Service::cycleServiceLevel))
        .build();
  }

  /** A row an item: cost by kind, and the strategy's own estimate. */
  public DisplayTable costs() {
    List<Double> estimates = run.proposal().best().estimatedCosts();
    boolean shortageCosts = anyGoal(ServiceGoal::hasCosts);
    return DisplayTable.ofItems(group)
        .numeric("Holding", item -> money(result(item).costs().holding()))
        .numeric("Ordering", item -> money(result(item).costs().ordering()))
        .numeric("Shortage", item -> shortageCosts ? money(result(item).costs().shortage()) : "")
        .numeric("Cost a year", item -> money(result(item).costs().total()))
        .numeric("Strategy's\nestimate", i -> estimates.isEmpty() ? "" : money(estimates.get(i)))
        .build();
  }

  /**
   * A row an item: mean stock, stock-outs and fill rate whatever its targets, and any cycle
   * service.
   */
  public DisplayTable service() {
    return DisplayTable.ofItems(group)
        .numeric("Mean stock", item -> numbers.number(result(item).meanStock()))
        .numeric(
            "Years with\na stock-out", i -> numbers.percent(result(i).stockoutProbability(), 2))
        .numeric("Fill rate", item -> numbers.percent(result(item).fillRate(), 3))
        .numeric(
            "Cycles without\na stock-out",
            item ->
                result(item).cycleServiceLevel().map(share -> numbers.percent(share, 2)).orElse(""))
        .build();
  }

  /** A row an item: how it came to be ordered, with P, O and R. */
  public DisplayTable orders() {
    return DisplayTable.ofItems(group)
        .numeric("Orders a year\nalone", item -> numbers.fixed(orders(item).alone().mean(), 2))
        .numeric("triggered", item -> numbers.fixed(orders(item).triggered().mean(), 2))
        .numeric("joined", item -> numbers.fixed(orders(item).joined().mean(), 2))
        .numeric(
            "Share joined\n(P)",
            item -> orders(item).joinedShare().map(p -> numbers.percent(p, 1)).orElse(""))
        .numeric(
            "Position when\ntriggering (O)",
            item -> orders(item).triggerPosition().map(numbers::number).orElse(""))
        .numeric(
            "Position when\njoining (R)",
            item -> orders(item).joinPosition().map(numbers::number).orElse(""))
        .build();
  }

  private void addService(
      DisplayTable.Builder<Integer> table,
      Target target,
      String targetHeading,
      String simulatedHeading,
      Function<ItemResult, Optional<Estimate>> simulated) {
    // Enough decimals to tell the strictest target from what is a tenth worse.
    double strictest =
        group.items().stream()
            .flatMapToDouble(item -> target.stated(item.goal()).stream())
            .map(share -> Math.min(share, 1 - share))
            .min()
            .orElse(0.01);
    int least = Math.max(1, Numbers.decimalsFor(100 * strictest) - (strictest < 0.045 ? 1 : 2));
    // One more if an interval is too narrow to show, as its verdict would then seem to have no
    // ground.
    boolean narrow =
        run.check().items().stream()
            .map(simulated)
            .flatMap(Optional::stream)
            .mapToDouble(share -> 100 * share.halfWidth())
            .anyMatch(width -> width > 0 && width < 0.5 * Math.pow(10, -least));
    int decimals = narrow ? least + 1 : least;
    table.numeric(
        targetHeading,
        item -> {
          OptionalDouble share = target.stated(group.item(item).goal());
          return share.isPresent() ? numbers.statedPercent(share.getAsDouble()) : "";
        });
    table.numeric(
        simulatedHeading,
        i -> simulated.apply(result(i)).map(share -> numbers.percent(share, decimals)).orElse(""));
  }

  private String maxPosition(int item) {
    double cap = group.item(item).terms().maxPosition();
    return cap > 0 ? numbers.inFull(cap) : "";
  }

  private String heldOut(int item, Function<Achieved.Service, OptionalDouble> share) {
    return run.planned()
        .flatMap(Planned::heldOut)
        .map(achieved -> achieved.items().get(item))
        .filter(service -> share.apply(service).isPresent())
        .map(
            service ->
                service.units() > 0
                    ? numbers.served(share.apply(service).orElseThrow())
                    : "not sold")
        .orElse("");
  }

  private boolean anyGoal(Predicate<ServiceGoal> test) {
    return group.items().stream().map(Item::goal).anyMatch(test);
  }

  private ItemResult result(int item) {
    return run.check().items().get(item);
  }

  private Replenishments orders(int item) {
    return result(item).replenishments();
  }

  private String money(double value) {
    return numbers.money(value, moneyDecimals);
  }

  private String money(Estimate value) {
    return numbers.money(value, moneyDecimals);
  }
}
