package org.canorder.simulator;

import java.util.List;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.result.SimulationResult;
import org.canorder.simulator.demand.CoarseDemand;
import org.canorder.simulator.demand.SizeSamplers;
import org.canorder.simulator.demand.Streams;
import org.canorder.simulator.loop.CanOrderSource;
import org.canorder.simulator.loop.GeneralLoop;
import org.canorder.simulator.loop.StockObserver;

/**
 * Simulates one group. It is immutable: the same call gives the same result, on any number of
 * threads, and all policies meet the same demand.
 */
public final class Simulator {
  /** The fewest years that give an interval. */
  public static final int MIN_YEARS = Replicator.FEWEST_REPLICATIONS;

  /** The most demands that {@link #record} keeps in memory. */
  public static final int MAX_RECORDED_DEMANDS = 10_000_000;

  private static final int MAX_TRACED_DEMANDS = 100_000;
  private static final double MAX_TRACE_WORK = 2e7;

  private final Replicator replicator;

  /**
   * A simulator whose random streams derive from the seed and the group's name.
   *
   * @param group what to simulate
   * @param seed any number
   * @param workers the threads to use, which the caller closes
   */
  public Simulator(Group group, long seed, Workers workers) {
    this(
        Replicator.of(
            group, new Streams(seed).child(group.name()), workers, SimulationMonitor.NONE));
  }

  private Simulator(Replicator replicator) {
    this.replicator = replicator;
  }

  /** The group that is simulated. */
  public Group group() {
    return replicator.group();
  }

  /** The threads, for a strategy's own parallel work. It must not close them. */
  public Workers workers() {
    return replicator.workers();
  }

  /**
   * A simulator with random numbers of its own, independent of this one's. The same purpose, which
   * is any name, gives the same numbers.
   */
  public Simulator fork(String purpose) {
    return new Simulator(replicator.fork(purpose));
  }

  /** The same random numbers for a changed group. */
  public Simulator withGroup(Group other) {
    return new Simulator(replicator.withGroup(other));
  }

  /** The same simulator, reporting its progress and open to being stopped. */
  public Simulator monitoredBy(SimulationMonitor other) {
    return new Simulator(replicator.monitoredBy(other));
  }

  /**
   * Measures a policy in its steady state. Its levels are taken as they are, without rounding.
   *
   * @param policy with levels for each item of the group
   * @param years to be measured, {@link #MIN_YEARS} or more; they are split into independent
   *     replications, each after its own warm-up
   * @throws java.util.concurrent.CancellationException if the {@linkplain #monitoredBy monitor}
   *     asks to stop
   */
  public SimulationResult simulate(Policy policy, int years) {
    return simulate(List.of(policy), years).get(0);
  }

  /**
   * Gives for each policy what {@link #simulate(Policy, int)} gives, drawing their common demand
   * once.
   */
  public List<SimulationResult> simulate(List<Policy> policies, int years) {
    return replicator.simulate(policies, years);
  }

  /**
   * Measures the same as {@link #simulate(List, int)}, and better where items differ much in speed.
   * The demands of fast items are summed, so that a year takes far less work, and the fill rates of
   * slow items have less noise. In return the policies meet the same demand only for items that are
   * not summed. Calibration and the check simulate in this way.
   */
  public List<SimulationResult> simulatePaced(List<Policy> policies, int years) {
    return replicator.paced().simulate(policies, years);
  }

  /**
   * Draws the demand of so many years, to be replayed for many policies.
   *
   * @throws IllegalArgumentException if they hold more than {@link #MAX_RECORDED_DEMANDS}
   */
  public RecordedDemand record(int years) {
    if (group().demandRate() * years > MAX_RECORDED_DEMANDS) {
      throw new IllegalArgumentException(
          years
              + " years hold more than "
              + MAX_RECORDED_DEMANDS
              + " demands; simulate them instead");
    }
    return new RecordedDemand(replicator, years);
  }

  /**
   * Draws one unbroken demand path, for a strategy that has an event loop of its own.
   *
   * @param years the length of the path, unless that would hold too many demands
   * @param mostDemands about the most that the path may hold
   * @param tick years; an item with more than two demands a tick gets their sum once a tick
   */
  public DemandPath drawPath(double years, int mostDemands, double tick) {
    var coarse = new CoarseDemand(group(), tick);
    return new DemandPath(
        coarse.draw(
            replicator.streams().child("path"), Math.min(years, mostDemands / coarse.rate())));
  }

  /** Draws so many sizes, in units, of the demands for the item at an index. */
  public double[] drawSizes(int item, int count) {
    double[] sizes = new double[count];
    SizeSamplers.of(
            group().item(item).size(), replicator.streams().child("sizes").child(item).open())
        .fill(sizes, 0, count);
    return sizes;
  }

  /**
   * Follows the item at an index for so many years, or fewer if that would be more than a chart can
   * show.
   */
  public Trace trace(Policy policy, int item, double years) {
    double span =
        Math.min(
            years,
            Math.min(
                MAX_TRACED_DEMANDS / group().item(item).demandRate(),
                MAX_TRACE_WORK / group().demandRate()));
    Streams own = replicator.streams().child("trace");
    GeneralLoop loop =
        replicator.warmUp(
            policy,
            own,
            span,
            (levels, start) ->
                new GeneralLoop(group(), new CanOrderSource(group(), levels), start));
    loop.lookUntil(0);
    var recorder = new TraceRecorder(loop.position(item));
    loop.startMeasuring(index -> index == item ? recorder : StockObserver.NONE);
    replicator.serve(List.of(loop), own, 0, span);
    loop.finish(span);
    return recorder.trace(span);
  }

  Replicator replicator() {
    return replicator;
  }
}
