package org.canorder.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.InputException;
import org.canorder.core.result.Run;
import org.canorder.model.RunFiles;
import org.canorder.optimizer.Setting;
import org.canorder.optimizer.registry.StrategyRegistry;
import org.canorder.optimizer.run.InstalledStrategy;
import org.canorder.optimizer.run.RunRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code canorder optimize}. */
@Command(
    name = "optimize",
    header = "Find each item's levels, and check them by simulation.",
    description =
        "A strategy proposes the levels. Cost, service and verdicts then come from demand that it never saw. Ctrl-C stops the search, and prints and saves the best levels so far.",
    footer = {
      "  canorder optimize examples/sumerbank.inventory",
      "  canorder optimize items.xlsx --group North --effort quick --out north.run",
      "  canorder optimize items.csv --strategy schaack-silver --iterations",
      "  canorder optimize next-year.csv --from north.run --format csv > levels.csv"
    })
final class OptimizeCommand implements Callable<Integer> {
  private final Console console;

  @Option(names = "--strategy", paramLabel = "ID", description = "One of the strategies below.")
  private String strategyId;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "A setting of the strategy. Repeat it for several.")
  private final List<String> assignments = new ArrayList<>();

  @Option(
      names = "--calibrate",
      description = "Afterwards move each item's three levels together until its target holds.")
  private boolean calibrate;

  @Option(
      names = "--from",
      paramLabel = "RUN",
      description = "Start from an earlier run, also one of other inputs.")
  private Path from;

  @Option(names = "--iterations", description = "Also show each step of the search.")
  private boolean iterations;

  @Mixin private RunSession session;
  @Mixin private ModelInput input;

  OptimizeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException, IOException {
    session.checkOutput(Stream.of(input.file(), from).filter(Objects::nonNull).toList());
    InstalledStrategy strategy = strategy();
    Map<String, String> settings = settings(strategy);
    ModelInput.Problem problem = input.read(console);
    RunRequest request =
        new RunRequest(strategy, settings, calibrate, earlierRun(problem.groups()));
    return session.run(
        console, problem, iterations, runner -> runner.optimize(problem.groups(), request));
  }

  private InstalledStrategy strategy() throws InputException {
    StrategyRegistry registry = StrategiesPage.load(console);
    String id = Objects.requireNonNullElseGet(strategyId, registry::defaultId);
    List<String> ids = registry.strategies().stream().map(InstalledStrategy::id).toList();
    return registry
        .find(id)
        .orElseThrow(() -> new InputException(Choices.unknown("strategy", id, ids)));
  }

  private Map<String, String> settings(InstalledStrategy strategy) throws InputException {
    List<String> names = strategy.settings().stream().map(Setting::name).toList();
    Map<String, String> settings = new TreeMap<>();
    List<String> faults = new ArrayList<>();
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      String name = assignment.substring(0, Math.max(0, equals)).strip();
      if (name.isEmpty()) {
        faults.add("--set takes KEY=VALUE, but was given '" + assignment + "'.");
      } else if (!names.contains(name)) {
        faults.add("Strategy " + strategy.id() + ": " + Choices.unknown("setting", name, names));
      } else if (settings.put(name, assignment.substring(equals + 1)) != null) {
        faults.add("The setting " + name + " is given twice. Keep one.");
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return settings;
  }

  private Optional<Run> earlierRun(List<Group> groups) throws InputException {
    if (from == null) {
      return Optional.empty();
    }
    Run earlier = RunFiles.load(from).run();
    List<String> cold =
        groups.stream().map(Group::name).filter(name -> earlier.solved(name).isEmpty()).toList();
    cold.forEach(
        name ->
            console.warn(from + " has no levels for the group " + name + ", which starts cold."));
    return cold.size() == groups.size() ? Optional.empty() : Optional.of(earlier);
  }
}
