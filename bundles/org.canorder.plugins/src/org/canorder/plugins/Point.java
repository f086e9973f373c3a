package org.canorder.plugins;

import java.util.List;
import org.canorder.forecast.ForecastMethod;
import org.canorder.optimizer.Strategy;

/** The extension points that a plug-in can add to. */
enum Point {
  STRATEGIES(
      "org.canorder.optimizer.strategies", "strategy", Strategy.class, "strategy", "strategies"),
  METHODS(
      "org.canorder.forecast.methods",
      "method",
      ForecastMethod.class,
      "forecasting method",
      "forecasting methods");

  private final String id;
  private final String element;
  private final Class<?> type;
  private final String noun;
  private final String plural;

  Point(String id, String element, Class<?> type, String noun, String plural) {
    this.id = id;
    this.element = element;
    this.type = type;
    this.noun = noun;
    this.plural = plural;
  }

  String id() {
    return id;
  }

  /** The name of the element that declares one addition in a plugin.xml. */
  String element() {
    return element;
  }

  /** What an addition's class implements. */
  Class<?> type() {
    return type;
  }

  String noun() {
    return noun;
  }

  /** Some additions in words, such as "the strategies a, b". */
  String named(List<String> ids) {
    return "the " + (ids.size() == 1 ? noun : plural) + " " + String.join(", ", ids);
  }
}
