package org.canorder.report.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.canorder.core.Plan;
import org.canorder.core.SalesCalendar;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.RollingBacktest;
import org.canorder.core.run.RollingBacktest.Contender;
import org.canorder.core.run.Scorecard;
import org.canorder.forecast.group.GroupForecast;
import org.canorder.history.backtest.RollingReplay;
import org.canorder.history.cleaning.Flag;
import org.canorder.report.DisplayTable;
import org.canorder.report.ExactTable;
import org.canorder.report.Headline;
import org.canorder.report.Headline.Tone;
import org.canorder.report.Numbers;
import org.canorder.report.ReviewDays;
import org.canorder.report.Words;
import org.canorder.report.run.Attainment;
import org.canorder.report.run.HeldOutSummary;
import org.canorder.report.run.RunSummary;
import org.canorder.tables.write.OutputTable;

/** A rolling backtest in words and tables. {@link BacktestSummary} has its items. */
public final class RollingSummary {
  private final RollingReplay replay;
  private final RollingBacktest backtest;
  private final Scorecard own;
  private final String currency;
  private final Locale locale;
  private final Numbers numbers;
  private final Attainment attainment;

  /** The words for a replay. The currency may be empty. */
  public RollingSummary(RollingReplay replay, String currency, Locale locale) {
    this.replay = replay;
    backtest = replay.backtest();
    own = backtest.own().score();
    this.currency = currency;
    this.locale = locale;
    numbers = new Numbers(locale);
    List<GroupRun.Solved> groups = replay.own().run().solved();
    attainment =
        new Attainment(
            groups.stream().map(GroupRun::group).toList(),
            groups.stream().map(replay.own()::achieved).toList(),
            locale);
  }

  /** What Canorder would have done, in one sentence. */
  public String answer() {
    return "From %s to %s, Canorder would have %s."
        .formatted(
            backtest.from(),
            replay.own().history().end(),
            attainment.deeds(numbers.money(own.cost()), currency));
  }

  /** Whether that reaches the targets. */
  public String verdict() {
    return attainment.verdict();
  }

  /** Service, stock, orders and cost. */
  public List<Headline> headlines() {
    return List.of(
        new Headline(
            "Served at once",
            numbers.served(own.fillRate()),
            "Mean over items "
                + numbers.served(own.meanFillRate())
                + (attainment.brief().isEmpty() ? "" : "; " + attainment.brief()),
            attainment.tone()),
        own.stockValue().isPresent()
            ? new Headline(
                "Stock value",
                Words.priced(numbers.money(own.stockValue().getAsDouble()), currency),
                "On average, at the unit prices",
                Tone.PLAIN)
            : new Headline(
                "Stock",
                numbers.number(own.stockUnits()) + " units",
                "On average; some items have no price",
                Tone.PLAIN),
        new Headline(
            "Orders a year", numbers.fixed(own.orders(), 0), "Over all suppliers", Tone.PLAIN),
        new Headline(
            "Cost a year, replayed",
            Words.priced(numbers.money(own.cost()), currency),
            "From " + backtest.from() + " to " + replay.own().history().end(),
            Tone.PLAIN));
  }

  /** A row for Canorder, and one for each rival. */
  public DisplayTable contenders() {
    int decimals = Numbers.moneyDecimalsFor(own.cost());
    boolean priced =
        backtest.contenders().stream().allMatch(row -> row.score().stockValue().isPresent());
    return DisplayTable.of(backtest.contenders())
        .text("Levels", row -> name(row.kind()))
        .numeric("Fill rate,\nall units", row -> numbers.served(row.score().fillRate()))
        .numeric("Mean over\nitems", row -> numbers.served(row.score().meanFillRate()))
        .numeric("Items on\ntarget", row -> numbers.count(row.score().itemsOnTarget()))
        .numeric(
            priced ? "Stock\nvalue" : "Units in\nstock",
            row ->
                numbers.fixed(
                    priced ? row.score().stockValue().orElseThrow() : row.score().stockUnits(),
                    decimals))
        .numeric("Orders\na year", row -> numbers.fixed(row.score().orders(), 1))
        .numeric("Cost\na year", row -> numbers.fixed(row.score().cost(), decimals))
        .numeric(
            "Cost at equal\nservice",
            row ->
                atEqualService(row)
                    .map(score -> numbers.fixed(score.cost(), decimals))
                    .orElse("out of reach"))
        .build();
  }

  /** The same unrounded. Scripts depend on its columns. */
  public OutputTable exact() {
    return new ExactTable<Contender>()
        .text("levels", row -> Words.id(row.kind()))
        .number("fill_rate", row -> row.score().fillRate())
        .number("mean_fill_rate", row -> row.score().meanFillRate())
        .number("items_sold", row -> row.score().itemsSold())
        .number("items_on_target", row -> row.score().itemsOnTarget())
        .number("stock_units", row -> row.score().stockUnits())
        .optional("stock_value", row -> row.score().stockValue())
        .number("orders_a_year", row -> row.score().orders())
        .number("cost", row -> row.score().cost())
        .optional(
            "cost_at_equal_service",
            row -> atEqualService(row).stream().mapToDouble(Scorecard::cost).findAny())
        .of(backtest.contenders());
  }

  /** Canorder's part, with a row for each group. */
  public DisplayTable suppliers() {
    List<GroupRun.Solved> groups = replay.own().run().solved();
    int decimals = Numbers.moneyDecimalsFor(own.cost() / groups.size());
    var plain = new BacktestSummary(replay.own(), locale);
    Map<String, GroupRun.Solved> byName = replay.own().run().solvedByName();
    Function<GroupRun.Solved, Scorecard> score =
        group -> Scorecard.of(List.of(group.group()), List.of(replay.own().achieved(group)));
    return DisplayTable.of(
            groups.stream()
                .map(group -> Map.entry(group.group().name(), score.apply(group)))
                .toList())
        .text("Group", Map.Entry::getKey)
        .numeric("Items\nsold", row -> numbers.count(row.getValue().itemsSold()))
        .numeric("On\ntarget", row -> numbers.count(row.getValue().itemsOnTarget()))
        .numeric(
            "Fill rate,\nall units",
            row -> HeldOutSummary.cell(Optional.of(row.getValue()), numbers))
        .numeric(
            ReviewDays.HEADING,
            row -> plain.reviewDays(List.of(byName.get(row.getKey()))).cell(numbers))
        .numeric("Orders\na year", row -> numbers.fixed(row.getValue().orders(), 1))
        .numeric("Cost\na year", row -> numbers.fixed(row.getValue().cost(), decimals))
        .build();
  }

  /** A sentence on each rival at equal service. */
  public List<String> rivals() {
    return backtest.contenders().stream().skip(1).map(this::rival).toList();
  }

  /** How the replay was made, and what it cannot show. */
  public List<String> method() {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Every %s the forecast and the levels were made anew, from the sales known that morning. Every item started at its order-up-to level. %s"
            .formatted(
                backtest.everyDays() == 1 ? "day" : numbers.count(backtest.everyDays(), "day"),
                new BacktestSummary(replay.own(), locale).rules()));
    sentences.add(
        "The textbook rule orders each item alone, by a moving average and the economic order quantity. For equal service, a rival's safety stock is raised or lowered in hindsight.");
    SalesCalendar known = replay.calendar().knownOn(backtest.from());
    if (GroupForecast.Season.of(known) == GroupForecast.Season.UNKNOWN) {
      sentences.add(
          "The replay began with only "
              + numbers.count(known.days(), "day")
              + " of sales, so it knew no season until a year of them had passed.");
    }
    if (backtest.days() < 7 * Plan.WEEKS) {
      sentences.add(
          "It covers only "
              + numbers.count(backtest.days(), "day")
              + ", and its figures are scaled to a year.");
    }
    if (replay.own().run().solved().stream()
        .flatMap(group -> group.group().forecasting().stream())
        .anyMatch(forecasting -> !forecasting.adjustments().isEmpty())) {
      sentences.add("The model's adjustments count as known in advance.");
    }
    return sentences;
  }

  /** Where the history and the model do not match, and what the replay leaves in or out. */
  public List<String> warnings() {
    var plain = new BacktestSummary(replay.own(), locale);
    List<String> warnings =
        new ArrayList<>(plain.warnings("as the model, or the chosen part of it, lacks them"));
    warnings.addAll(backtest.warnings());
    backtest.contenders().stream()
        .filter(rival -> rival.kind() == RollingBacktest.Kind.PRESENT)
        .flatMap(rival -> plain.borrowing(rival.plans().values()).stream())
        .forEach(sentence -> warnings.add("Your present levels: " + sentence));
    if (!replay.leftIn().isEmpty()) {
      warnings.add(
          "The replay does not leave out "
              + names(replay.leftIn())
              + ", as only hindsight tells them. To keep a one-off out of the forecast, add an adjustment that ignores it.");
    }
    if (!replay.cleanedBefore().isEmpty()) {
      warnings.add(
          "The model's sales are without "
              + names(replay.cleanedBefore())
              + ", which only hindsight tells, and that flatters the replay. Replay the sales file itself to have them in.");
    }
    if (attainment.isMissed()) {
      warnings.add("The replay " + attainment.brief() + ".");
    }
    return warnings;
  }

  /** Why groups could not be replayed. */
  public List<String> failures() {
    return new RunSummary(replay.own().run().withGroups(List.copyOf(backtest.failed())), locale)
        .failures();
  }

  private String rival(Contender rival) {
    String subject =
        rival.kind() == RollingBacktest.Kind.TEXTBOOK ? "the textbook rule" : "your present levels";
    if (rival.atEqualService().isEmpty()) {
      return "No amount of safety stock makes " + subject + " serve as well as Canorder.";
    }
    double cost = rival.atEqualService().get().cost();
    String amount =
        "At equal service, "
            + subject
            + " would have cost "
            + Words.priced(numbers.money(cost), currency)
            + " a year";
    double saved = cost > 0 ? 1 - own.cost() / cost : 0;
    return amount
        + (Math.abs(saved) < 0.005
            ? ": about the same."
            : ": Canorder costs "
                + numbers.percent(Math.abs(saved), 0)
                + (saved > 0 ? " less." : " more."));
  }

  private static Optional<Scorecard> atEqualService(Contender row) {
    return row.kind() == RollingBacktest.Kind.CANORDER
        ? Optional.of(row.score())
        : row.atEqualService();
  }

  private static String name(RollingBacktest.Kind kind) {
    return switch (kind) {
      case CANORDER -> "Canorder";
      case TEXTBOOK -> "Textbook rule";
      case PRESENT -> "Present levels";
    };
  }

  private static String names(Set<Flag> flags) {
    return Words.list(
        flags.stream()
            .sorted()
            .map(
                flag ->
                    switch (flag) {
                      case OUTLIERS -> "outliers";
                      case STOPPED -> "items that stopped";
                      default -> "items with few lines";
                    })
            .toList(),
        flags.size());
  }
}
