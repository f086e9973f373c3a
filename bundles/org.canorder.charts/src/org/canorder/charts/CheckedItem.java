package org.canorder.charts;

import java.util.List;
import java.util.stream.IntStream;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.ItemResult;
import org.canorder.core.run.GroupRun;

/** One item of a group that has levels. */
record CheckedItem(GroupRun.Solved run, int index) {
  static List<CheckedItem> allOf(GroupRun.Solved run) {
    return IntStream.range(0, run.group().size())
        .mapToObj(index -> new CheckedItem(run, index))
        .toList();
  }

  String name() {
    return run.group().item(index).name();
  }

  ServiceGoal goal() {
    return run.group().item(index).goal();
  }

  ItemResult result() {
    return run.check().items().get(index);
  }
}
