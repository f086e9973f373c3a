package org.canorder.model.tests;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.input.InputException;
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
import org.canorder.core.result.Verdict;
import org.canorder.core.run.Baseline;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Method;
import org.canorder.core.run.Run;
import org.canorder.model.EngineGroups;
import org.canorder.model.inventory.InventoryFactory;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.model.values.Column;
import org.canorder.model.values.ModelLimits;

/** Seeded models and runs, full of awkward text and numbers. */
final class RandomInputs {
  private static final String[] PIECES =
      ("a|007| |\t|\n|\r|\r\n|\"|'|<b>|&|&amp;|]]>|=1+1|ş|İ|😀|\0|\7|\u0085|\u2028|\uFEFF|\uFFFF"
              + "|\uD800|\uDC00|_|_x0041_|_x0041|x0041_|$1|\\|%s|#")
          .split("\\|");
  private static final Double[] EDGES = {
    0.0, -0.0, 1.0, 0.5, 2.0, 1e-9, 1e7, 1e12, 1e15, 0.1 + 0.2, Double.MIN_VALUE, Double.MAX_VALUE
  };

  private final SplittableRandom random;

  RandomInputs(long seed) {
    random = new SplittableRandom(seed);
  }

  /** A model with anything in any cell. */
  Model anyModel() {
    Model model = InventoryFactory.eINSTANCE.createModel();
    model.setName(text());
    model.setCurrency(text());
    for (String groupName : some(this::text)) {
      ModelGroup group = Samples.addGroup(model, groupName);
      for (String itemName : some(this::text)) {
        ModelItem item = Samples.addItem(group, itemName);
        Stream.of(Column.values()).forEach(column -> scramble(item, column));
      }
    }
    return model;
  }

  /** A valid model with a few cells changed. */
  Model nearlyValidModel() {
    Model model = Samples.model("");
    for (int edit = 0; edit < 4; edit++) {
      scramble(model.getGroups().get(0).getItems().get(0), oneOf(Column.values()));
    }
    return model;
  }

  /** A run of some of the groups of a valid model. */
  StoredRun run() throws InputException {
    Model model = Samples.model("");
    for (int index = 0; index < 2; index++) {
      ModelGroup group = Samples.addGroup(model, index + text());
      for (int item = random.nextInt(3); item >= 0; item--) {
        Samples.addItem(group, item + text());
      }
    }
    List<GroupRun> groups = new ArrayList<>();
    for (Group group : EngineGroups.of(model, "")) {
      maybe(() -> random.nextInt(4) == 0 ? new GroupRun.Failed(group, text()) : solved(group))
          .ifPresent(groups::add);
    }
    Method method =
        new Method(
            text(),
            text(),
            text(),
            Map.of(text(), text()),
            random.nextBoolean(),
            random.nextBoolean());
    Run run =
        new Run(
            method,
            random.nextLong(),
            oneOf(Effort.values()),
            random.nextBoolean(),
            Duration.ofNanos(random.nextLong(Long.MAX_VALUE / 4)),
            groups);
    return new StoredRun(model, run, text(), text());
  }

  private void scramble(ModelItem item, Column column) {
    if (random.nextInt(4) == 0) {
      column.clear(item);
    } else if (column.kind() == Column.Kind.CHOICE) {
      column.set(item, oneOf(column.words().orElseThrow().values().toArray()));
    } else {
      column.set(item, column.kind().isNumeric() ? number() : text());
    }
  }

  /** Any result for a group. */
  GroupRun.Solved solved(Group group) {
    int items = group.size();
    return new GroupRun.Solved(
        group,
        policy(items),
        new SimulationResult(
            random.nextInt(2, 1000),
            costs(),
            estimate(),
            list(items, this::result),
            some(this::simulated)),
        new Proposal(candidate(items), text(), some(this::figure), some(this::curve)),
        some(() -> new Iteration(text(), candidate(items))),
        maybe(() -> new Baseline(policy(items), estimate(), estimate())));
  }

  private ItemResult result() {
    Replenishments orders =
        new Replenishments(
            estimate(),
            estimate(),
            estimate(),
            maybe(this::estimate),
            maybe(this::estimate),
            maybe(this::estimate));
    return new ItemResult(
        costs(),
        estimate(),
        estimate(),
        estimate(),
        orders,
        oneOf(Verdict.values()),
        maybe(this::estimate));
  }

  private Candidate candidate(int items) {
    return new Candidate(
        policy(items),
        list(random.nextBoolean() ? items : 0, this::finite),
        list(random.nextBoolean() ? items : 0, () -> some(this::figure)));
  }

  private Policy policy(int items) {
    return Policy.of(items, item -> levels())
        .withReviewInterval(maybe(random::nextDouble).orElse(0.0));
  }

  private Levels levels() {
    var three = new Levels(-random.nextDouble(), random.nextDouble(), 1 + random.nextInt(9));
    return maybe(random::nextDouble).map(three::withWarningPoint).orElse(three);
  }

  private Curve curve() {
    return new Curve(text(), text(), some(() -> new Curve.Point(finite(), finite())));
  }

  private Figure figure() {
    return new Figure(text(), oneOf(Figure.Kind.values()), finite());
  }

  private Costs costs() {
    return new Costs(estimate(), estimate(), estimate(), estimate());
  }

  private Estimate estimate() {
    return new Estimate(simulated(), simulated(), simulated());
  }

  private double simulated() {
    double figure = finite() % ModelLimits.LARGEST_RESULT;
    return Math.abs(figure) < 1 / ModelLimits.LARGEST_RESULT ? 0 : figure;
  }

  private double number() {
    return random.nextInt(10) == 0
        ? oneOf(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY)
        : finite();
  }

  private double finite() {
    return switch (random.nextInt(3)) {
      case 0 -> oneOf(EDGES);
      case 1 -> Math.pow(10, random.nextDouble(-11, 17));
      default -> Math.scalb(random.nextDouble(-1, 1), random.nextInt(-1070, 1020));
    };
  }

  private String text() {
    return String.join("", some(() -> oneOf(PIECES)));
  }

  @SafeVarargs
  private <T> T oneOf(T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private <T> Optional<T> maybe(Supplier<T> value) {
    return random.nextInt(3) == 0 ? Optional.empty() : Optional.of(value.get());
  }

  private <T> List<T> some(Supplier<T> element) {
    return list(random.nextInt(4), element);
  }

  private static <T> List<T> list(int size, Supplier<T> element) {
    return Stream.generate(element).limit(size).toList();
  }
}
