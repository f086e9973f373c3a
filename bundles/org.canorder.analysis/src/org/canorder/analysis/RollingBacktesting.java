package org.canorder.analysis;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.canorder.core.Adjustment;
import org.canorder.core.Forecasting;
import org.canorder.core.Group;
import org.canorder.core.Plan;
import org.canorder.core.SalesCalendar;
import org.canorder.core.SalesLines;
import org.canorder.core.input.InputException;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.RollingBacktest;
import org.canorder.history.ReadMonitor;
import org.canorder.history.backtest.HistoryBacktest;
import org.canorder.history.backtest.MatchedSales;
import org.canorder.history.backtest.RollingReplay;
import org.canorder.history.cleaning.CleanHistory;
import org.canorder.history.cleaning.Cleaning;
import org.canorder.history.cleaning.Flag;
import org.canorder.history.cleaning.KeptSales;
import org.canorder.history.reading.SalesHistory;
import org.canorder.model.inventory.Model;
import org.canorder.model.values.Adjustments;
import org.canorder.model.values.Replacements;
import org.canorder.optimizer.run.Rolling;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.tables.OptionNames;
import org.canorder.tables.TableKind;

/**
 * Replays the whole method on real sales, as it would have been used, beside its rivals.
 *
 * @param model gives the costs, targets, rules and adjustments, and no demand
 * @param groups those of its groups that are replayed, whatever their kind of demand
 * @param request the strategy
 * @param options the seed, the effort, the threads and any outside forecasting methods
 * @param everyDays between two refits
 * @param present the analyst's levels by the name of the group, for all groups; or none
 */
public record RollingBacktesting(
    Model model,
    List<Group> groups,
    RunRequest request,
    RunOptions options,
    int everyDays,
    Map<String, Plan> present) {
  /** The days between two refits, unless others are chosen. */
  public static final int USUAL_DAYS = 7;

  /**
   * Reads and cleans some files or folders as a fit does, but without hindsight, and replays them.
   *
   * @param choices whose first day is that of the replay: the sales before it are learnt from
   * @throws CancellationException if a monitor asks to stop
   */
  public RollingReplay files(
      List<Path> files, SalesChoices choices, ReadMonitor reading, RunMonitor monitor)
      throws InputException {
    Cleaning asked = choices.cleaning();
    Set<Flag> leftIn = hindsightIn(asked);
    var cleaning =
        new Cleaning(
            Optional.empty(),
            asked.until(),
            asked.leaveOut().stream()
                .filter(flag -> !leftIn.contains(flag))
                .collect(Collectors.toSet()),
            asked.excluded(),
            asked.excludedIfSold(),
            asked.mergeCase(),
            asked.splitSuppliers());
    CleanHistory history =
        SalesHistory.read(files, choices.reading(), Recall.itemsOf(model), reading)
            .clean(cleaning, List.of(model));
    return replay(history, asked.from(), leftIn, Set.of(), monitor);
  }

  /**
   * Replays the sales that the model keeps.
   *
   * @param from the first day of the replay, if it is not to be the {@linkplain Rolling#usualStart
   *     usual} one
   * @param until the last day, if it is not that of the sales
   * @throws CancellationException if the monitor asks to stop
   */
  public RollingReplay keptSales(
      Optional<LocalDate> from, Optional<LocalDate> until, RunMonitor monitor)
      throws InputException {
    Cleaning saved =
        new SavedChoices(model, TableKind.SALES).sales(OptionNames.COMMAND_LINE).cleaning();
    return replay(
        KeptSales.of(model, Optional.empty(), until), from, Set.of(), hindsightIn(saved), monitor);
  }

  private RollingReplay replay(
      CleanHistory history,
      Optional<LocalDate> from,
      Set<Flag> leftIn,
      Set<Flag> cleanedBefore,
      RunMonitor monitor)
      throws InputException {
    MatchedSales sales = MatchedSales.of(history, model, groups);
    LocalDate first = firstDay(sales, from);
    RollingBacktest backtest =
        new Rolling(request, first, everyDays, present)
            .replay(forecastFrom(sales), options, monitor);

    RollingBacktest.Contender own = backtest.own();
    List<Group> replayed = own.run().solved().stream().map(GroupRun::group).toList();

    return new RollingReplay(
        backtest,
        HistoryBacktest.of(sales, backtest.from(), replayed, own.plans(), options.seed()),
        leftIn,
        cleanedBefore);
  }

  private static LocalDate firstDay(MatchedSales sales, Optional<LocalDate> from)
      throws InputException {
    SalesCalendar calendar = sales.calendar();
    LocalDate usual = Rolling.usualStart(calendar);
    String span =
        "%s has sales from %s to %s"
            .formatted(sales.history().source().file(), calendar.start(), sales.history().end());
    if (from.isEmpty() && !canStartOn(usual, calendar)) {
      throw new InputException(
          span + ", too few to learn from some and replay the rest. Use a longer history.");
    }
    if (from.isPresent() && !canStartOn(from.get(), calendar)) {
      throw new InputException(
          "%s, so from %s on there is nothing to %s. Start the replay within these dates, %s."
              .formatted(
                  span,
                  from.get(),
                  from.get().isBefore(calendar.next()) ? "have learnt from" : "replay",
                  canStartOn(usual, calendar) ? "such as on " + usual : "or use a longer history"));
    }
    return from.orElse(usual);
  }

  private static boolean canStartOn(LocalDate day, SalesCalendar calendar) {
    return day.isAfter(calendar.start())
        && day.isBefore(calendar.next())
        && calendar.knownOn(day).days() > 0;
  }

  private List<Group> forecastFrom(MatchedSales sales) {
    var replacements = Replacements.in(model);
    Map<String, List<Adjustment>> adjustments = new HashMap<>();
    model
        .getGroups()
        .forEach(group -> adjustments.put(group.getName(), Adjustments.of(group, replacements)));

    List<Group> forecast = new ArrayList<>();
    for (Group group : groups) {
      List<SalesLines> sold = sales.byGroup().get(group.name());
      forecast.add(
          group
              .withItems(
                  IntStream.range(0, group.size())
                      .mapToObj(item -> group.item(item).withSales(sold.get(item)))
                      .toList())
              .withForecasting(new Forecasting(sales.calendar(), adjustments.get(group.name()))));
    }
    return forecast;
  }

  private static Set<Flag> hindsightIn(Cleaning cleaning) {
    return cleaning.leaveOut().stream()
        .filter(RollingReplay.HINDSIGHT::contains)
        .collect(Collectors.toSet());
  }
}
