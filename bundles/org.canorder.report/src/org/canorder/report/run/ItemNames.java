package org.canorder.report.run;

import java.util.List;
import java.util.function.Predicate;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.CheckedItem;
import org.canorder.core.run.Run;

/** The names of a run's items, each with its group where the run has several. */
public final class ItemNames {
  private ItemNames() {}

  /** Of the items with a verdict. */
  public static List<String> with(Run run, Verdict verdict) {
    return where(run, item -> item.result().verdict() == verdict);
  }

  static List<String> where(Run run, Predicate<CheckedItem> test) {
    return run.solved().stream()
        .flatMap(group -> CheckedItem.allOf(group).stream())
        .filter(test)
        .map(
            item ->
                item.name()
                    + (run.groups().size() > 1 ? " (" + item.run().group().name() + ")" : ""))
        .toList();
  }
}
