package org.canorder.analysis;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.core.run.Method;
import org.canorder.core.run.Run;
import org.canorder.history.ReadMonitor;
import org.canorder.history.fit.FitOptions;
import org.canorder.model.EngineGroups;
import org.canorder.model.inventory.Model;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.optimizer.run.InstalledStrategy;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.report.Medium;
import org.canorder.report.order.SupplierOrder.Missing;
import org.canorder.report.order.TodaysOrders;
import org.canorder.report.run.RunSummary;
import org.canorder.tables.Loaded;
import org.canorder.tables.OptionNames;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.TableKind;
import org.canorder.tables.stock.StockTables;
import org.canorder.tables.stock.TodaysStock;

/**
 * Adds new sales to a model, runs it as it was last run, and orders from a stock list. It saves
 * nothing, so a fault or a stop leaves all as it was.
 *
 * @param model which is copied, not changed
 * @param modelFileName for the run to name
 * @param last the model's latest run, if it has one
 * @param strategies those installed, the default first
 * @param options of the run; the seed and the effort of the last one replace theirs
 * @param journals where finished groups are kept
 * @param locale of the numbers in its words and tables
 */
public record WeeklyRoutine(
    Model model,
    String modelFileName,
    Optional<Run> last,
    List<InstalledStrategy> strategies,
    RunOptions options,
    Solving.Journals journals,
    Locale locale) {
  /**
   * The week's files, which are read with the choices that the model has saved.
   *
   * @param sales the new export: files or folders
   * @param stock today's stock list; without one, nothing is ordered
   * @param missing what becomes of items that it lacks
   * @param today the day of the order
   * @param names by which messages ask for an option
   */
  public record Week(
      List<Path> sales,
      Optional<Path> stock,
      Missing missing,
      LocalDate today,
      OptionNames names) {}

  /**
   * What is to be saved and shown.
   *
   * @param fit with the updated model
   * @param run of that model
   * @param ordering from that run, if there was a stock list
   * @param warnings on the sales, the stock list's layout and the run
   * @param solving to be {@linkplain Solving#close closed} once the run is saved
   */
  public record Result(
      SalesImport.Result fit,
      StoredRun run,
      Optional<Ordering> ordering,
      List<String> warnings,
      Solving solving) {}

  /**
   * Does the three steps. All files are read before the run, which takes longest.
   *
   * @throws CancellationException if a monitor asks to stop
   */
  public Result perform(Week week, ReadMonitor reading, RunMonitor monitor) throws InputException {
    RunRequest request = request();
    Loaded<SalesChoices> choices =
        Recall.sales(model, week.sales(), SalesChoices.none(week.names()));
    SalesImport.Result fit =
        SalesImport.read(week.sales(), choices.value().reading(), Optional.of(model), reading)
            .fit(
                choices.value().cleaning(),
                new SalesImport.Request(
                        FitOptions.PLAIN, Optional.empty(), Optional.of(model), false)
                    .withOutsideMethods(options.outsideMethods()),
                locale);
    List<String> warnings = new ArrayList<>(choices.warnings());
    warnings.addAll(fit.fit().history().warnings());
    if (!fit.summary().gaps().isEmpty()) {
      throw new InputException(
          Stream.concat(
                  Stream.of(
                      "With these sales, "
                          + modelFileName
                          + " cannot be run. Import them first, and enter what is missing."),
                  fit.summary().gaps().stream())
              .toList());
    }

    Model updated = fit.fit().model();
    List<Group> groups = EngineGroups.of(updated, modelFileName);
    Optional<Loaded<TodaysStock>> stock =
        week.stock().isEmpty()
            ? Optional.empty()
            : Optional.of(
                readStock(
                    new TableFile(week.stock().get(), ReadOptions.detecting(week.names())),
                    updated,
                    groups));

    Solving solving =
        Solving.optimising(new Solving.Subject(updated, groups, runOptions(), journals), request);
    StoredRun run = solving.run(monitor, warnings::add, () -> modelFileName);
    if (run.run().stoppedEarly()) {
      throw new CancellationException();
    }
    if (run.run().solved().isEmpty()) {
      throw new InputException(new RunSummary(run.run(), locale).failures());
    }
    return new Result(
        fit,
        run,
        stock.map(
            read ->
                new Ordering(
                    read,
                    new TodaysOrders(
                        run, read.value(), week.missing(), week.today(), locale, Medium.PAGE))),
        List.copyOf(warnings),
        solving);
  }

  private static Loaded<TodaysStock> readStock(TableFile given, Model updated, List<Group> groups)
      throws InputException {
    Loaded<TableFile> table = Recall.table(updated, TableKind.STOCK, given);
    return table.then(StockTables.read(given.file(), table.value().options(), groups));
  }

  private RunRequest request() throws InputException {
    Optional<Method> earlier = last.map(Run::method).filter(method -> !method.isGiven());
    if (earlier.isEmpty()) {
      return RunRequest.of(strategies.get(0));
    }
    Method method = earlier.get();
    InstalledStrategy strategy =
        strategies.stream()
            .filter(installed -> installed.id().equals(method.strategyId()))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "The last run's strategy, "
                            + method.strategyName()
                            + ", is not installed. Install it, or run the model once with another."));
    return new RunRequest(strategy, method.settings(), method.calibrated(), Optional.empty());
  }

  private RunOptions runOptions() {
    return last.map(
            run ->
                new RunOptions(
                    run.seed(),
                    options.threads(),
                    run.effort(),
                    options.checkYears(),
                    options.date(),
                    options.outsideMethods()))
        .orElse(options);
  }
}
