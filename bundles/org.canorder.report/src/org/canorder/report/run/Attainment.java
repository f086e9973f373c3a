package org.canorder.report.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.ServiceGoal;
import org.canorder.core.run.Achieved;
import org.canorder.core.run.Scorecard;
import org.canorder.report.Headline.Tone;
import org.canorder.report.Numbers;
import org.canorder.report.Words;

/** How the service on real sales stands against the targets, over all items that were sold. */
public final class Attainment {
  /** One path is noisy, so up to this multiple of the allowed shortage is no plain miss. */
  private static final double NEAR = 1.25;

  /** Half of the last digit that a fill rate is shown with. */
  private static final double UNSEEN = 0.0005;

  private static final ToDoubleFunction<Row> BY_UNITS = row -> row.service().units();
  private static final ToDoubleFunction<Row> BY_ITEMS = row -> 1;

  private final Scorecard score;
  private final List<Row> sold = new ArrayList<>();
  private final Numbers numbers;

  /** From best to worst. */
  private enum Standing {
    REACHED,
    NEAR,
    MISSED
  }

  private record Row(ServiceGoal goal, Achieved.Service service) {}

  /** Over some groups, with what each achieved in the same order. */
  public Attainment(List<Group> groups, List<Achieved> achieved, Locale locale) {
    score = Scorecard.of(groups, achieved);
    numbers = new Numbers(locale);
    for (int group = 0; group < groups.size(); group++) {
      for (int item = 0; item < groups.get(group).size(); item++) {
        sold.add(
            new Row(groups.get(group).item(item).goal(), achieved.get(group).items().get(item)));
      }
    }
    sold.removeIf(row -> row.service().units() == 0);
  }

  /** The figures. */
  public Scorecard score() {
    return score;
  }

  /** Whether the shortage was well beyond what the targets allow. */
  public boolean isMissed() {
    return standings().anyMatch(Standing.MISSED::equals);
  }

  /** Good if the targets were reached, and bad if they were plainly missed. */
  public Tone tone() {
    return standings()
        .max(Comparator.naturalOrder())
        .map(
            worst ->
                switch (worst) {
                  case REACHED -> Tone.GOOD;
                  case NEAR -> Tone.PLAIN;
                  case MISSED -> Tone.BAD;
                })
        .orElse(Tone.PLAIN);
  }

  /** Service, stock, orders and a cost, as they follow the subject of a sentence. */
  public String deeds(String cost, String currency) {
    return "served %s of all units at once (%s as the mean over items), with %s on average and %s orders a year, at a cost of %s a year"
        .formatted(
            numbers.served(score.fillRate()),
            numbers.served(score.meanFillRate()),
            score.stockValue().isPresent()
                ? "stock worth "
                    + Words.priced(numbers.money(score.stockValue().getAsDouble()), currency)
                : numbers.number(score.stockUnits()) + " units in stock",
            numbers.fixed(score.orders(), score.orders() < 10 ? 1 : 0),
            Words.priced(cost, currency));
  }

  /** Whether that reaches the targets, in a sentence or two. */
  public String verdict() {
    if (sold.isEmpty()) {
      return "Nothing was sold in these days, so they show nothing about service.";
    }
    if (standings().findAny().isEmpty()) {
      return "No item that was sold has a target.";
    }
    List<String> sentences = new ArrayList<>();
    onFillRate().ifPresent(standing -> sentences.add("That " + onFillTarget(standing) + "."));
    onStockouts()
        .ifPresent(
            standing ->
                sentences.add(
                    "Items ran out in %s of their years, which %s the target of %s at most."
                        .formatted(
                            numbers.percent(
                                mean(
                                    withStockoutTarget(),
                                    row -> row.service().stockoutShare(),
                                    BY_ITEMS),
                                1),
                            verb(standing),
                            target(withStockoutTarget(), Attainment::allowedStockouts))));
    onCycles()
        .ifPresent(
            standing ->
                sentences.add(
                    "Items got through %s of their cycles without a stock-out, which %s the target of %s."
                        .formatted(
                            numbers.served(
                                mean(withCycleTarget(), Attainment::servedCycles, BY_ITEMS)),
                            verb(standing),
                            target(withCycleTarget(), Attainment::requiredCycles))));
    sentences.add(
        "%s of %s kept their own target; in any one year, even sound levels miss some."
            .formatted(
                numbers.count(score.itemsOnTarget()), numbers.count(score.itemsSold(), "item")));
    return String.join(" ", sentences);
  }

  /** A few words for under a figure, such as "reaches the target of 98%"; empty without targets. */
  public String brief() {
    Optional<Standing> worst = standings().max(Comparator.naturalOrder());
    if (onFillRate().isEmpty() && onStockouts().isEmpty()) {
      return worst.map(standing -> verb(standing) + " the cycle service target").orElse("");
    }
    return worst
        .map(
            standing ->
                onStockouts().isEmpty() && onCycles().isEmpty()
                    ? onFillTarget(standing)
                    : verb(standing) + " the targets")
        .orElse("");
  }

  private Stream<Standing> standings() {
    return Stream.of(onFillRate(), onStockouts(), onCycles()).flatMap(Optional::stream);
  }

  /** The worse of the two ways to count: by units, and item by item. */
  private Optional<Standing> onFillRate() {
    return withFillTarget().isEmpty()
        ? Optional.empty()
        : Stream.of(BY_UNITS, BY_ITEMS).map(this::onFillRate).max(Comparator.naturalOrder());
  }

  private Standing onFillRate(ToDoubleFunction<Row> weight) {
    List<Row> rows = withFillTarget();
    return standing(
        1 - mean(rows, row -> row.service().fillRate(), weight),
        1 - mean(rows, Attainment::requiredFill, weight));
  }

  /** Where only one way to count falls short, it says which. */
  private String onFillTarget(Standing worse) {
    String words =
        verb(worse) + " the target of " + target(withFillTarget(), Attainment::requiredFill);
    if (onFillRate(BY_UNITS) != worse) {
      return words + " for the average item";
    }
    return onFillRate(BY_ITEMS) == worse ? words : words + " over all units";
  }

  private Optional<Standing> onStockouts() {
    List<Row> rows = withStockoutTarget();
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            standing(
                mean(rows, row -> row.service().stockoutShare(), BY_ITEMS),
                mean(rows, Attainment::allowedStockouts, BY_ITEMS)));
  }

  private Optional<Standing> onCycles() {
    List<Row> rows = withCycleTarget();
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            standing(
                1 - mean(rows, Attainment::servedCycles, BY_ITEMS),
                1 - mean(rows, Attainment::requiredCycles, BY_ITEMS)));
  }

  private String target(List<Row> rows, ToDoubleFunction<Row> target) {
    return rows.stream().mapToDouble(target).distinct().count() == 1
        ? numbers.statedPercent(target.applyAsDouble(rows.get(0)))
        : "on average " + numbers.percent(mean(rows, target, BY_ITEMS), 1);
  }

  private List<Row> withFillTarget() {
    return sold.stream().filter(row -> row.goal().fillRate().isPresent()).toList();
  }

  private List<Row> withStockoutTarget() {
    return sold.stream().filter(row -> row.goal().maxStockoutProbability().isPresent()).toList();
  }

  private List<Row> withCycleTarget() {
    return sold.stream()
        .filter(
            row ->
                row.goal().cycleServiceLevel().isPresent()
                    && row.service().cycleServiceLevel().isPresent())
        .toList();
  }

  private static Standing standing(double shortage, double allowed) {
    if (shortage <= Math.min(allowed + UNSEEN, NEAR * allowed)) {
      return Standing.REACHED;
    }
    return shortage <= NEAR * allowed ? Standing.NEAR : Standing.MISSED;
  }

  private static String verb(Standing standing) {
    return switch (standing) {
      case REACHED -> "reaches";
      case NEAR -> "narrowly misses";
      case MISSED -> "misses";
    };
  }

  private static double requiredFill(Row row) {
    return row.goal().fillRate().orElseThrow();
  }

  private static double requiredCycles(Row row) {
    return row.goal().cycleServiceLevel().orElseThrow();
  }

  private static double servedCycles(Row row) {
    return row.service().cycleServiceLevel().orElseThrow();
  }

  private static double allowedStockouts(Row row) {
    return row.goal().maxStockoutProbability().orElseThrow();
  }

  private static double mean(
      List<Row> rows, ToDoubleFunction<Row> figure, ToDoubleFunction<Row> weight) {
    return rows.stream()
            .mapToDouble(row -> figure.applyAsDouble(row) * weight.applyAsDouble(row))
            .sum()
        / rows.stream().mapToDouble(weight).sum();
  }
}
