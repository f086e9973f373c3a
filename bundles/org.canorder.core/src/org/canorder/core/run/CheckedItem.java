package org.canorder.core.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.canorder.core.Levels;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.ItemResult;

/**
 * One item of a group that has levels.
 *
 * @param run of its group
 * @param index in that group
 */
public record CheckedItem(GroupRun.Solved run, int index) {
  /** The items of a group, in its order. */
  public static List<CheckedItem> allOf(GroupRun.Solved run) {
    return IntStream.range(0, run.group().size())
        .mapToObj(index -> new CheckedItem(run, index))
        .toList();
  }

  /** The items of a run's group by name, in the group's order; none if it has no levels. */
  public static Map<String, CheckedItem> byName(Run run, String group) {
    Map<String, CheckedItem> items = new LinkedHashMap<>();
    run.solved(group)
        .map(CheckedItem::allOf)
        .orElse(List.of())
        .forEach(item -> items.put(item.name(), item));
    return items;
  }

  /** The item's name. */
  public String name() {
    return run.group().item(index).name();
  }

  /** Its targets and shortage costs. */
  public ServiceGoal goal() {
    return run.group().item(index).goal();
  }

  /** Its final levels. */
  public Levels levels() {
    return run.policy().get(index);
  }

  /** Their simulation. */
  public ItemResult result() {
    return run.check().items().get(index);
  }
}
