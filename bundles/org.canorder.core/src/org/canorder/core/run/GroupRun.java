package org.canorder.core.run;

import java.util.List;
import java.util.Optional;
import org.canorder.core.Group;
import org.canorder.core.Plan;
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
   * @param planned present if the group's demand is forecast
   */
  record Solved(
      Group group,
      Policy policy,
      SimulationResult check,
      Proposal proposal,
      List<Iteration> iterations,
      Optional<Baseline> baseline,
      Optional<Planned> planned)
      implements GroupRun {

    /** Copies the list. */
    public Solved {
      iterations = List.copyOf(iterations);
    }

    /** For a group whose demand is steady. */
    public Solved(
        Group group,
        Policy policy,
        SimulationResult check,
        Proposal proposal,
        List<Iteration> iterations,
        Optional<Baseline> baseline) {
      this(group, policy, check, proposal, iterations, baseline, Optional.empty());
    }

    /** Its levels by date, which are fixed unless it is planned. */
    public Plan plan() {
      return planned.map(Planned::plan).orElseGet(() -> Plan.fixed(policy));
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
