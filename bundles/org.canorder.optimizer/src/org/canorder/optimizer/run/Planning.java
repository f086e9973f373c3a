package org.canorder.optimizer.run;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Plan;
import org.canorder.core.Policy;
import org.canorder.core.SalesCalendar;
import org.canorder.core.ordering.StandIns;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Iteration;
import org.canorder.core.result.Proposal;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.run.Achieved;
import org.canorder.core.run.Baseline;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Outlook;
import org.canorder.core.run.Planned;
import org.canorder.optimizer.plan.Planner;
import org.canorder.optimizer.search.IndependentOptimum;
import org.canorder.simulator.PairedDifference;
import org.canorder.simulator.SimulationMonitor;
import org.canorder.simulator.Simulator;

/** Takes one group with levels by date through its held-out sales, its plan and the check. */
final class Planning {

  private static final double HELD_OUT_SHARE = 0.6;
  private static final double PLANNED_SHARE = 0.8;
  private static final int YEARS_AFTER_A_STOP = 8;

  private final Simulator simulator;
  private final Group group;
  private final RunOptions options;

  Planning(Simulator simulator, RunOptions options) {
    this.simulator = simulator;
    group = simulator.group();
    this.options = options;
  }

  /** The first day of a forecast group's plan. */
  static LocalDate start(Group group, RunOptions options) {
    return options.date().orElseGet(() -> group.forecasting().orElseThrow().calendar().next());
  }

  static List<String> outsideMethods(RunOptions options) {
    return options.outsideMethods().stream()
        .map(method -> (method.id() + " " + method.plugin()).strip())
        .toList();
  }

  /** For a forecast group. */
  GroupRun.Solved optimise(Optimisation optimisation, Stage stage) {
    var planner = new Planner(simulator, options.seed(), options.outsideMethods());
    Optional<Achieved> heldOut =
        heldOut(
            planner,
            optimisation,
            stage.part(0, HELD_OUT_SHARE, "Trying " + group.name() + " on held-out sales"));
    Planner.Year year = planner.year(start(group, options));
    Optimisation.Answer answer =
        optimisation.search(
            year.steady(),
            stage.part(HELD_OUT_SHARE, PLANNED_SHARE, "Optimising " + group.name()),
            true,
            true);
    Planner.Year.Draft draft = year.plan(answer.policy());
    Proposal proposal = Optimisation.told(answer.proposal(), String.join(" ", planner.warnings()));

    return checked(
        new Planned(draft.plan(), draft.outlook(), heldOut, outsideMethods(options)),
        proposal,
        answer.iterations(),
        goals -> year.plan(steady -> independent(steady, stage), draft.caution(), goals),
        stage.part(PLANNED_SHARE, 1, "Checking " + group.name()));
  }

  /** For any group. Unless it is forecast, the plan is not fixed. */
  GroupRun.Solved simulate(Plan plan, Stage stage) {
    if (group.forecasting().isEmpty()) {
      var outlook =
          new Outlook(
              options.date().orElseGet(plan::start),
              group.items().stream()
                  .map(
                      item ->
                          new Outlook.Weeks(
                              Collections.nCopies(
                                  Plan.WEEKS, item.demand() * 7 / Group.DAYS_A_YEAR),
                              Collections.nCopies(Plan.WEEKS, StandIns.dispersion(item))))
                  .toList());
      return given(
          plan,
          outlook,
          goals ->
              Plan.fixed(
                  IndependentPolicy.atTargets(simulator.withGroup(goals), options, stage.part(0, 0))
                      .policy()),
          stage);
    }
    Planner.Year year =
        new Planner(simulator, options.seed(), options.outsideMethods())
            .year(start(group, options));
    Planner.Year.Draft draft = year.plan(independent(year.steady()));
    return given(
        plan,
        draft.outlook(),
        goals ->
            goals.equals(group)
                ? draft.plan()
                : year.plan(steady -> independent(steady, stage), draft.caution(), goals),
        stage);
  }

  private GroupRun.Solved given(
      Plan plan, Outlook outlook, Function<Group, Plan> independent, Stage stage) {
    return checked(
        new Planned(plan, outlook, Optional.empty(), outsideMethods(options)),
        Proposal.of(Candidate.of(plan.at(outlook.start()))),
        List.of(),
        independent,
        stage);
  }

  private Optional<Achieved> heldOut(Planner planner, Optimisation optimisation, Stage stage) {
    SalesCalendar calendar = group.forecasting().orElseThrow().calendar();
    LocalDate from = Rolling.usualStart(calendar);
    if (calendar.days() < Planned.FEWEST_DAYS_TO_HOLD_OUT || !from.isAfter(calendar.start())) {
      return Optional.empty();
    }
    try {
      Plan plan = Rolling.levels(planner, optimisation, from, 7, stage);
      return Optional.of(
          new Replay(group, from, planner.salesFrom(from), options.seed()).achieved(plan));
    } catch (CancellationException stopped) {
      return Optional.empty();
    }
  }

  /** After a stop, a short check without a baseline takes the place of the full one. */
  private GroupRun.Solved checked(
      Planned planned,
      Proposal proposal,
      List<Iteration> iterations,
      Function<Group, Plan> independent,
      Stage stage) {
    var check = new PlanCheck(simulator, planned.outlook(), options.seed());
    LocalDate start = planned.outlook().start();
    SimulationResult result;
    Optional<Baseline> baseline;
    try {
      int years = PlanCheck.years(group, options);
      result = check.of(planned.plan(), years, stage.part(0, 0.4));
      Plan alone = independent.apply(IndependentPolicy.asServed(group, result));
      SimulationResult its = check.of(alone, years, stage.part(0.6, 1));
      Estimate saving = PairedDifference.of(its, result);
      // What is not known of the costs is not known of their difference either.
      double doubt =
          result.costs().total().halfWidth()
              / Math.max(result.costs().total().mean(), Double.MIN_NORMAL);
      baseline =
          Optional.of(
              new Baseline(
                  alone.at(start),
                  its.costs().total(),
                  saving.plus(Estimate.around(0, doubt * Math.abs(saving.mean())))));
    } catch (CancellationException stopped) {
      result = check.of(planned.plan(), YEARS_AFTER_A_STOP, SimulationMonitor.NONE);
      baseline = Optional.empty();
    }
    return new GroupRun.Solved(
        group,
        planned.plan().at(start),
        result,
        proposal,
        iterations,
        baseline,
        Optional.of(planned));
  }

  private static Policy independent(Simulator steady, Stage stage) {
    return independent(steady.monitoredBy(stage::isCancelled));
  }

  private static Policy independent(Simulator steady) {
    Group group = steady.group();
    return group.demandRate() > 0
        ? IndependentOptimum.of(steady.fork("search"))
        : Policy.of(group.size(), item -> Levels.IDLE);
  }
}
