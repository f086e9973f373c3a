package org.canorder.optimizer.run;

import org.canorder.core.Group;
import org.canorder.core.result.Iteration;
import org.canorder.core.run.GroupRun;

/** Follows a run. Its methods may be called on any thread. */
@FunctionalInterface
public interface RunMonitor {
  /** Shows nothing and never stops a run. */
  RunMonitor NONE = () -> false;

  /** Whether to stop searching, and check the best levels so far. */
  boolean isCancelled();

  /** Receives the share of the whole run that is done, and a few words on what is going on. */
  default void progress(double share, String activity) {
    // Showing progress is optional.
  }

  /** Receives each group as soon as it is finished in full, so that it can be kept safe. */
  default void finished(GroupRun.Solved group) {
    // Keeping groups is optional.
  }

  /** Receives each step of a search as it is made. */
  default void iteration(Group group, Iteration iteration) {
    // Showing iterations is optional.
  }
}
