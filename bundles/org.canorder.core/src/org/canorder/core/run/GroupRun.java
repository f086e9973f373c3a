package org.canorder.core.run;

import java.util.List;
import java.util.Optional;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.result.Iteration;
import org.canorder.core.result.Proposal;
import org.canorder.core.result.SimulationResult;

/** What became of one group in a run. */
public sealed interface GroupRun {
  /** The inputs. */
  Group group();

  /**
   * A group with checked levels.
   *
   * @param group the inputs
   * @param policy the final levels, after any calibration and rounding
   * @param check their simulation on demand that the strategy never saw
   * @param proposal the strategy's own answer; for given levels, just those
   * @param iterations the strategy's steps, first to last
   * @param baseline absent when the run was stopped early
   */
  record Solved(
      Group group,
      Policy policy,
      SimulationResult check,
      Proposal proposal,
      List<Iteration> iterations,
      Optional<Baseline> baseline)
      implements GroupRun {

    /** Copies the list. */
    public Solved {
      iterations = List.copyOf(iterations);
    }
  }

  /**
   * A group without levels.
   *
   * @param group the inputs
   * @param reason a sentence for the analyst
   */
  record Failed(Group group, String reason) implements GroupRun {}
}
