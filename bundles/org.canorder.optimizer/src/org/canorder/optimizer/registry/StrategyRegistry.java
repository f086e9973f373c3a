package org.canorder.optimizer.registry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.canorder.core.run.Method;
import org.canorder.optimizer.Setting;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.run.Guarded;
import org.canorder.optimizer.run.InstalledStrategy;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/**
 * The installed strategies.
 *
 * @param strategies the default first, then by id
 * @param faults a sentence for each contribution that was left out
 */
public record StrategyRegistry(List<InstalledStrategy> strategies, List<String> faults) {
  private static final String EXTENSION_POINT = "org.canorder.optimizer.strategies";
  private static final String DEFAULT_ID = "direct";

  /** Copies the lists. */
  public StrategyRegistry {
    strategies = List.copyOf(strategies);
    faults = List.copyOf(faults);
  }

  /** Loads every contribution. A broken one is named among the faults, and the rest work. */
  public static StrategyRegistry load() {
    Map<String, InstalledStrategy> found =
        new TreeMap<>(
            Comparator.<String, Boolean>comparing(id -> !DEFAULT_ID.equals(id))
                .thenComparing(Comparator.naturalOrder()));
    List<String> faults = new ArrayList<>();
    List<IConfigurationElement> elements =
        Stream.of(RegistryFactory.getRegistry().getConfigurationElementsFor(EXTENSION_POINT))
            // Of two strategies with one id the built-in one wins, and the same one every time.
            .sorted(
                Comparator.comparing(
                        (IConfigurationElement element) ->
                            !pluginOf(element).startsWith("org.canorder.strategy."))
                    .thenComparing(StrategyRegistry::pluginOf))
            .toList();
    for (IConfigurationElement element : elements) {
      Guarded.call(() -> register(element, found), Optional::of)
          .ifPresent(
              cause ->
                  faults.add(
                      "A strategy of the plug-in "
                          + pluginOf(element)
                          + " was left out: "
                          + cause
                          + "."));
    }
    return new StrategyRegistry(List.copyOf(found.values()), faults);
  }

  /** The strategy with an id. */
  public Optional<InstalledStrategy> find(String id) {
    return strategies.stream().filter(strategy -> strategy.id().equals(id)).findFirst();
  }

  /** The id of the strategy that runs unless another is chosen. */
  public String defaultId() {
    return DEFAULT_ID;
  }

  /** Adds a contribution, or says why not. */
  private static Optional<String> register(
      IConfigurationElement element, Map<String, InstalledStrategy> found) throws CoreException {
    String id = attribute(element, "id");
    if (!id.matches("[a-z0-9]+([-.][a-z0-9]+)*")) {
      return Optional.of("its id '" + id + "' must be made of small letters, digits and hyphens");
    }
    if (found.containsKey(id) || Method.GIVEN.strategyId().equals(id)) {
      return Optional.of("its id '" + id + "' is taken");
    }
    if (!(element.createExecutableExtension("class") instanceof Strategy strategy)) {
      return Optional.of("its class does not implement " + Strategy.class.getName());
    }
    for (Setting<?> setting : strategy.settings()) {
      if (!allowsItsDefault(setting)) {
        return Optional.of("the default of its setting " + setting.name() + " is out of range");
      }
    }
    String name = attribute(element, "name");
    found.put(
        id,
        new InstalledStrategy(
            id,
            name.isEmpty() ? id : name,
            attribute(element, "description"),
            attribute(element, "limits"),
            strategy));
    return Optional.empty();
  }

  private static <T> boolean allowsItsDefault(Setting<T> setting) {
    return setting.parse(setting.format(setting.defaultValue())).isPresent();
  }

  private static String attribute(IConfigurationElement element, String name) {
    return Objects.requireNonNullElse(element.getAttribute(name), "")
        .strip()
        .replaceAll("\\s+", " ");
  }

  private static String pluginOf(IConfigurationElement element) {
    return element.getContributor().getName();
  }
}
