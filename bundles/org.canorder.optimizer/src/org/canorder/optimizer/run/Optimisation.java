package org.canorder.optimizer.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Policy;
import org.canorder.core.input.Guarded;
import org.canorder.core.ordering.Ceilings;
import org.canorder.core.ordering.Floors;
import org.canorder.core.ordering.StandIns;
import org.canorder.core.result.Iteration;
import org.canorder.core.result.Proposal;
import org.canorder.core.run.GroupRun;
import org.canorder.optimizer.Strategy;
import org.canorder.simulator.Simulator;

/** Takes one group through a strategy, any calibration, and the check. */
final class Optimisation {
  private static final double SEARCH_SHARE = 0.6;
  private static final int OBJECTIONS_SHOWN = 5;
  private static final String TERMS_IGNORED =
      "This strategy cannot honour the supplier's rules, and chose its levels without them. The check applies them.";

  private static final String STOOD_IN =
      "This strategy does not know all of these goals, and was shown stock-out probabilities in their place. Only the gaps between its levels were kept; their heights are calibrated to the real goals.";
  private static final String LIFTED =
      "Some levels were moved up together, so that no must-order point is below the least allowed.";
  private static final String CUT = "Some order-up-to levels were cut to their maximum positions.";

  private final RunRequest request;
  private final InstalledStrategy installed;
  private final Map<String, String> settings;
  private final RunOptions options;
  private final Map<String, GroupRun.Solved> earlier = new HashMap<>();

  Optimisation(RunRequest request, Map<String, String> settings, RunOptions options) {
    this.request = request;
    installed = request.strategy();
    this.settings = settings;
    this.options = options;
    request
        .from()
        .ifPresent(
            run -> run.solved().forEach(solved -> earlier.put(solved.group().name(), solved)));
  }

  /** The strategy's objections to a group, if it has any. */
  static Optional<GroupRun.Failed> refusal(InstalledStrategy installed, Group group) {
    List<String> objections =
        Guarded.call(
            () ->
                List.copyOf(
                    new ActiveItems(asStrategiesMeetIt(group))
                        .group()
                        .map(active -> forGoalsOf(active, installed.strategy()).objections(active))
                        .orElse(List.of())),
            cause -> List.of("It failed while looking at the group: " + cause + "."));
    if (objections.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        listing(
            group,
            "The strategy '"
                + installed.name()
                + "' cannot be used on group "
                + group.name()
                + ". Choose another, or change the model:",
            objections));
  }

  private static GroupRun.Failed listing(Group group, String heading, List<String> objections) {
    List<String> lines = new ArrayList<>(List.of(heading));
    objections.stream().limit(OBJECTIONS_SHOWN).forEach(lines::add);
    if (objections.size() > OBJECTIONS_SHOWN) {
      lines.add("And " + (objections.size() - OBJECTIONS_SHOWN) + " more.");
    }
    return new GroupRun.Failed(group, String.join("\n  ", lines));
  }

  GroupRun solve(Simulator simulator, Stage stage) {
    Group group = simulator.group();
    List<String> impossible = ImpossibleCaps.of(simulator.withGroup(asStrategiesMeetIt(group)));
    if (!impossible.isEmpty()) {
      return withoutLevels(group, impossible);
    }
    return Guarded.call(
        () ->
            group.forecasting().isPresent()
                ? new Planning(simulator, options).optimise(this, stage)
                : solveOrThrow(simulator, stage),
        cause -> failure(group, cause));
  }

  GroupRun.Failed failure(Group group, String cause) {
    return new GroupRun.Failed(
        group,
        "The strategy '"
            + installed.name()
            + "' failed on group "
            + group.name()
            + ": "
            + cause
            + ".");
  }

  /**
   * What a strategy said.
   *
   * @param policy rounded
   * @param proposal with anything that the analyst should know in its conclusion
   * @param iterations its steps
   */
  record Answer(Policy policy, Proposal proposal, List<Iteration> iterations) {}

  /**
   * Asks the strategy about a steady group. A backtest must not start from an earlier run, which
   * saw its future.
   */
  Answer search(Simulator simulator, Stage stage, boolean onlyGaps, boolean warm) {
    Group group = simulator.group();
    boolean ignoresTerms = group.hasTerms() && !installed.strategy().honoursTerms();
    var search =
        new Search(
            (ignoresTerms ? simulator.withGroup(group.withoutTerms()) : simulator).fork("search"),
            settings,
            options.effort(),
            Optional.ofNullable(earlier.get(group.name())).filter(run -> warm),
            stage,
            onlyGaps);
    Proposal proposal =
        told(
            search.propose(forGoalsOf(group, installed.strategy())),
            StandInGoals.areNeeded(installed.strategy(), group) ? STOOD_IN : "");
    return new Answer(
        proposal
            .best()
            .policy()
            .withLevels(index -> group.item(index).round(proposal.best().policy().get(index))),
        told(proposal, ignoresTerms ? TERMS_IGNORED : ""),
        search.iterations());
  }

  /** A proposal whose conclusion begins with some more sentences. */
  static Proposal told(Proposal proposal, String news) {
    return new Proposal(
        proposal.best(),
        (news + " " + proposal.conclusion()).strip(),
        proposal.figures(),
        proposal.curves());
  }

  private GroupRun solveOrThrow(Simulator simulator, Stage stage) {
    Group group = simulator.group();
    boolean calibrates = request.calibrate() || StandInGoals.areNeeded(installed.strategy(), group);
    double searched = calibrates ? SEARCH_SHARE / 2 : SEARCH_SHARE;
    Answer answer =
        search(simulator, stage.part(0, searched, "Optimising " + group.name()), false, true);
    Policy policy = answer.policy();
    if (calibrates) {
      // On the streams of a strategy that calibrates itself, so that the two compare fairly.
      var calibration =
          new Search(
              simulator.fork("search"),
              Map.of(),
              options.effort(),
              Optional.empty(),
              stage.part(searched, SEARCH_SHARE, "Calibrating " + group.name()),
              false);
      policy = calibration.propose(calibration.calibrating(policy)).best().policy();
    }
    Policy lifted = lifted(group, policy);
    Policy cut = lifted.withLevels(index -> Ceilings.cut(group.item(index), lifted.get(index)));
    GroupRun.Solved checked =
        new Check(simulator, options)
            .of(
                cut,
                told(
                    told(answer.proposal(), cut.equals(lifted) ? "" : CUT),
                    lifted.equals(policy) ? "" : LIFTED),
                answer.iterations(),
                stage.part(SEARCH_SHARE, 1, "Checking " + group.name()));
    List<String> impossible = ImpossibleCaps.shownBy(checked);
    return impossible.isEmpty() ? checked : withoutLevels(group, impossible);
  }

  private static GroupRun.Failed withoutLevels(Group group, List<String> reasons) {
    return listing(
        group, "Group " + group.name() + " has no levels that keep its targets:", reasons);
  }

  private static Strategy forGoalsOf(Group group, Strategy strategy) {
    return StandInGoals.areNeeded(strategy, group) ? new StandInGoals(strategy) : strategy;
  }

  /** Near enough for its objections, without the work of a forecast. */
  private static Group asStrategiesMeetIt(Group group) {
    return group.forecasting().isEmpty()
        ? group
        : StandIns.of(
            group,
            index -> {
              Item item = group.item(index);
              return StandIns.of(
                  item,
                  item.demand(),
                  StandIns.size(StandIns.dispersion(item), item.size().isWholeUnits()));
            });
  }

  private static Policy lifted(Group group, Policy policy) {
    return policy.withLevels(index -> Floors.lift(group, group.item(index), policy.get(index)));
  }
}
