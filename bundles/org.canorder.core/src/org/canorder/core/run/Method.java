package org.canorder.core.run;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a run's levels came about.
 *
 * @param strategyId as on the command line
 * @param strategyName as shown, kept so that a run outlives its plug-in
 * @param plugin the id, version and checksum of the outside plug-in with the strategy; else empty
 * @param settings every declared setting with the value used, as text, sorted by name
 * @param calibrated whether the levels were afterwards moved until the targets held
 * @param warmStarted whether the strategy began from an earlier run
 */
public record Method(
    String strategyId,
    String strategyName,
    String plugin,
    Map<String, String> settings,
    boolean calibrated,
    boolean warmStarted) {

  /** Levels that the analyst supplied. */
  public static final Method GIVEN =
      new Method("given", "Given levels", "", Map.of(), false, false);

  /** Copies the map. */
  public Method {
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }

  /** Whether the analyst supplied the levels. */
  public boolean isGiven() {
    return GIVEN.strategyId.equals(strategyId);
  }
}
