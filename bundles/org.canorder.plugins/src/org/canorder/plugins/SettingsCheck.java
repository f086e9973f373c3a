package org.canorder.plugins;

import java.util.HashSet;
import java.util.Set;
import org.canorder.optimizer.Setting;
import org.canorder.optimizer.Strategy;

/** Refuses a strategy whose settings could not be typed or shown. */
final class SettingsCheck {
  private SettingsCheck() {}

  static void check(Strategy strategy) throws UnusableException {
    Set<String> names = new HashSet<>();
    for (Setting<?> setting : strategy.settings()) {
      if (!setting.name().matches("[a-z0-9]+(-[a-z0-9]+)*") || !names.add(setting.name())) {
        throw new UnusableException(
            "has a setting '"
                + setting.name()
                + "', whose name must be unique and made of small letters, digits and hyphens");
      }
      if (setting.help() == null || !allowsItsDefault(setting)) {
        throw new UnusableException(
            "has a setting '"
                + setting.name()
                + "' that needs a help text and a default that is "
                + setting.range());
      }
    }
  }

  private static <T> boolean allowsItsDefault(Setting<T> setting) {
    return setting.defaultValue() != null
        && setting.parse(setting.format(setting.defaultValue())).isPresent();
  }
}
