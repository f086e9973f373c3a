package org.canorder.optimizer.run;

import java.util.ArrayList;
import java.util.List;
import org.canorder.core.Group;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.Target;
import org.canorder.simulator.SimulationMonitor;
import org.canorder.simulator.Simulator;

/**
 * Judges levels on demand that no strategy saw. A target that is too close to call must at least be
 * shown not to be missed by much. Items for which the years do not show that get more years, and if
 * those do not do, the verdict says so.
 */
final class Evidence {
  /** The shortage, as a multiple of the allowed, that an interval must rule out. */
  private static final double RULED_OUT = 1.1;

  /** The most years that an item gets, as a multiple of the check's. */
  private static final int MOST_TIMES = 12;

  /**
   * Intervals are themselves uncertain, so somewhat more years are taken than seem to be needed.
   */
  private static final double TO_BE_SURE = 1.5;

  /** An item's service, as measured over so many times the years of the check. */
  private record Service(ServiceGoal goal, ItemResult result, double times) {
    /** By what factor its years must grow for it to be judged; 1 or less if they need not. */
    double growthNeeded() {
      if (result.verdict() != Verdict.TOO_CLOSE) {
        return 0;
      }
      return Target.of(goal).stream()
          .mapToDouble(
              target ->
                  growth(
                      target.shortage(result).mean(),
                      target.shortage(result).high(),
                      target.allowed(goal)))
          .max()
          .orElse(0);
    }

    ItemResult judged() {
      return growthNeeded() > 1 ? result.withVerdict(Verdict.UNJUDGED) : result;
    }

    Service pooledWith(ItemResult more, double moreTimes) {
      double share = moreTimes / (times + moreTimes);
      return new Service(
          goal,
          Target.rejudged(
              goal,
              result,
              target -> pooled(target.shortage(result), target.shortage(more), share)),
          times + moreTimes);
    }
  }

  private final Simulator demand;
  private final Group group;

  /** On the demand that all runs with this simulator's seed are checked on. */
  Evidence(Simulator simulator) {
    demand = simulator.fork("check");
    group = simulator.group();
  }

  /** The simulations of some policies, whose verdicts are yet to be {@linkplain #judged judged}. */
  List<SimulationResult> simulate(List<Policy> policies, int years, SimulationMonitor monitor) {
    return demand.monitoredBy(monitor).simulatePaced(policies, years);
  }

  /** The whole check of one policy. */
  SimulationResult check(Policy policy, int years, SimulationMonitor monitor) {
    return judged(policy, simulate(List.of(policy), years, monitor).get(0), monitor);
  }

  /**
   * A policy's simulation with its final verdicts. Only the service of items that needed more years
   * changes.
   */
  SimulationResult judged(Policy policy, SimulationResult result, SimulationMonitor monitor) {
    List<Service> services = services(result);
    double times = 1;
    double more = moreTimes(services, times);
    while (more > 0) {
      int years = (int) Math.min(RunOptions.MAX_YEARS, more * result.years());
      List<ItemResult> items =
          demand
              .fork("after " + times)
              .monitoredBy(monitor::isCancelled)
              .simulatePaced(List.of(policy), years)
              .get(0)
              .items();
      for (int index = 0; index < group.size(); index++) {
        if (services.get(index).growthNeeded() > 1) {
          services.set(
              index,
              services.get(index).pooledWith(items.get(index), (double) years / result.years()));
        }
      }
      times += more;
      more = moreTimes(services, times);
    }
    return withServices(result, services);
  }

  /** A short simulation with its verdicts, for when there is no time for more. */
  SimulationResult glance(Policy policy, int years) {
    SimulationResult result = simulate(List.of(policy), years, SimulationMonitor.NONE).get(0);
    return withServices(result, services(result));
  }

  /** At least as many years again, as long as they can be expected to settle some item. */
  private static double moreTimes(List<Service> services, double times) {
    double needed =
        services.stream()
            .mapToDouble(service -> service.growthNeeded() * times)
            .filter(total -> total > times)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    // An estimate near the limit is often chance, which more years take away.
    if (needed > MOST_TIMES * MOST_TIMES || times >= MOST_TIMES) {
      return 0;
    }
    return Math.min(
        MOST_TIMES - times,
        Math.ceil(Math.max(times, Math.min(3 * times, TO_BE_SURE * needed - times))));
  }

  private List<Service> services(SimulationResult result) {
    List<Service> services = new ArrayList<>();
    for (int index = 0; index < group.size(); index++) {
      services.add(new Service(group.item(index).goal(), result.items().get(index), 1));
    }
    return services;
  }

  private static SimulationResult withServices(SimulationResult result, List<Service> services) {
    return new SimulationResult(
        result.years(),
        result.costs(),
        result.orders(),
        services.stream().map(Service::judged).toList(),
        result.replicationCosts());
  }

  /**
   * Intervals shrink with the root of the years. Where the estimate is beyond the target, it is
   * taken to be on it.
   */
  private static double growth(double shortage, double highest, double allowed) {
    if (highest <= RULED_OUT * allowed) {
      return 0;
    }
    double ratio = (highest - shortage) / (RULED_OUT * allowed - Math.min(shortage, allowed));
    return Math.max(Math.nextUp(1.0), shortage == 0 ? ratio : ratio * ratio);
  }

  /** The weighted mean of two independent estimates, whose intervals need not be symmetric. */
  private static Estimate pooled(Estimate first, Estimate second, double shareOfSecond) {
    double shareOfFirst = 1 - shareOfSecond;
    double mean = shareOfFirst * first.mean() + shareOfSecond * second.mean();
    return new Estimate(
        mean,
        mean
            - Math.hypot(
                shareOfFirst * (first.mean() - first.low()),
                shareOfSecond * (second.mean() - second.low())),
        mean
            + Math.hypot(
                shareOfFirst * (first.high() - first.mean()),
                shareOfSecond * (second.high() - second.mean())));
  }
}
