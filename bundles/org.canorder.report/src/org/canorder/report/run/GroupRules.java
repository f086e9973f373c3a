package org.canorder.report.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.GroupTerms;
import org.canorder.core.ItemTerms;
import org.canorder.report.Numbers;
import org.canorder.report.Words;

/** The supplier's rules and the kind of demand that a group's result holds for, in words. */
public final class GroupRules {
  private final Group group;
  private final Numbers numbers;

  /** The rules of a group, with the separators of a locale. */
  public GroupRules(Group group, Locale locale) {
    this.group = group;
    numbers = new Numbers(locale);
  }

  /** All that is to be said: unmet demand, the rules, and where demand comes from. */
  public String text() {
    return Stream.of(Optional.of(terms()), demand(), forecast())
        .flatMap(Optional::stream)
        .collect(Collectors.joining(" "));
  }

  /** What an order depends on: unmet demand, the supplier's rules and the limits to the levels. */
  public String terms() {
    return Stream.of(
            Optional.of(Words.sentence(group.unmetDemand())),
            rules(),
            leastMustOrder(),
            maxPosition())
        .flatMap(Optional::stream)
        .collect(Collectors.joining(" "));
  }

  private Optional<String> rules() {
    GroupTerms terms = group.terms();
    List<String> rules = new ArrayList<>();
    ofItems(ItemTerms::packSize, "packs of ", numbers::inFull).ifPresent(rules::add);
    ofItems(ItemTerms::minQuantity, "a minimum quantity of ", numbers::inFull)
        .ifPresent(rules::add);
    if (terms.minOrderValue() > 0) {
      rules.add("a minimum order value of " + numbers.inFull(terms.minOrderValue()));
    }
    if (terms.freeOrderValue() > 0) {
      rules.add(
          "no group order cost from an order value of " + numbers.inFull(terms.freeOrderValue()));
    }
    if (terms.truckCapacity() > 0) {
      rules.add(
          "trucks that carry "
              + numbers.inFull(terms.truckCapacity())
              + ", each at the group order cost");
    }
    if (terms.reviewInterval() > 0) {
      rules.add("a review every " + days(terms.reviewInterval()));
    }
    ofItems(ItemTerms::leadTimeDeviation, "lead times that vary by ", this::days)
        .ifPresent(rules::add);
    return rules.isEmpty()
        ? Optional.empty()
        : Optional.of("Supplier's rules: " + String.join("; ", rules) + ".");
  }

  private Optional<String> leastMustOrder() {
    double[] points =
        group.items().stream().flatMapToDouble(item -> item.minMustOrder().stream()).toArray();
    return range(points, numbers::inFull).map(range -> "Least must-order point: " + range + ".");
  }

  private Optional<String> maxPosition() {
    return ofItems(ItemTerms::maxPosition, "Maximum position: ", numbers::inFull)
        .map(range -> range + ".");
  }

  private Optional<String> forecast() {
    return group
        .forecasting()
        .map(
            forecasting ->
                "Demand is forecast from the sales of %s to %s%s."
                    .formatted(
                        forecasting.calendar().start(),
                        forecasting.calendar().next().minusDays(1),
                        forecasting.adjustments().isEmpty()
                            ? ""
                            : ", with "
                                + numbers.count(forecasting.adjustments().size(), "adjustment")));
  }

  private Optional<String> demand() {
    long resampled = group.items().stream().filter(group::resamples).count();
    return group
        .resampling()
        .map(
            blocks ->
                "Demand is resampled from "
                    + numbers.count(blocks.historyDays(), "day")
                    + " of sales, in blocks of "
                    + numbers.count(blocks.blockDays(), "day")
                    + (resampled == group.size()
                        ? "."
                        : ", for "
                            + share(resampled)
                            + "; the others sold too little, and are compound Poisson."));
  }

  private Optional<String> ofItems(
      ToDoubleFunction<ItemTerms> term, String rule, DoubleFunction<String> shown) {
    double[] values =
        group.items().stream()
            .mapToDouble(item -> term.applyAsDouble(item.terms()))
            .filter(value -> value > 0)
            .toArray();
    return range(values, shown).map(rule::concat);
  }

  private Optional<String> range(double[] ofSomeItems, DoubleFunction<String> shown) {
    double[] values = Arrays.stream(ofSomeItems).sorted().toArray();
    if (values.length == 0) {
      return Optional.empty();
    }
    double largest = values[values.length - 1];
    return Optional.of(
        shown.apply(values[0])
            + (values[0] < largest ? " to " + shown.apply(largest) : "")
            + (values.length < group.size() ? " (" + share(values.length) + ")" : ""));
  }

  private String share(long items) {
    return numbers.count(items) + " of " + numbers.count(group.size(), "item");
  }

  private String days(double years) {
    String days = numbers.inFull(years * Group.DAYS_A_YEAR);
    return days + ("1".equals(days) ? " day" : " days");
  }
}
