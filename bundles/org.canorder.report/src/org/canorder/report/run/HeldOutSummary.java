package org.canorder.report.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.canorder.core.Forecasting;
import org.canorder.core.Group;
import org.canorder.core.run.Achieved;
import org.canorder.core.run.CheckedItem;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Planned;
import org.canorder.core.run.Run;
import org.canorder.core.run.Scorecard;
import org.canorder.forecast.group.GroupForecast;
import org.canorder.report.ExactTable;
import org.canorder.report.Headline;
import org.canorder.report.Headline.Tone;
import org.canorder.report.Medium;
import org.canorder.report.Numbers;
import org.canorder.report.Words;
import org.canorder.tables.write.OutputTable;

/** What a run's method achieved on sales that it had not seen, and what its history cannot tell. */
public final class HeldOutSummary {
  /** Heads a column of {@link #cell}s. */
  public static final String HEADING = "Served on\nheld-out sales";

  private static final String LABEL = "Served on held-out sales";

  private final Run run;
  private final String currency;
  private final Numbers numbers;
  private final List<Group> tried = new ArrayList<>();
  private final List<Achieved> achieved = new ArrayList<>();
  private final Optional<Attainment> attainment;

  /** The summary of a run. The currency may be empty. */
  public HeldOutSummary(Run run, String currency, Locale locale) {
    this.run = run;
    this.currency = currency;
    numbers = Numbers.forRun(run, locale);
    for (GroupRun.Solved group : run.solved()) {
      of(group)
          .ifPresent(
              result -> {
                tried.add(group.group());
                achieved.add(result);
              });
    }
    attainment =
        tried.isEmpty() ? Optional.empty() : Optional.of(new Attainment(tried, achieved, locale));
  }

  /** What a group achieved on held-out sales, if it was tried on any. */
  public static Optional<Achieved> of(GroupRun.Solved group) {
    return group.planned().flatMap(Planned::heldOut);
  }

  /** The share of all held-out units that was served at once; empty if there were none. */
  public static String cell(Optional<Scorecard> score, Numbers numbers) {
    return score
        .filter(known -> known.itemsSold() > 0)
        .map(known -> numbers.served(known.fillRate()))
        .orElse("");
  }

  /** A row for each item that was tried, unrounded. */
  public OutputTable exact() {
    Function<CheckedItem, Achieved> ofGroup = row -> of(row.run()).orElseThrow();
    Function<CheckedItem, Achieved.Service> service =
        row -> ofGroup.apply(row).items().get(row.index());
    return new ExactTable<CheckedItem>()
        .text("group", row -> row.run().group().name())
        .text("item", CheckedItem::name)
        .text("from", row -> ofGroup.apply(row).from().toString())
        .number("days", row -> ofGroup.apply(row).days())
        .number("units", row -> service.apply(row).units())
        .optional(
            "fill_rate",
            row ->
                service.apply(row).units() > 0
                    ? OptionalDouble.of(service.apply(row).fillRate())
                    : OptionalDouble.empty())
        .optional("target_fill_rate", row -> row.goal().fillRate())
        .number("stockout_share", row -> service.apply(row).stockoutShare())
        .number("mean_stock", row -> service.apply(row).meanStock())
        .optional(
            "cycle_service_level",
            row ->
                service.apply(row).units() > 0
                    ? service.apply(row).cycleServiceLevel()
                    : OptionalDouble.empty())
        .optional("target_cycle_service_level", row -> row.goal().cycleServiceLevel())
        .of(
            run.solved().stream()
                .filter(group -> of(group).isPresent())
                .flatMap(group -> CheckedItem.allOf(group).stream())
                .toList());
  }

  /** Whether the method plainly missed its targets on held-out sales. */
  public boolean isMissed() {
    return attainment.filter(Attainment::isMissed).isPresent();
  }

  /**
   * What a run of a fitted model opens with: the held-out result, or why there is none. Empty for
   * stated demand.
   */
  public List<String> lead(Medium medium) {
    List<String> sentences = new ArrayList<>();
    attainment.ifPresent(
        result ->
            sentences.add(
                "On held-out sales, %s, this method %s%s. %s"
                    .formatted(
                        dates(),
                        result.deeds(numbers.cost(result.score().cost()), currency),
                        scope(),
                        result.verdict())));
    blindStart().ifPresent(sentences::add);
    sentences.addAll(untried(medium));
    season().ifPresent(sentences::add);
    return sentences;
  }

  /** The held-out result in a line, if there is one. */
  public Optional<String> brief() {
    return attainment
        .filter(result -> result.score().itemsSold() > 0)
        .map(
            result ->
                "On held-out sales the method served %s of all units at once, and %s as the mean over items%s."
                    .formatted(
                        numbers.served(result.score().fillRate()),
                        numbers.served(result.score().meanFillRate()),
                        result.brief().isEmpty() ? "" : ", which " + result.brief()));
  }

  /** What to do if the method plainly missed its targets. The figures are in the {@link #lead}. */
  public Optional<String> warning(Medium medium) {
    if (!isMissed()) {
      return Optional.empty();
    }
    return Optional.of(
        "Raise the targets of the items that fell short on held-out sales, or add adjustments for what you know of them. "
            + medium.choose("canorder backtest --rolling", "A rolling backtest")
            + " shows which they are.");
  }

  /** The held-out result as one figure and its verdict; absent for stated demand. */
  public Optional<Headline> headline() {
    if (!numbers.isRough()) {
      return Optional.empty();
    }
    return Optional.of(
        attainment
            .filter(result -> result.score().itemsSold() > 0)
            .map(
                result ->
                    new Headline(
                        LABEL,
                        numbers.served(result.score().fillRate()),
                        "Of all units" + (result.brief().isEmpty() ? "" : "; " + result.brief()),
                        result.tone()))
            .orElse(
                new Headline(
                    LABEL,
                    "Not known",
                    "The other figures hold only if demand is as modelled",
                    Tone.PLAIN)));
  }

  /**
   * The trial had less history to go by than the plan has, which matters where that hid the season.
   */
  private Optional<String> blindStart() {
    return tried.stream()
        .flatMap(group -> group.forecasting().stream())
        .findFirst()
        .map(Forecasting::calendar)
        .filter(calendar -> GroupForecast.Season.of(calendar) != GroupForecast.Season.UNKNOWN)
        .map(calendar -> calendar.knownOn(achieved.get(0).from()))
        .filter(known -> GroupForecast.Season.of(known) == GroupForecast.Season.UNKNOWN)
        .map(
            known ->
                "That trial began with only "
                    + numbers.count(known.days(), "day")
                    + " of sales, and so without the season that the plan now has.");
  }

  private String dates() {
    Achieved first = achieved.get(0);
    return "from " + first.from() + " to " + first.from().plusDays(first.days() - 1L);
  }

  private String scope() {
    return tried.size() == run.solved().size()
        ? ""
        : ", in "
            + numbers.count(tried.size())
            + " of "
            + numbers.count(run.solved().size(), "group");
  }

  /** A sentence for each reason why groups with a history have no held-out result. */
  private List<String> untried(Medium medium) {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (GroupRun.Solved solved : run.solved()) {
      Group group = solved.group();
      if (Numbers.restsOnHistory(group) && of(solved).isEmpty()) {
        names
            .computeIfAbsent(whyUntried(group, medium), absent -> new ArrayList<>())
            .add(group.name());
      }
    }
    return names.entrySet().stream()
        .map(
            same ->
                (same.getValue().size() == run.solved().size()
                        ? "These levels"
                        : "The levels of " + Words.list(same.getValue(), 5))
                    + " were not tried on held-out sales, so their figures hold only if demand is as modelled. "
                    + same.getKey())
        .toList();
  }

  private String whyUntried(Group group, Medium medium) {
    String rolling = medium.choose("canorder backtest --rolling", "A rolling backtest");
    if (run.method().isGiven()) {
      return medium.choose("canorder backtest", "A backtest") + " replays real sales through them.";
    }
    if (group.forecasting().isEmpty()) {
      return "The model knows no season or trend, and takes its rates as certain. "
          + rolling
          + " shows what levels that follow a forecast would have done.";
    }
    int days = group.forecasting().get().calendar().days();
    if (days < Planned.FEWEST_DAYS_TO_HOLD_OUT) {
      return "With %s of sales, how well the method does cannot be known yet: that takes %s."
          .formatted(numbers.count(days, "day"), numbers.count(Planned.FEWEST_DAYS_TO_HOLD_OUT));
    }
    return run.stoppedEarly() ? "The run was stopped before that." : rolling + " tries them.";
  }

  private Optional<String> season() {
    return run.solved().stream()
        .flatMap(group -> group.group().forecasting().stream())
        .findFirst()
        .flatMap(
            forecasting ->
                switch (GroupForecast.Season.of(forecasting.calendar())) {
                  case UNKNOWN ->
                      Optional.of(
                          "With less than a year of sales the season cannot be known, and the plan has none. Add adjustments for the peaks that you expect.");
                  case SEEN_ONCE ->
                      Optional.of(
                          "With less than two years of sales the season has been seen only once, and cannot be told from a passing rush or a trend.");
                  case REPEATED -> Optional.empty();
                });
  }
}
