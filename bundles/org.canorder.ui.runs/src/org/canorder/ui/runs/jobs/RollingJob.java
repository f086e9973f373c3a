package org.canorder.ui.runs.jobs;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.canorder.analysis.RollingBacktesting;
import org.canorder.core.input.InputException;
import org.canorder.history.backtest.RollingReplay;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.report.history.RollingSummary;
import org.canorder.ui.runs.jobs.Progress.State;

/**
 * Replays the whole method on real sales. A stop leaves no result, as half a year would mislead.
 */
public final class RollingJob extends AnalysisJob {
  private final String currency;
  private final AtomicReference<Work> work = new AtomicReference<>();
  private final AtomicReference<Result> result = new AtomicReference<>();

  /** Replays the sales that the analyst chose. */
  @FunctionalInterface
  public interface Sales {
    /** Reads any files, and does the work. */
    RollingReplay replay(RollingBacktesting backtesting, RunMonitor monitor) throws InputException;
  }

  /**
   * What the page shows.
   *
   * @param replay of the sales
   * @param summary of that
   * @param warnings on the files and the replay
   */
  public record Result(RollingReplay replay, RollingSummary summary, List<String> warnings) {}

  private record Work(RollingBacktesting asked, Sales sales, List<String> warnings) {}

  /** The name is that of the model's file. The warnings are those on the present levels. */
  public RollingJob(
      String modelName, RollingBacktesting asked, Sales sales, List<String> warnings) {
    super("Rolling backtest: " + asked.request().strategy().name(), modelName);
    currency = Objects.toString(asked.model().getCurrency(), "");
    work.set(new Work(asked, sales, List.copyOf(warnings)));
    // The job stays on the list, where it must not hold on to a plug-in's code.
    ended().thenRun(() -> work.set(null));
  }

  /** Present once it is done. */
  public Optional<Result> result() {
    return Optional.ofNullable(result.get());
  }

  @Override
  UnaryOperator<Progress> work(RunMonitor monitor) throws InputException {
    Work chosen = work.get();
    RollingBacktesting asked = chosen.asked();
    RollingReplay replay =
        chosen
            .sales()
            .replay(
                new RollingBacktesting(
                    asked.model(),
                    asked.groups(),
                    Strategies.asInstalledNow(asked.request()),
                    Strategies.withInstalledMethods(asked.options()),
                    asked.everyDays(),
                    asked.present()),
                monitor);
    var summary = new RollingSummary(replay, currency, Locale.getDefault(Locale.Category.FORMAT));
    result.set(
        new Result(
            replay,
            summary,
            Stream.of(
                    summary.failures(),
                    summary.warnings(),
                    replay.own().history().warnings(),
                    chosen.warnings())
                .flatMap(List::stream)
                .toList()));
    return now -> now.ended(State.DONE, summary.answer());
  }
}
