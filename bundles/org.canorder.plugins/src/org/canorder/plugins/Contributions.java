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
import org.canorder.core.run.Method;
import org.canorder.forecast.ForecastMethod;
import org.canorder.forecast.group.InstalledMethod;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.run.InstalledStrategy;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/** What bundles add to the extension points. Of two additions with one id, the first is kept. */
final class Contributions {
  private final Map<String, List<Declared>> declared = new TreeMap<>();
  private final Map<String, InstalledStrategy> strategies = new TreeMap<>();
  private final Map<String, InstalledMethod> methods = new TreeMap<>();
  private final Map<Addition, String> owners =
      new HashMap<>(Map.of(new Addition(Point.STRATEGIES, Method.GIVEN.strategyId()), "Canorder"));

  /**
   * What became of the additions of one bundle.
   *
   * @param working those that work
   * @param faults why each of the others is left out
   */
  record Outcome(List<Addition> working, List<String> faults) {}

  private record Declared(Addition addition, IConfigurationElement element) {}

  Contributions() {
    for (Point point : Point.values()) {
      for (IConfigurationElement element :
          RegistryFactory.getRegistry().getConfigurationElementsFor(point.id())) {
        declared
            .computeIfAbsent(element.getContributor().getName(), bundle -> new ArrayList<>())
            .add(new Declared(new Addition(point, attribute(element, "id")), element));
      }
    }
  }

  /** The names of the bundles that declare something. */
  Set<String> bundles() {
    return declared.keySet();
  }

  /** The strategies that were added, by id. */
  Collection<InstalledStrategy> strategies() {
    return strategies.values();
  }

  /** The forecasting methods that were added, by id. */
  List<InstalledMethod> methods() {
    return List.copyOf(methods.values());
  }

  /**
   * Creates the additions of a bundle, which runs its code.
   *
   * @param jar of the bundle, if it is from outside
   */
  Outcome add(String bundle, Optional<PluginJar> jar) {
    List<Addition> working = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (Declared one : declared.getOrDefault(bundle, List.of())) {
      Addition addition = one.addition();
      try {
        create(addition, one.element(), jar.map(PluginJar::fingerprint).orElse(""));
        owners.put(addition, jar.isPresent() ? "the plug-in " + bundle : "Canorder");
        working.add(addition);
      } catch (UnusableException e) {
        faults.add(
            "its %s '%s' %s".formatted(addition.point().noun(), addition.id(), e.getMessage()));
      }
    }
    if (!declared.containsKey(bundle)) {
      faults.add("its plugin.xml was not accepted; its outermost element must be <plugin>");
    }
    return new Outcome(working, faults);
  }

  private void create(Addition addition, IConfigurationElement element, String plugin)
      throws UnusableException {
    String id = addition.id();
    if (!id.matches("[a-z0-9]+([-.][a-z0-9]+)*")) {
      throw new UnusableException("needs an id made of small letters, digits and hyphens");
    }
    if (owners.containsKey(addition)) {
      throw new UnusableException("has an id that " + owners.get(addition) + " already uses");
    }
    if (attribute(element, "class").isEmpty()) {
      throw new UnusableException("names no class");
    }
    String name = attribute(element, "name").isEmpty() ? id : attribute(element, "name");
    if (addition.point() == Point.METHODS) {
      ForecastMethod method = Loader.load(element, ForecastMethod.class, MethodTrial::check);
      methods.put(id, new InstalledMethod(id, name, plugin, method));
    } else {
      Strategy strategy = Loader.load(element, Strategy.class, SettingsCheck::check);
      strategies.put(
          id,
          new InstalledStrategy(
              id,
              name,
              attribute(element, "description"),
              attribute(element, "limits"),
              plugin,
              strategy));
    }
  }

  private static String attribute(IConfigurationElement element, String name) {
    return Objects.requireNonNullElse(element.getAttribute(name), "")
        .strip()
        .replaceAll("\\s+", " ");
  }
}
