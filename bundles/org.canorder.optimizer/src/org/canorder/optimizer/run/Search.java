package org.canorder.optimizer.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Policy;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Figure;
import org.canorder.core.result.ItemResult;
import org.canorder.core.result.Iteration;
import org.canorder.core.result.Proposal;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.GroupRun;
import org.canorder.optimizer.SafeLevels;
import org.canorder.optimizer.Setting;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.StrategyContext;
import org.canorder.optimizer.WarmStart;
import org.canorder.simulator.Simulator;

/** One strategy's work on one group, as the strategy sees it. */
final class Search implements StrategyContext {
  private final Group whole;
  private final ActiveItems active;
  private final Map<String, String> settings;
  private final Effort effort;
  private final Simulator simulator;
  private final Stage stage;
  private final boolean onlyGaps;
  private final Map<String, WarmStart> warmStarts = new HashMap<>();
  private final List<Iteration> iterations = Collections.synchronizedList(new ArrayList<>());

  Search(
      Simulator simulator,
      Map<String, String> settings,
      Effort effort,
      Optional<GroupRun.Solved> earlier,
      Stage stage,
      boolean onlyGaps) {
    this.onlyGaps = onlyGaps;
    whole = simulator.group();
    active = new ActiveItems(whole);
    this.settings = settings;
    this.effort = effort;
    this.simulator = active.group().map(simulator::withGroup).orElse(simulator);
    this.stage = stage;
    earlier.ifPresent(this::remember);
  }

  /** The strategy's proposal for all items of the group. Whatever the strategy throws gets out. */
  Proposal propose(Strategy strategy) {
    if (active.group().isEmpty()) {
      return new Proposal(
          Candidate.of(active.widen(new Policy(List.of()))),
          "No item has any demand.",
          List.of(),
          List.of());
    }
    stage.progress(0);
    Proposal proposal = required(strategy.optimize(simulator.group(), this));
    return new Proposal(
        active.widen(proposal.best()),
        Objects.requireNonNullElse(proposal.conclusion(), ""),
        proposal.figures(),
        proposal.curves());
  }

  /** What a strategy returned, which an outsider's may have left null. */
  static Proposal required(Proposal proposal) {
    return Optional.ofNullable(proposal)
        .orElseThrow(() -> new IllegalArgumentException("it returned no proposal"));
  }

  /** A strategy that calibrates a policy for all items of the group, and does nothing else. */
  Strategy calibrating(Policy policy) {
    return (group, context) -> Proposal.of(SafeLevels.of(active.narrow(policy), context, 0));
  }

  List<Iteration> iterations() {
    return List.copyOf(iterations);
  }

  @Override
  public <T> T get(Setting<T> setting) {
    return Optional.ofNullable(settings.get(setting.name()))
        .flatMap(setting::parse)
        .orElseThrow(
            () -> new IllegalArgumentException("it did not declare its setting " + setting.name()));
  }

  @Override
  public Effort effort() {
    return effort;
  }

  @Override
  public Simulator simulator() {
    return simulator;
  }

  @Override
  public Optional<WarmStart> warmStart(Item item) {
    return Optional.ofNullable(warmStarts.get(item.name()));
  }

  @Override
  public boolean wantsOnlyGaps() {
    return onlyGaps;
  }

  @Override
  public boolean isCancelled() {
    return stage.isCancelled();
  }

  @Override
  public void progress(double share) {
    stage.progress(share);
  }

  @Override
  public void report(Iteration iteration) {
    var widened =
        new Iteration(
            Objects.requireNonNullElse(iteration.phase(), ""), active.widen(iteration.candidate()));
    iterations.add(widened);
    stage.monitor().iteration(whole, widened);
  }

  private void remember(GroupRun.Solved earlier) {
    List<List<Figure>> figures = earlier.proposal().best().itemFigures();
    for (int index = 0; index < earlier.group().size(); index++) {
      Item item = earlier.group().item(index);
      if (item.demand() > 0) {
        Map<String, Double> byName =
            (figures.isEmpty() ? Stream.<Figure>empty() : figures.get(index).stream())
                .collect(Collectors.toMap(Figure::name, Figure::value, (first, second) -> first));
        warmStarts.put(
            item.name(),
            new WarmStart(
                item,
                earlier.policy().get(index),
                asStrategiesKnowIt(earlier.check().items().get(index)),
                byName));
      }
    }
  }

  /** Strategies that were built for the first release know four verdicts. */
  private static ItemResult asStrategiesKnowIt(ItemResult result) {
    return result.verdict() == Verdict.UNJUDGED ? result.withVerdict(Verdict.TOO_CLOSE) : result;
  }
}
