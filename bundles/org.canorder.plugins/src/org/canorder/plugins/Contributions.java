package org.canorder.plugins;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.run.Method;
import org.canorder.optimizer.run.InstalledStrategy;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/**
 * The strategies that bundles add to the extension point. Of two with one id, the first is kept.
 */
final class Contributions {
  static final String POINT = "org.canorder.optimizer.strategies";

  private final Map<String, List<IConfigurationElement>> declared =
      Stream.of(RegistryFactory.getRegistry().getConfigurationElementsFor(POINT))
          .collect(
              Collectors.groupingBy(
                  element -> element.getContributor().getName(),
                  TreeMap::new,
                  Collectors.toList()));
  private final Map<String, InstalledStrategy> strategies = new TreeMap<>();
  private final Map<String, String> owners =
      new HashMap<>(Map.of(Method.GIVEN.strategyId(), "Canorder"));

  /**
   * What became of the strategies of one bundle.
   *
   * @param strategies the ids of those that work
   * @param faults why each of the others is left out
   */
  record Outcome(List<String> strategies, List<String> faults) {}

  /** The names of the bundles that declare strategies. */
  Set<String> bundles() {
    return declared.keySet();
  }

  /** The strategies that were added, by id. */
  Collection<InstalledStrategy> strategies() {
    return strategies.values();
  }

  /**
   * Creates the strategies of a bundle, which runs its code.
   *
   * @param jar of the bundle, if it is from outside
   */
  Outcome add(String bundle, Optional<PluginJar> jar) {
    List<String> ids = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (IConfigurationElement element : declared.getOrDefault(bundle, List.of())) {
      String id = attribute(element, "id");
      try {
        strategies.put(id, create(id, element, jar.map(PluginJar::fingerprint).orElse("")));
        owners.put(id, jar.isPresent() ? "the plug-in " + bundle : "Canorder");
        ids.add(id);
      } catch (UnusableException e) {
        faults.add("its strategy '" + id + "' " + e.getMessage());
      }
    }
    if (!declared.containsKey(bundle)) {
      faults.add("its plugin.xml was not accepted; its outermost element must be <plugin>");
    }
    return new Outcome(ids, faults);
  }

  private InstalledStrategy create(String id, IConfigurationElement element, String plugin)
      throws UnusableException {
    if (!id.matches("[a-z0-9]+([-.][a-z0-9]+)*")) {
      throw new UnusableException("needs an id made of small letters, digits and hyphens");
    }
    if (owners.containsKey(id)) {
      throw new UnusableException("has an id that " + owners.get(id) + " already uses");
    }
    if (attribute(element, "class").isEmpty()) {
      throw new UnusableException("names no class");
    }
    String name = attribute(element, "name");
    return new InstalledStrategy(
        id,
        name.isEmpty() ? id : name,
        attribute(element, "description"),
        attribute(element, "limits"),
        plugin,
        StrategyLoader.load(element));
  }

  private static String attribute(IConfigurationElement element, String name) {
    return Objects.requireNonNullElse(element.getAttribute(name), "")
        .strip()
        .replaceAll("\\s+", " ");
  }
}
