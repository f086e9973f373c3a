package org.canorder.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Iteration;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.optimizer.run.Comparison;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.optimizer.run.Runner;

/** Runs strategies at each point of a plan. Each run is the one that the point would get alone. */
public final class Sweep {
  private final RunOptions options;
  private final RunMonitor monitor;

  /** A sweep can be used for any number of plans. */
  public Sweep(RunOptions options, RunMonitor monitor) {
    this.options = options;
    this.monitor = monitor;
  }

  /**
   * Works point by point. If it is cancelled, the finished runs are kept and the one under way is
   * dropped, since half a search would bend the curve.
   *
   * @throws InputException if a setting is wrong, or every strategy refuses every point
   */
  public SweepResult run(SweepPlan plan, List<RunRequest> requests) throws InputException {
    List<List<Outcome>> outcomes = new ArrayList<>();
    for (RunRequest request : requests) {
      request.strategy().resolve(request.settings());
      outcomes.add(new ArrayList<>());
    }
    int runs = plan.points().size() * requests.size();
    List<String> refusals = new ArrayList<>();
    for (int done = 0; done < runs && !monitor.isCancelled(); done++) {
      Point point = plan.points().get(done / requests.size());
      RunRequest request = requests.get(done % requests.size());
      List<Outcome> earlier = outcomes.get(done % requests.size());
      var part = new Part(monitor, done, runs, plan.variation().describe(point.step()));
      try {
        Run run = new Runner(options, part).optimize(point.groups(), request);
        if (!run.stoppedEarly()) {
          earlier.add(outcome(point, run, earlier));
        }
      } catch (InputException e) {
        refusals.add(e.getMessage());
        earlier.add(new Outcome.Failed(point, e.getMessage()));
      }
    }
    if (runs > 0 && refusals.size() == runs) {
      throw new InputException(refusals.subList(0, requests.size()));
    }
    return new SweepResult(
        plan,
        options,
        IntStream.range(0, requests.size())
            .mapToObj(index -> new SweepResult.Series(requests.get(index), outcomes.get(index)))
            .toList(),
        outcomes.stream().mapToInt(List::size).sum() < runs);
  }

  private Outcome outcome(Point point, Run run, List<Outcome> earlier) {
    if (!run.failed().isEmpty()) {
      return new Outcome.Failed(
          point,
          run.failed().stream().map(GroupRun.Failed::reason).collect(Collectors.joining("\n")));
    }
    if (earlier.isEmpty()) {
      return new Outcome.Solved(point, run, Optional.of(change(run, run)));
    }
    return new Outcome.Solved(
        point,
        run,
        earlier.get(0) instanceof Outcome.Solved first
            ? Optional.of(change(first.run(), run))
            : Optional.empty());
  }

  private Outcome.Change change(Run first, Run run) {
    Estimate rise =
        Comparison.of(List.of(first, run), 0, options.threads()).entries().get(1).difference();
    double cost = first.cost().mean();
    return new Outcome.Change(rise, cost > 0 ? rise.mean() / cost : 0);
  }

  /** One run's stretch of the sweep's progress. */
  private record Part(RunMonitor whole, int done, int runs, String place) implements RunMonitor {
    @Override
    public boolean isCancelled() {
      return whole.isCancelled();
    }

    @Override
    public void progress(double share, String activity) {
      whole.progress((done + share) / runs, place + ": " + activity);
    }

    @Override
    public void iteration(Group group, Iteration iteration) {
      whole.iteration(group, iteration);
    }

    @Override
    public void finished(GroupRun.Solved group) {
      whole.finished(group);
    }
  }
}
