package org.canorder.ui.runs.jobs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The cost curve to show while groups are searched side by side. It stays with one group until that
 * is finished, and then takes up the next from its first step.
 */
public final class LiveCurve {
  /** A group that fails is never finished, so it is given up after so many steps of others. */
  private static final int PATIENCE = 100;

  private final Map<String, List<Double>> searching = new HashMap<>();
  private String followed = "";
  private int stepsOfOthers;

  /** Takes a step of a group's search, and gives that group's curve if it is the one to show. */
  public synchronized Optional<List<Double>> step(String group, double cost) {
    stepsOfOthers++;
    if (!searching.containsKey(followed) || stepsOfOthers > PATIENCE) {
      followed = group;
    }
    List<Double> costs = searching.computeIfAbsent(group, name -> new ArrayList<>());
    costs.add(cost);
    if (!followed.equals(group)) {
      return Optional.empty();
    }
    stepsOfOthers = 0;
    return Optional.of(List.copyOf(costs));
  }

  /** Forgets a group whose search is over. */
  public synchronized void finish(String group) {
    searching.remove(group);
  }
}
