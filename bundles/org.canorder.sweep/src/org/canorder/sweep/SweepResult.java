package org.canorder.sweep;

import java.util.List;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;

/**
 * What a sweep found.
 *
 * @param plan what was varied
 * @param options the same at every point
 * @param series one for each request, in their order
 * @param stoppedEarly whether it was cancelled, and lacks the runs that had not finished
 */
public record SweepResult(
    SweepPlan plan, RunOptions options, List<Series> series, boolean stoppedEarly) {
  /**
   * One strategy over the points.
   *
   * @param request the strategy as it was run
   * @param outcomes in the order of the points
   */
  public record Series(RunRequest request, List<Outcome> outcomes) {
    /** Copies the list. */
    public Series {
      outcomes = List.copyOf(outcomes);
    }

    /** The points that have a cost. */
    public List<Outcome.Solved> solved() {
      return only(Outcome.Solved.class);
    }

    /** The points that have none. */
    public List<Outcome.Failed> failed() {
      return only(Outcome.Failed.class);
    }

    private <T extends Outcome> List<T> only(Class<T> kind) {
      return outcomes.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
  }

  /** Copies the list. */
  public SweepResult {
    series = List.copyOf(series);
  }

  /** Whether every strategy has a cost at every point. */
  public boolean isComplete() {
    return series.stream().allMatch(one -> one.solved().size() == plan.points().size());
  }
}
