package org.canorder.report.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.canorder.history.fit.Fit;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.model.values.DemandKind;
import org.canorder.model.values.Histories;
import org.canorder.model.values.ModelLimits;
import org.canorder.model.values.Replacements;
import org.canorder.report.Numbers;
import org.canorder.report.Words;
import org.canorder.tables.OptionNames;
import org.canorder.tables.UserOption;

/** A fit in words: what the model holds, what changed, and what it still lacks. */
public final class FitSummary {
  private static final Map<Column, String> EXAMPLES =
      Map.of(
          Column.LEAD_TIME_DAYS, "DAYS", Column.FILL_RATE, "SHARE", Column.HOLDING_RATE, "SHARE");

  private final Fit fit;
  private final List<String> unlisted;
  private final OptionNames options;
  private final Numbers numbers;

  /** The words for a fit, with the separators of a locale. */
  public FitSummary(Fit fit, Locale locale) {
    this.fit = fit;
    unlisted = fit.unlistedBehindAllGaps();
    options = fit.history().source().names();
    numbers = new Numbers(locale);
  }

  /** What was fitted, and to what kind of demand. */
  public String headline() {
    List<ModelGroup> groups =
        fit.items().values().stream().map(ModelItem::getGroup).distinct().toList();
    List<String> kinds =
        groups.stream()
            .map(
                group ->
                    switch (DemandKind.of(group)) {
                      case FORECAST -> "forecast";
                      case RESAMPLED ->
                          "resampled in blocks of "
                              + numbers.count(group.getResampleDays().longValue(), "day");
                      case POISSON -> "compound Poisson";
                    })
            .distinct()
            .sorted()
            .toList();
    return "Fitted %s in %s to the %s from %s. Demand is %s."
        .formatted(
            numbers.count(fit.items().size(), "item"),
            numbers.count(groups.size(), "group"),
            numbers.count(fit.history().days(), "day"),
            fit.history().start(),
            String.join(" or ", kinds));
  }

  /** What else became of items, groups and defaults, and whether customers wait. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (fit.history().source().period().isPresent()) {
      notes.add(
          "Totals do not show single sales, so the sizes are chosen to give the variance of the totals.");
    }
    Stream.of(Fit.Change.values())
        .filter(change -> !fit.changed(change).isEmpty() && !goesWithUnlisted(change))
        .map(this::words)
        .forEach(notes::add);
    replacements().ifPresent(notes::add);
    new TreeMap<>(fit.overruled())
        .forEach(
            (column, items) ->
                notes.add(
                    "The default for %s only fills empty cells, so it was not used for %s with a value already."
                        .formatted(noun(column), numbers.count(items, "item"))));
    notes.addAll(FitUnmetDemand.notes(fit.model().getGroups(), options, numbers));
    return notes;
  }

  /** What keeps the model from running, each with the option that settles it. */
  public List<String> gaps() {
    return unlisted.isEmpty()
        ? fit.gaps().stream().map(this::words).toList()
        : List.of(unlistedWords());
  }

  private Optional<String> replacements() {
    var replacements = Replacements.in(fit.model());
    List<String> pairs =
        Histories.itemsOf(fit.model()).stream()
            .flatMap(
                item ->
                    replacements.successorOf(item).stream()
                        .map(next -> item.getName() + " by " + next.getName()))
            .toList();
    return pairs.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Replaced, so their sales count as their successor's and they are not ordered: "
                + Words.list(pairs, HistorySummary.NAMES_SHOWN)
                + ".");
  }

  private String unlistedWords() {
    boolean one = unlisted.size() == 1;
    String them = one ? "it" : "them";
    List<String> lacking =
        fit.gaps().stream()
            .flatMap(gap -> gap.missing().stream())
            .map(FitSummary::noun)
            .distinct()
            .toList();
    return "%s %s not in the item table. Leave %s out with %s, or else add %s to the table or give %s for what is missing: %s."
        .formatted(
            Words.list(unlisted, HistorySummary.NAMES_SHOWN),
            one ? "is" : "are",
            them,
            options.of(UserOption.EXCLUDE),
            them,
            options.of(UserOption.DEFAULT),
            Words.list(lacking, lacking.size()));
  }

  /** Such a note would only repeat the one on those items, or draw the eye from it. */
  private boolean goesWithUnlisted(Fit.Change change) {
    return (change == Fit.Change.NOT_IN_TABLE || change == Fit.Change.PRICED_FROM_SALES)
        && Set.copyOf(unlisted).containsAll(fit.changed(change));
  }

  private String words(Fit.Gap gap) {
    boolean everyItem =
        gap.names().size() > 1
            && gap.names().size() == fit.items().size()
            && gap.first().subject() instanceof ModelItem;
    String who = Words.list(gap.names(), 3);
    if (gap.missing().isEmpty()) {
      return (everyItem ? "Every item" : who)
          + gap.first().column().map(column -> ", " + noun(column)).orElse("")
          + ": "
          + gap.first().message();
    }
    Column column = gap.missing().orElseThrow();
    return "There is no %s for %s. Give %s, or the column in the %s table."
        .formatted(
            noun(column),
            everyItem ? "any item" : who,
            options.of(
                UserOption.DEFAULT,
                column.header() + "=" + EXAMPLES.getOrDefault(column, "AMOUNT")),
            options.of(UserOption.ITEMS));
  }

  /** As it reads in a sentence: "lead time" for {@code lead_time_days}. */
  private static String noun(Column column) {
    return column.title().replaceFirst(" \\(.*", "").toLowerCase(Locale.ROOT);
  }

  private String words(Fit.Change change) {
    List<String> concerned = fit.changed(change);
    String names = Words.list(concerned, HistorySummary.NAMES_SHOWN);
    return switch (change) {
      case ADDED -> "New in the model: " + names + ".";
      case REMOVED -> "Removed from the model: " + names + ".";
      case NOT_SOLD ->
          "Without demand in this history, so their demand stays as it was: " + names + ".";
      case NO_LONGER_SOLD ->
          "Without a sale in this history, so their demand is now 0: " + names + ".";
      case NOT_IN_TABLE -> "Not in the item table: " + names + ".";
      case ONLY_IN_TABLE ->
          "In the item table but not in the history, and so not used: "
              + names
              + ". To add a new item, give it a demand or an item that it replaces, and import the table into the model"
              + (options.equals(OptionNames.COMMAND_LINE)
                  ? ", with canorder import TABLE --into MODEL."
                  : ".");
      case PRICED_FROM_SALES ->
          "The unit price of "
              + numbers.count(concerned.size(), "item")
              + " is the mean price in the history. If that is a selling price, holding looks too dear: give what you pay in the "
              + options.of(UserOption.ITEMS)
              + " table.";
      case RESHAPED ->
          "Their sales do not allow the size distribution that was chosen, so it is another: "
              + names
              + ".";
      case NOT_RESAMPLED ->
          "Resampling needs single sales over several blocks, so these groups have compound Poisson demand: "
              + names
              + ".";
      case SALES_NOT_KEPT ->
          "A model holds at most "
              + numbers.count(ModelLimits.SALES_LINES)
              + " sales lines, so it has only the fitted figures. To forecast or resample, fit a part with "
              + options.of(UserOption.FROM)
              + ".";
    };
  }
}
