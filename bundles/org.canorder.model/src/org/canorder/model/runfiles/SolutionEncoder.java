package org.canorder.model.runfiles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Costs;
import org.canorder.core.result.Curve;
import org.canorder.core.result.Figure;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.Iteration;
import org.canorder.core.result.Proposal;
import org.canorder.core.result.Replenishments;
import org.canorder.core.result.SimulationResult;
import org.canorder.core.run.Baseline;
import org.canorder.core.run.GroupRun;
import org.canorder.model.run.BaselineRecord;
import org.canorder.model.run.CostsRecord;
import org.canorder.model.run.CurveRecord;
import org.canorder.model.run.FigureRecord;
import org.canorder.model.run.FigureSetRecord;
import org.canorder.model.run.HeadingRecord;
import org.canorder.model.run.ItemRecord;
import org.canorder.model.run.IterationRecord;
import org.canorder.model.run.LevelsRecord;
import org.canorder.model.run.ProposalRecord;
import org.canorder.model.run.ReplenishmentsRecord;
import org.canorder.model.run.RunFactory;
import org.canorder.model.run.SolutionRecord;

/** Turns one solved group into its record. */
final class SolutionEncoder {
  private static final RunFactory RECORDS = RunFactory.eINSTANCE;

  private record Heading(String name, Figure.Kind kind) {}

  private final GroupRun.Solved solved;
  private final SolutionRecord solution = RECORDS.createSolutionRecord();
  private final Map<List<Heading>, Integer> figureSets = new HashMap<>();

  SolutionEncoder(GroupRun.Solved solved) {
    this.solved = solved;
  }

  /** Throws {@link IllegalArgumentException} if a list does not match the group's items. */
  SolutionRecord encode() {
    SimulationResult check = solved.check();
    requireOneAnItem(check.items().size());
    requireOneAnItem(solved.policy().size());
    solution.setYears(check.years());
    solution.setOrders(check.orders());
    solution.setReplicationCosts(
        check.replicationCosts().stream().mapToDouble(Double::doubleValue).toArray());
    solution.setReviewYears(solved.policy().reviewInterval());
    solution.setCosts(costs(check.costs()));
    for (int index = 0; index < check.items().size(); index++) {
      solution.getItems().add(item(index));
    }
    solved.baseline().map(this::baseline).ifPresent(solution::setBaseline);
    solution.setProposal(proposal(solved.proposal()));
    for (Iteration iteration : solved.iterations()) {
      IterationRecord record = RECORDS.createIterationRecord();
      record.setPhase(iteration.phase());
      record.setReviewYears(iteration.candidate().policy().reviewInterval());
      record.getItems().addAll(rows(iteration.candidate()));
      solution.getIterations().add(record);
    }
    solved
        .planned()
        .ifPresent(planned -> solution.setPlan(PlanEncoder.encode(planned, solved.group())));
    return solution;
  }

  private ItemRecord item(int index) {
    ItemResult result = solved.check().items().get(index);
    ItemRecord record = RECORDS.createItemRecord();
    record.setName(solved.group().item(index).name());
    record.setLevels(solved.policy().get(index));
    record.setVerdict(result.verdict());
    record.setStockoutProbability(result.stockoutProbability());
    record.setFillRate(result.fillRate());
    result.cycleServiceLevel().ifPresent(record::setCycleServiceLevel);
    record.setMeanStock(result.meanStock());
    record.setCosts(costs(result.costs()));
    record.setReplenishments(replenishments(result.replenishments()));
    return record;
  }

  private static CostsRecord costs(Costs costs) {
    CostsRecord record = RECORDS.createCostsRecord();
    record.setTotal(costs.total());
    record.setHolding(costs.holding());
    record.setOrdering(costs.ordering());
    record.setShortage(costs.shortage());
    return record;
  }

  private static ReplenishmentsRecord replenishments(Replenishments orders) {
    ReplenishmentsRecord record = RECORDS.createReplenishmentsRecord();
    record.setAlone(orders.alone());
    record.setTriggered(orders.triggered());
    record.setJoined(orders.joined());
    orders.joinedShare().ifPresent(record::setJoinedShare);
    orders.triggerPosition().ifPresent(record::setTriggerPosition);
    orders.joinPosition().ifPresent(record::setJoinPosition);
    return record;
  }

  private BaselineRecord baseline(Baseline baseline) {
    BaselineRecord record = RECORDS.createBaselineRecord();
    record.setCost(baseline.cost());
    record.setSaving(baseline.saving());
    record.setReviewYears(baseline.policy().reviewInterval());
    record.getItems().addAll(rows(Candidate.of(baseline.policy())));
    return record;
  }

  private ProposalRecord proposal(Proposal proposal) {
    ProposalRecord record = RECORDS.createProposalRecord();
    record.setConclusion(proposal.conclusion());
    record.setReviewYears(proposal.best().policy().reviewInterval());
    record.getItems().addAll(rows(proposal.best()));
    proposal.figures().forEach(figure -> record.getFigures().add(figure(figure)));
    proposal.curves().forEach(curve -> record.getCurves().add(curve(curve)));
    return record;
  }

  private static FigureRecord figure(Figure figure) {
    FigureRecord record = RECORDS.createFigureRecord();
    record.setName(figure.name());
    record.setKind(figure.kind());
    record.setValue(figure.value());
    return record;
  }

  private static CurveRecord curve(Curve curve) {
    CurveRecord record = RECORDS.createCurveRecord();
    record.setName(curve.name());
    record.setAxis(curve.axis());
    record.setValues(curve.points().stream().mapToDouble(Curve.Point::value).toArray());
    record.setCosts(curve.points().stream().mapToDouble(Curve.Point::cost).toArray());
    return record;
  }

  private List<LevelsRecord> rows(Candidate candidate) {
    requireOneAnItem(candidate.policy().size());
    List<LevelsRecord> rows = new ArrayList<>();
    for (int index = 0; index < candidate.policy().size(); index++) {
      LevelsRecord row = RECORDS.createLevelsRecord();
      row.setName(solved.group().item(index).name());
      row.setLevels(candidate.policy().get(index));
      if (!candidate.estimatedCosts().isEmpty()) {
        row.setEstimatedCost(candidate.estimatedCosts().get(index));
      }
      if (!candidate.itemFigures().isEmpty()) {
        List<Figure> figures = candidate.itemFigures().get(index);
        List<Heading> headings =
            figures.stream().map(figure -> new Heading(figure.name(), figure.kind())).toList();
        row.setFigureSet(figureSets.computeIfAbsent(headings, this::addFigureSet));
        row.setFigures(figures.stream().mapToDouble(Figure::value).toArray());
      }
      rows.add(row);
    }
    return rows;
  }

  private int addFigureSet(List<Heading> headings) {
    FigureSetRecord set = RECORDS.createFigureSetRecord();
    for (Heading heading : headings) {
      HeadingRecord record = RECORDS.createHeadingRecord();
      record.setName(heading.name());
      record.setKind(heading.kind());
      set.getHeadings().add(record);
    }
    solution.getFigureSets().add(set);
    return solution.getFigureSets().size() - 1;
  }

  private void requireOneAnItem(int count) {
    if (count != solved.group().size()) {
      throw new IllegalArgumentException(
          "It has results for " + count + " items, and inputs for " + solved.group().size());
    }
  }
}
