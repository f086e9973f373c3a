package org.canorder.ui.runs.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.canorder.core.input.InputException;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.sweep.Sweep;
import org.canorder.sweep.SweepPlan;
import org.canorder.sweep.SweepResult;
import org.canorder.ui.runs.jobs.Progress.State;

/** Runs strategies at each value of one input. */
public final class SweepJob extends AnalysisJob {
  private final SweepPlan plan;
  private final List<RunRequest> requests;
  private final RunOptions options;
  private final AtomicReference<SweepResult> result = new AtomicReference<>();

  /** The name is that of the model's file. */
  public SweepJob(String modelName, SweepPlan plan, List<RunRequest> requests, RunOptions options) {
    super("Sensitivity: " + plan.variation().column().title(), modelName);
    this.plan = plan;
    this.requests = List.copyOf(requests);
    this.options = options;
  }

  /** Present at the end, unless it was stopped before any run had finished. */
  public Optional<SweepResult> result() {
    return Optional.ofNullable(result.get());
  }

  @Override
  UnaryOperator<Progress> work(RunMonitor monitor) throws InputException {
    List<RunRequest> current = new ArrayList<>();
    for (RunRequest request : requests) {
      current.add(Strategies.asInstalledNow(request));
    }
    SweepResult found =
        new Sweep(Strategies.withInstalledMethods(options), monitor).run(plan, current);
    int finished = found.series().stream().mapToInt(series -> series.solved().size()).sum();
    if (found.stoppedEarly() && finished == 0) {
      return now -> now.ended(State.CANCELLED, "No run had finished");
    }
    result.set(found);
    String outcome = finished + " of " + plan.points().size() * requests.size() + " runs";
    return now -> now.ended(found.stoppedEarly() ? State.STOPPED : State.DONE, outcome);
  }
}
