package org.canorder.sweep;

import java.util.List;
import java.util.OptionalDouble;
import org.canorder.core.Group;

/**
 * The problem at one step of a variation.
 *
 * @param step what was asked for
 * @param value what the column then holds, if that is the same for all varied items
 * @param groups ready to be run
 */
public record Point(Step step, OptionalDouble value, List<Group> groups) {
  /** Copies the list. */
  public Point {
    groups = List.copyOf(groups);
  }
}
