package org.canorder.optimizer.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.canorder.core.input.InputException;
import org.canorder.optimizer.Setting;
import org.canorder.optimizer.Strategy;

/**
 * A strategy with what its plug-in says about it.
 *
 * @param id as on the command line
 * @param name as shown
 * @param description when to choose it
 * @param limits what it cannot handle; may be empty
 * @param plugin the id, version and checksum of its plug-in, if that is from outside; else empty
 * @param strategy the code
 */
public record InstalledStrategy(
    String id, String name, String description, String limits, String plugin, Strategy strategy) {
  /** Its declared settings. */
  public List<Setting<?>> settings() {
    return strategy.settings();
  }

  /**
   * Every setting with its value as text: the given one, or else the default.
   *
   * @throws InputException if a name is unknown or a value is not allowed
   */
  public Map<String, String> resolve(Map<String, String> given) throws InputException {
    Map<String, String> values = new TreeMap<>();
    List<String> faults = new ArrayList<>();
    List<String> names = settings().stream().map(Setting::name).toList();
    for (String unknown : new TreeSet<>(given.keySet())) {
      if (!names.contains(unknown)) {
        faults.add(
            "The strategy "
                + id
                + " has no setting '"
                + unknown
                + "'. "
                + (names.isEmpty()
                    ? "It has no settings."
                    : "It has: " + String.join(", ", names) + "."));
      }
    }
    for (Setting<?> setting : settings()) {
      valueOf(setting, given)
          .ifPresentOrElse(
              value -> values.put(setting.name(), value),
              () ->
                  faults.add(
                      "Setting "
                          + setting.name()
                          + " of "
                          + id
                          + ": '"
                          + given.get(setting.name())
                          + "' is not allowed. Give "
                          + setting.range()
                          + "."));
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return values;
  }

  private static <T> Optional<String> valueOf(Setting<T> setting, Map<String, String> given) {
    Optional<T> value =
        given.containsKey(setting.name())
            ? setting.parse(given.get(setting.name()))
            : Optional.of(setting.defaultValue());
    return value.map(setting::format);
  }
}
