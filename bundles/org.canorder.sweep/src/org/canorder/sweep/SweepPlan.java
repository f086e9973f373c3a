package org.canorder.sweep;

import java.util.List;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.ModelGroup;

/**
 * A variation applied to a model. Every point is valid, and none refers to the model.
 *
 * @param variation what was asked for
 * @param points one for each step
 * @param notes what the analyst should know about how it was applied
 */
public record SweepPlan(Variation variation, List<Point> points, List<String> notes) {
  /** Copies the lists. */
  public SweepPlan {
    points = List.copyOf(points);
    notes = List.copyOf(notes);
  }

  /**
   * Applies a variation to copies of some or all of a model's groups.
   *
   * @param sourceName the file's name, for messages
   * @throws InputException if a point has errors, or the variation would change nothing
   */
  public static SweepPlan of(Variation variation, List<ModelGroup> groups, String sourceName)
      throws InputException {
    return new Planner(variation, groups, sourceName).plan();
  }
}
