package org.canorder.cli.output;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Costs;
import org.canorder.core.result.Curve;
import org.canorder.core.result.Figure;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.Proposal;
import org.canorder.core.result.Replenishments;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.Achieved;
import org.canorder.core.run.Baseline;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Planned;
import org.canorder.core.run.Run;
import org.canorder.core.run.Scorecard;
import org.canorder.report.Words;
import org.canorder.report.run.HeldOutSummary;
import org.canorder.report.run.RunSummary;
import org.canorder.report.run.WarehouseFigures;
import org.canorder.report.run.WarehouseSummary;
import org.canorder.tables.policy.PolicyTables;

/** Everything in a run but the time it took, which would keep the output from repeating. */
public final class RunJson {
  private RunJson() {}

  /** The whole run as one object. */
  public static Json of(Run run) {
    Json settings = new Json();
    run.method().settings().forEach(settings::put);
    WarehouseFigures warehouse = new WarehouseSummary(run, Console.LOCALE).total();
    Json verdicts = new Json();
    for (Verdict verdict : Verdict.values()) {
      verdicts.put(Words.id(verdict), run.count(verdict));
    }
    return new Json()
        .put("held_out", heldOut(run))
        .putTexts("evidence", new HeldOutSummary(run, "", Console.LOCALE).lead(Console.MEDIUM))
        .put("strategy", run.method().strategyId())
        .put("strategy_name", run.method().strategyName())
        .put("plugin", run.method().plugin())
        .put("settings", settings)
        .put("calibrated", run.method().calibrated())
        .put("warm_started", run.method().warmStarted())
        .put("effort", Words.id(run.effort()))
        .put("seed", run.seed())
        .put("stopped_early", run.stoppedEarly())
        .put("cost", run.cost())
        .put("estimated_cost", run.estimatedCost())
        .put("saving", run.saving().map(Json::of))
        .put("saving_share", run.savingShare().map(Json::of))
        .put("stock_value", warehouse.stockValue())
        .put("orders_a_year", OptionalDouble.of(warehouse.orders()))
        .put("verdicts", verdicts)
        .put("groups", run.solved().stream().map(RunJson::group))
        .put("failed_groups", run.failed().stream().map(RunJson::failure));
  }

  private static Optional<Json> heldOut(Run run) {
    return run.solved().stream()
        .flatMap(group -> HeldOutSummary.of(group).stream())
        .findFirst()
        .map(
            first ->
                withScore(
                    new Json().put("from", first.from().toString()).put("days", first.days()),
                    Scorecard.heldOut(run).orElseThrow()));
  }

  private static Json withScore(Json json, Scorecard score) {
    return json.put("fill_rate", score.fillRate())
        .put("mean_fill_rate", score.meanFillRate())
        .put("items_sold", score.itemsSold())
        .put("items_on_target", score.itemsOnTarget())
        .put("stock_units", score.stockUnits())
        .put("stock_value", score.stockValue())
        .put("orders_a_year", score.orders())
        .put("cost", score.cost());
  }

  private static Json planned(Group group, Planned planned) {
    return new Json()
        .put("from", planned.outlook().start().toString())
        .putTexts("plugins", planned.outsideMethods())
        .put(
            "held_out",
            planned
                .heldOut()
                .map(
                    achieved ->
                        withScore(new Json(), Scorecard.of(List.of(group), List.of(achieved)))));
  }

  /** A group without levels, and the reason. */
  public static Json failure(GroupRun.Failed run) {
    return new Json().put("group", run.group().name()).put("reason", run.reason());
  }

  private static Json group(GroupRun.Solved run) {
    Group group = run.group();
    Json json = new Json().put("group", group.name()).put("years", run.check().years());
    return withCosts(json, run.check().costs())
        .put("estimated_cost", run.proposal().best().estimatedCost())
        .put("orders", run.check().orders())
        .put("stock_value", WarehouseFigures.of(run).stockValue())
        .put("items", eachItem(group, index -> item(run, index)))
        .put("baseline", run.baseline().map(baseline -> baseline(group, baseline)))
        .put("proposal", proposal(group, run.proposal()))
        .put(
            "iterations",
            run.iterations().stream()
                .map(step -> with(new Json().put("phase", step.phase()), group, step.candidate())))
        .put("unmet_demand", Words.id(group.unmetDemand()))
        .put("plan", run.planned().map(planned -> planned(group, planned)));
  }

  private static Json item(GroupRun.Solved run, int index) {
    ItemResult result = run.check().items().get(index);
    ServiceGoal goal = run.group().item(index).goal();
    Replenishments orders = result.replenishments();
    return withCosts(levels(run.group(), run.policy(), index), result.costs())
        .put("estimated_cost", RunSummary.estimatedCost(run.proposal().best(), index))
        .put("stockout_probability", result.stockoutProbability())
        .put("target_stockout_probability", goal.maxStockoutProbability())
        .put("fill_rate", result.fillRate())
        .put("target_fill_rate", goal.fillRate())
        .put("verdict", Words.id(result.verdict()))
        .put("mean_stock", result.meanStock())
        .put("orders_alone", orders.alone())
        .put("orders_triggered", orders.triggered())
        .put("orders_joined", orders.joined())
        .put("joined_share", orders.joinedShare().map(Json::of))
        .put("trigger_position", orders.triggerPosition().map(Json::of))
        .put("join_position", orders.joinPosition().map(Json::of))
        .put(
            "held_out_fill_rate",
            soldHeldOut(run, index).mapToDouble(Achieved.Service::fillRate).findAny())
        .put("cycle_service_level", result.cycleServiceLevel().map(Json::of))
        .put("target_cycle_service_level", goal.cycleServiceLevel())
        .put(
            "held_out_cycle_service_level",
            soldHeldOut(run, index)
                .flatMapToDouble(service -> service.cycleServiceLevel().stream())
                .findAny());
  }

  private static Stream<Achieved.Service> soldHeldOut(GroupRun.Solved run, int index) {
    return HeldOutSummary.of(run).stream()
        .map(achieved -> achieved.items().get(index))
        .filter(service -> service.units() > 0);
  }

  private static Json baseline(Group group, Baseline baseline) {
    return new Json()
        .put("cost", baseline.cost())
        .put("saving", baseline.saving())
        .put("saving_share", baseline.savingShare())
        .put("items", eachItem(group, index -> levels(group, baseline.policy(), index)));
  }

  private static Json proposal(Group group, Proposal proposal) {
    return with(new Json().put("conclusion", proposal.conclusion()), group, proposal.best())
        .put("figures", figures(proposal.figures()))
        .put("curves", proposal.curves().stream().map(RunJson::curve));
  }

  private static Json curve(Curve curve) {
    return new Json()
        .put("name", curve.name())
        .put("axis", curve.axis())
        .put(
            "points",
            curve.points().stream()
                .map(point -> new Json().put("value", point.value()).put("cost", point.cost())));
  }

  private static Json with(Json json, Group group, Candidate candidate) {
    List<List<Figure>> figures = candidate.itemFigures();
    IntFunction<Json> item =
        index ->
            levels(group, candidate.policy(), index)
                .put("estimated_cost", RunSummary.estimatedCost(candidate, index))
                .put("figures", figures(figures.isEmpty() ? List.of() : figures.get(index)));
    return json.put("estimated_cost", candidate.estimatedCost())
        .put("items", eachItem(group, item));
  }

  private static Json withCosts(Json json, Costs costs) {
    return json.put("cost", costs.total())
        .put("cost_of_holding", costs.holding())
        .put("cost_of_ordering", costs.ordering())
        .put("cost_of_shortage", costs.shortage());
  }

  private static Json levels(Group group, Policy policy, int index) {
    Levels levels = policy.get(index);
    return new Json()
        .put("item", group.item(index).name())
        .put("must_order", levels.mustOrder())
        .put("can_order", levels.canOrder())
        .put("order_up_to", levels.orderUpTo())
        .put("warning_point", PolicyTables.warningPoint(levels))
        .put("review_days", PolicyTables.reviewDays(group, policy));
  }

  private static Json figures(List<Figure> figures) {
    Json json = new Json();
    figures.forEach(figure -> json.put(figure.name(), figure.value()));
    return json;
  }

  private static Stream<Json> eachItem(Group group, IntFunction<Json> item) {
    return IntStream.range(0, group.size()).mapToObj(item);
  }
}
