package org.canorder.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.canorder.core.input.InputException;
import org.canorder.optimizer.Setting;
import org.canorder.optimizer.run.InstalledStrategy;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.plugins.StrategyRegistry;
import org.canorder.report.Words;
import picocli.CommandLine.Option;

/** How the chosen strategies are to be run. */
public final class StrategyOptions {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "A setting, for each chosen strategy that has it. Repeat it for several.")
  private final List<String> assignments = new ArrayList<>();

  @Option(
      names = "--calibrate",
      description = "Afterwards move each item's levels together until its target holds.")
  private boolean calibrate;

  /** A cold start of each of these strategies, or of the default one if there are none. */
  public List<RunRequest> requests(List<String> ids, StrategyRegistry registry)
      throws InputException {
    List<String> known = registry.strategies().stream().map(InstalledStrategy::id).toList();
    List<String> wanted =
        ids.isEmpty() ? List.of(registry.defaultId()) : ids.stream().distinct().toList();
    List<InstalledStrategy> strategies = new ArrayList<>();
    for (String id : wanted) {
      strategies.add(
          registry
              .find(id)
              .orElseThrow(() -> new InputException(UnknownName.unknown("strategy", id, known))));
    }
    Map<String, String> settings =
        settings(
            wanted, strategies.stream().flatMap(one -> names(one).stream()).distinct().toList());
    return strategies.stream().map(strategy -> request(strategy, settings)).toList();
  }

  private RunRequest request(InstalledStrategy strategy, Map<String, String> settings) {
    Map<String, String> own = new TreeMap<>(settings);
    own.keySet().retainAll(names(strategy));
    return new RunRequest(strategy, own, calibrate, Optional.empty());
  }

  private Map<String, String> settings(List<String> ids, List<String> names) throws InputException {
    String owner = (ids.size() == 1 ? "Strategy " : "Strategies ") + Words.list(ids, ids.size());
    Map<String, String> settings = new TreeMap<>();
    List<String> faults = new ArrayList<>();
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      String name = assignment.substring(0, Math.max(0, equals)).strip();
      if (name.isEmpty()) {
        faults.add("--set takes KEY=VALUE, but was given '" + assignment + "'.");
      } else if (!names.contains(name)) {
        faults.add(owner + ": " + UnknownName.unknown("setting", name, names));
      } else if (settings.put(name, assignment.substring(equals + 1)) != null) {
        faults.add("The setting " + name + " is given twice. Keep one.");
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return settings;
  }

  private static List<String> names(InstalledStrategy strategy) {
    return strategy.settings().stream().map(Setting::name).toList();
  }
}
