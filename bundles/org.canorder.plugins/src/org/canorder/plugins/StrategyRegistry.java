package org.canorder.plugins;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canorder.forecast.group.InstalledMethod;
import org.canorder.optimizer.run.InstalledStrategy;

/**
 * The installed strategies, built in and from outside, and the forecasting methods from outside.
 *
 * @param strategies the default first, then by id
 * @param methods of forecasting, by id; the engine has the built-in ones, and they are not here
 * @param plugins every jar in the user's plug-in folder, whether it works or not
 * @param faults a sentence for each thing that is left out
 */
public record StrategyRegistry(
    List<InstalledStrategy> strategies,
    List<InstalledMethod> methods,
    List<Plugin> plugins,
    List<String> faults) {
  /** Held while the bundles in the framework change, or are read. */
  static final Object LOCK = new Object();

  private static final String DEFAULT_ID = "direct";

  /** Copies the lists. */
  public StrategyRegistry {
    strategies = List.copyOf(strategies);
    methods = List.copyOf(methods);
    plugins = List.copyOf(plugins);
    faults = List.copyOf(faults);
  }

  /**
   * Loads the strategies and methods as they are now. A broken one is named among the faults, and
   * the rest work.
   */
  public static StrategyRegistry load() {
    synchronized (LOCK) {
      try {
        return load(Selection.of(PluginFolder.jars()), List.of());
      } catch (IOException e) {
        return load(Selection.of(List.of()), List.of(e.getMessage()));
      }
    }
  }

  /** The strategy with an id. */
  public Optional<InstalledStrategy> find(String id) {
    return strategies.stream().filter(strategy -> strategy.id().equals(id)).findFirst();
  }

  /** The id of the strategy that runs unless another is chosen. */
  public String defaultId() {
    return DEFAULT_ID;
  }

  static StrategyRegistry load(Selection selection, List<String> earlierFaults) {
    Map<PluginJar, String> unloaded = OutsideBundles.replaceWith(selection.jars());
    Contributions contributions = new Contributions();
    List<String> faults = new ArrayList<>(earlierFaults);
    for (String bundle : contributions.bundles()) {
      if (!OutsideBundles.contains(bundle)) {
        for (String fault : contributions.add(bundle, Optional.empty()).faults()) {
          faults.add("The bundle " + bundle + " is at fault: " + fault + ".");
        }
      }
    }
    List<Plugin> plugins = new ArrayList<>(selection.passedOver());
    for (PluginJar jar : selection.jars()) {
      var outcome =
          unloaded.containsKey(jar)
              ? new Contributions.Outcome(List.of(), List.of(unloaded.get(jar)))
              : contributions.add(jar.id(), Optional.of(jar));
      plugins.add(jar.with(outcome.working(), outcome.faults()));
    }
    plugins.sort(Comparator.comparing(Plugin::id));
    plugins.forEach(plugin -> faults.addAll(plugin.complaints()));
    return new StrategyRegistry(
        contributions.strategies().stream()
            .sorted(Comparator.comparing(strategy -> !DEFAULT_ID.equals(strategy.id())))
            .toList(),
        contributions.methods(),
        plugins,
        faults);
  }
}
