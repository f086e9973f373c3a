package org.canorder.model.runfiles;

import java.util.ArrayList;
import java.util.List;
import org.canorder.core.result.Iteration;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.model.values.ModelLimits;

/** Keeps a very large run within bounds by leaving out steps of its searches. No result changes. */
public final class Abridgement {
  private Abridgement() {}

  /**
   * The run itself if its steps have at most {@link ModelLimits#ITERATION_ROWS} rows. Otherwise
   * each group keeps as many steps as fit: its first ones and its last, which says how many are
   * missing.
   */
  public static Run of(Run run) {
    long items = 0;
    long rows = 0;
    for (GroupRun.Solved group : run.solved()) {
      items += group.group().size();
      rows += (long) group.group().size() * group.iterations().size();
    }
    if (rows <= ModelLimits.ITERATION_ROWS) {
      return run;
    }
    int steps = (int) Math.max(1, ModelLimits.ITERATION_ROWS / items);
    return run.withGroups(
        run.groups().stream()
            .map(group -> group instanceof GroupRun.Solved solved ? abridged(solved, steps) : group)
            .toList());
  }

  private static GroupRun abridged(GroupRun.Solved group, int steps) {
    List<Iteration> all = group.iterations();
    if (all.size() <= steps) {
      return group;
    }
    List<Iteration> kept = new ArrayList<>(all.subList(0, steps - 1));
    Iteration last = all.get(all.size() - 1);
    kept.add(
        new Iteration(
            last.phase() + " (after " + (all.size() - steps) + " more, not kept)",
            last.candidate()));
    return new GroupRun.Solved(
        group.group(),
        group.policy(),
        group.check(),
        group.proposal(),
        kept,
        group.baseline(),
        group.planned());
  }
}
