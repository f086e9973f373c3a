package org.canorder.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.canorder.analysis.Solving;
import org.canorder.cli.options.ModelInput;
import org.canorder.cli.options.PlanOption;
import org.canorder.cli.options.StrategyOptions;
import org.canorder.cli.output.Console;
import org.canorder.cli.output.StrategiesPage;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.core.run.Run;
import org.canorder.model.runfiles.RunFiles;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.plugins.StrategyRegistry;
import org.canorder.report.Words;
import org.canorder.report.run.PlanTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code canorder optimize}. */
@Command(
    name = "optimize",
    header = "Find each item's levels, and check them by simulation.",
    description =
        "A strategy proposes the levels. Cost, service and verdicts then come from demand that it never saw. A forecast model gets a plan of 52 weeks, of which the first is shown, and its method is tried on held-out sales. Ctrl-C stops the search, and prints and saves the best levels so far. After a stop or a kill, the same command goes on from the groups that were finished.",
    footer = {
      "  canorder optimize examples/sumerbank.inventory",
      "  canorder optimize items.xlsx --group North --effort quick --out north.run",
      "  canorder optimize shop.inventory --out shop.run --plan plan.xlsx",
      "  canorder optimize items.csv --strategy schaack-silver --iterations",
      "  canorder optimize next-year.csv --from north.run --format csv > levels.csv"
    })
public final class OptimizeCommand implements Callable<Integer> {
  private final Console console;

  @Option(names = "--strategy", paramLabel = "ID", description = "One of the strategies below.")
  private String strategyId;

  @Mixin private StrategyOptions strategies;

  @Option(
      names = "--from",
      paramLabel = "RUN",
      description = "Start from an earlier run, also one of other inputs.")
  private Path from;

  @Option(names = "--iterations", description = "Also show each step of the search.")
  private boolean iterations;

  @Mixin private PlanOption plan;
  @Mixin private RunSession session;
  @Mixin private ModelInput input;

  public OptimizeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException, IOException {
    List<Path> inputs = Stream.of(input.file(), from).filter(Objects::nonNull).toList();
    session.checkOutput(inputs);
    plan.check(inputs, session.output());
    StrategyRegistry registry = StrategiesPage.load(console);
    RunRequest cold = strategies.requests(Stream.ofNullable(strategyId).toList(), registry).get(0);
    ModelInput.LoadedModel loaded = input.read(console);
    RunRequest request =
        earlierRun(loaded.groups())
            .map(earlier -> Solving.startingFrom(cold, earlier))
            .orElse(cold);
    Run run = session.optimize(console, loaded, request, registry.methods(), iterations);
    if (run.stoppedEarly() || run.solved().isEmpty()) {
      plan.skip(run.stoppedEarly() ? "the run was stopped" : "the run has no levels", console);
    } else {
      plan.save(() -> PlanTable.of(run), console);
    }
    return RunSession.exitCode(run);
  }

  private Optional<StoredRun> earlierRun(List<Group> groups) throws InputException {
    if (from == null) {
      return Optional.empty();
    }
    StoredRun earlier = RunFiles.load(from);
    Set<String> known = earlier.run().solvedByName().keySet();
    List<String> cold =
        groups.stream().map(Group::name).filter(name -> !known.contains(name)).toList();
    if (cold.size() == 1) {
      console.warn(from + " has no levels for the group " + cold.get(0) + ", which starts cold.");
    } else if (!cold.isEmpty()) {
      console.warn(
          from + " has no levels for the groups " + Words.list(cold, 10) + ", which start cold.");
    }
    return cold.size() == groups.size() ? Optional.empty() : Optional.of(earlier);
  }
}
