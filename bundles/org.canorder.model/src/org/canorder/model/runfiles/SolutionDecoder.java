package org.canorder.model.runfiles;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Costs;
import org.canorder.core.result.Curve;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Figure;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.Iteration;
import org.canorder.core.result.Proposal;
import org.canorder.core.result.Replenishments;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.run.Baseline;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Planned;
import org.canorder.model.run.BaselineRecord;
import org.canorder.model.run.CostsRecord;
import org.canorder.model.run.CurveRecord;
import org.canorder.model.run.HeadingRecord;
import org.canorder.model.run.ItemPlanRecord;
import org.canorder.model.run.ItemRecord;
import org.canorder.model.run.LevelsRecord;
import org.canorder.model.run.PlanRecord;
import org.canorder.model.run.ProposalRecord;
import org.canorder.model.run.ReplenishmentsRecord;
import org.canorder.model.run.SolutionRecord;
import org.canorder.model.values.ModelLimits;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** Turns the record of one solved group back into the engine's types. */
final class SolutionDecoder {
  private final SolutionRecord solution;
  private final Group group;
  private final List<String> itemNames;

  SolutionDecoder(SolutionRecord solution, Group group) {
    this.solution = solution;
    this.group = group;
    this.itemNames = group.items().stream().map(Item::name).toList();
  }

  /** Throws {@link IllegalArgumentException}, with the cause, if the parts do not fit together. */
  GroupRun.Solved decode() {
    List<ItemRecord> items = solution.getItems();
    requireTheGroupsItems(items.stream().map(ItemRecord::getName).toList());
    require(
        solution.getYears() > 1 && solution.getYears() <= ModelLimits.CHECK_YEARS,
        "No check has " + solution.getYears() + " years");
    requirePossible("replicationCosts", solution.getReplicationCosts());
    solution.eAllContents().forEachRemaining(SolutionDecoder::requirePossible);
    requirePossible(solution);
    SimulationResult check =
        new SimulationResult(
            solution.getYears(),
            costs(solution.getCosts()),
            solution.getOrders(),
            items.stream().map(SolutionDecoder::result).toList(),
            Arrays.stream(solution.getReplicationCosts()).boxed().toList());
    return new GroupRun.Solved(
        group,
        policy(items.stream().map(ItemRecord::getLevels).toList(), solution.getReviewYears()),
        check,
        proposal(solution.getProposal()),
        solution.getIterations().stream()
            .map(
                step ->
                    new Iteration(
                        step.getPhase(), candidate(step.getItems(), step.getReviewYears())))
            .toList(),
        Optional.ofNullable(solution.getBaseline()).map(this::baseline),
        Optional.ofNullable(solution.getPlan()).map(this::planned));
  }

  private Planned planned(PlanRecord plan) {
    require(group.forecasting().isPresent(), "It has a plan, but its demand is not forecast");
    requireTheGroupsItems(plan.getItems().stream().map(ItemPlanRecord::getName).toList());
    return PlanDecoder.decode(plan);
  }

  private static ItemResult result(ItemRecord item) {
    ReplenishmentsRecord orders = item.getReplenishments();
    return new ItemResult(
        costs(item.getCosts()),
        item.getStockoutProbability(),
        item.getFillRate(),
        item.getMeanStock(),
        new Replenishments(
            orders.getAlone(),
            orders.getTriggered(),
            orders.getJoined(),
            Optional.ofNullable(orders.getJoinedShare()),
            Optional.ofNullable(orders.getTriggerPosition()),
            Optional.ofNullable(orders.getJoinPosition())),
        item.getVerdict(),
        Optional.ofNullable(item.getCycleServiceLevel()));
  }

  private static Costs costs(CostsRecord costs) {
    return new Costs(
        costs.getTotal(), costs.getHolding(), costs.getOrdering(), costs.getShortage());
  }

  private Baseline baseline(BaselineRecord baseline) {
    return new Baseline(
        candidate(baseline.getItems(), baseline.getReviewYears()).policy(),
        baseline.getCost(),
        baseline.getSaving());
  }

  private Proposal proposal(ProposalRecord proposal) {
    return new Proposal(
        candidate(proposal.getItems(), proposal.getReviewYears()),
        proposal.getConclusion(),
        proposal.getFigures().stream()
            .map(figure -> new Figure(figure.getName(), figure.getKind(), figure.getValue()))
            .toList(),
        proposal.getCurves().stream().map(SolutionDecoder::curve).toList());
  }

  private static Curve curve(CurveRecord curve) {
    double[] values = curve.getValues();
    double[] costs = curve.getCosts();
    require(values.length == costs.length, "A curve does not have one cost for each value");
    return new Curve(
        curve.getName(),
        curve.getAxis(),
        IntStream.range(0, values.length)
            .mapToObj(index -> new Curve.Point(values[index], costs[index]))
            .toList());
  }

  private Candidate candidate(List<LevelsRecord> rows, double reviewYears) {
    requireTheGroupsItems(rows.stream().map(LevelsRecord::getName).toList());
    return new Candidate(
        policy(rows.stream().map(LevelsRecord::getLevels).toList(), reviewYears),
        rows.stream().map(LevelsRecord::getEstimatedCost).filter(Objects::nonNull).toList(),
        rows.stream().filter(row -> row.getFigures() != null).map(this::figures).toList());
  }

  private List<Figure> figures(LevelsRecord row) {
    int set = row.getFigureSet();
    require(set >= 0 && set < solution.getFigureSets().size(), "A figure set is missing");
    List<HeadingRecord> headings = solution.getFigureSets().get(set).getHeadings();
    double[] values = row.getFigures();
    require(values.length == headings.size(), "Figures do not match their headings");
    return IntStream.range(0, values.length)
        .mapToObj(
            at -> new Figure(headings.get(at).getName(), headings.get(at).getKind(), values[at]))
        .toList();
  }

  private static void requirePossible(EObject record) {
    for (EAttribute attribute : record.eClass().getEAllAttributes()) {
      if (record.eGet(attribute) instanceof Estimate figure) {
        requirePossible(attribute.getName(), figure.mean(), figure.low(), figure.high());
      } else if (record.eGet(attribute) instanceof Levels levels) {
        require(
            Math.max(-levels.mustOrder(), levels.orderUpTo()) <= ModelLimits.LARGEST_LEVEL,
            "A level is beyond the limit of " + ModelLimits.LARGEST_LEVEL);
      }
    }
  }

  private static void requirePossible(String name, double... figures) {
    for (double figure : figures) {
      double size = Math.abs(figure);
      if (Double.isNaN(size)
          || size > ModelLimits.LARGEST_RESULT
          || size > 0 && size < 1 / ModelLimits.LARGEST_RESULT) {
        throw new IllegalArgumentException("No simulation gives " + figure + " as " + name);
      }
    }
  }

  private void requireTheGroupsItems(List<String> names) {
    require(names.equals(itemNames), "Its results are not for the items of its inputs");
  }

  static Policy policy(List<Levels> levels, double reviewYears) {
    require(
        reviewYears == 0
            || reviewYears >= ModelLimits.SMALLEST / Group.DAYS_A_YEAR
                && reviewYears <= ModelLimits.LARGEST,
        "No policy has " + reviewYears + " years between reviews");
    return new Policy(levels, reviewYears);
  }

  static void require(boolean condition, String cause) {
    if (!condition) {
      throw new IllegalArgumentException(cause);
    }
  }
}
