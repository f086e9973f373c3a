package org.canorder.optimizer;

import java.util.Map;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.result.ItemResult;

/**
 * What an earlier run, of any strategy and perhaps with other inputs, found for one item.
 *
 * @param item as it was then
 * @param levels its final levels
 * @param check their simulation
 * @param figures the working that its strategy showed, by name
 */
public record WarmStart(Item item, Levels levels, ItemResult check, Map<String, Double> figures) {
  /** Copies the map. */
  public WarmStart {
    figures = Map.copyOf(figures);
  }
}
