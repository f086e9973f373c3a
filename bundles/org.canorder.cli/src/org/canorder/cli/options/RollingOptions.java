package org.canorder.cli.options;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.canorder.analysis.RollingBacktesting;
import org.canorder.cli.output.Console;
import org.canorder.cli.output.StrategiesPage;
import org.canorder.core.Effort;
import org.canorder.core.Plan;
import org.canorder.core.input.InputException;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.plugins.StrategyRegistry;
import org.canorder.report.Words;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The option {@code --rolling} of a backtest, and those that have a meaning only with it. */
public final class RollingOptions {
  private static final List<String> DEPENDENT =
      List.of("--every", "--strategy", "--set", "--calibrate", "--effort", "--threads", "--plan");

  @Option(
      names = "--rolling",
      description =
          "Replay the whole method, which sets the levels anew as the sales come in. --from is then the first replayed day (default: a year before the end), and the sales before it are learnt from.")
  private boolean rolling;

  @Option(
      names = "--every",
      paramLabel = "DAYS",
      converter = Days.class,
      defaultValue = "" + RollingBacktesting.USUAL_DAYS,
      description = "With --rolling: between two refits (default: ${DEFAULT-VALUE}).")
  private int everyDays;

  @Option(
      names = "--strategy",
      paramLabel = "ID",
      description = "With --rolling: one of the strategies below.")
  private String strategyId;

  @Mixin private StrategyOptions strategies;

  @Option(
      names = "--effort",
      paramLabel = "EFFORT",
      defaultValue = "standard",
      description = "With --rolling: quick, standard (the default) or thorough.")
  private Effort effort;

  @Mixin private ThreadsOption threads;

  /**
   * Whether the backtest is a rolling one.
   *
   * @throws InputException if it is not, but has options that only such a one has
   */
  public boolean isAsked(ParseResult typed) throws InputException {
    List<String> idle = DEPENDENT.stream().filter(typed::hasMatchedOption).toList();
    if (!rolling && !idle.isEmpty()) {
      throw new InputException(
          "Only a rolling backtest has "
              + Words.list(idle, idle.size())
              + ". Add --rolling, or drop "
              + (idle.size() == 1 ? "it." : "them."));
    }
    return rolling;
  }

  /** The job for a model, with the analyst's present levels or none. */
  public RollingBacktesting job(
      ModelInput.LoadedModel loaded, Map<String, Plan> present, long seed, Console console)
      throws InputException {
    StrategyRegistry registry = StrategiesPage.load(console);
    return new RollingBacktesting(
        loaded.model(),
        loaded.groups(),
        strategies.requests(Stream.ofNullable(strategyId).toList(), registry).get(0),
        new RunOptions(seed, threads.count(), effort, OptionalInt.empty())
            .withOutsideMethods(registry.methods()),
        everyDays,
        present);
  }

  /** Reads the days between two refits. */
  static final class Days implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) Converters.wholeNumber(text, 1, 7L * Plan.WEEKS);
    }
  }
}
