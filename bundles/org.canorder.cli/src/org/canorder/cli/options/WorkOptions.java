package org.canorder.cli.options;

import java.util.List;
import java.util.OptionalInt;
import org.canorder.core.Effort;
import org.canorder.forecast.group.InstalledMethod;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.simulator.Simulator;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that simulates: how much, on what demand, on how many threads. */
public final class WorkOptions {
  @Option(
      names = "--effort",
      paramLabel = "EFFORT",
      defaultValue = "standard",
      description =
          "quick, standard (the default) or thorough. More effort gives narrower intervals.")
  private Effort effort;

  @Option(
      names = "--years",
      paramLabel = "N",
      converter = Years.class,
      description = "Check the levels over N simulated years (default: as the effort allows).")
  private Integer years;

  @Option(
      names = "--seed",
      paramLabel = "N",
      defaultValue = "" + RunOptions.DEFAULT_SEED,
      description = "Of the simulated demand (default: ${DEFAULT-VALUE}).")
  private long seed;

  @Mixin private ThreadsOption threads;

  /** The options as the runner takes them, with any forecasting methods from outside. */
  public RunOptions toRunOptions(List<InstalledMethod> methods) {
    OptionalInt checkYears = years == null ? OptionalInt.empty() : OptionalInt.of(years);
    return new RunOptions(seed, threads.count(), effort, checkYears).withOutsideMethods(methods);
  }

  /** Reads the length of a check. */
  static final class Years implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) Converters.wholeNumber(text, Simulator.MIN_YEARS, RunOptions.MAX_YEARS);
    }
  }
}
