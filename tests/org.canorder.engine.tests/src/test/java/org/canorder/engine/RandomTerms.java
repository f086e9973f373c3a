package org.canorder.engine;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.GroupTerms;
import org.canorder.core.Item;
import org.canorder.core.ItemTerms;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.UnmetDemand;

/** Seeded supplier's terms that matter for a group and do not contradict each other. */
final class RandomTerms {
  private final SplittableRandom random;

  RandomTerms(long seed) {
    random = new SplittableRandom(seed);
  }

  Group impose(Group group) {
    List<Item> items = group.items().stream().map(this::impose).toList();
    double usualValue =
        items.stream().mapToDouble(item -> 4 * item.size().mean() * item.terms().unitPrice()).sum();
    double usualLoad =
        items.stream().mapToDouble(item -> 4 * item.size().mean() * item.terms().unitLoad()).sum();
    double heaviestPack =
        items.stream()
            .mapToDouble(
                item ->
                    Math.max(item.size().step(), item.terms().packSize()) * item.terms().unitLoad())
            .max()
            .orElseThrow();
    return group
        .withItems(items)
        .withTerms(
            new GroupTerms(
                maybe(usualValue * random.nextDouble(0.3, 2)),
                maybe(heaviestPack + usualLoad * random.nextDouble(0.2, 1)),
                maybe(random.nextDouble(0.01, 0.1))));
  }

  /** A group and a policy for it. */
  record Case(Group group, Policy policy) {}

  /** A random problem under any of the terms, with lost sales for every third seed. */
  static Case anyCase(long seed, int mostItems, double mostDemandsAYear) {
    var problems = new RandomProblems(seed);
    var terms = new RandomTerms(seed);
    Group free =
        problems
            .group(mostItems, mostDemandsAYear)
            .withUnmetDemand(seed % 3 == 0 ? UnmetDemand.LOST : UnmetDemand.BACKORDERED);
    Group group = terms.impose(free);
    // Without packs and minimums, caps and warning points take other paths through the engine.
    return terms.extend(seed % 5 == 0 ? withPricesOnly(group) : group, problems.policy(group));
  }

  /**
   * Adds cycle service levels, and perhaps caps on either side of S, free freight, warning points
   * on either side of c, and reviews of the policy's own.
   */
  Case extend(Group group, Policy policy) {
    double cappedShare = random.nextInt(3) / 2.0;
    double warnedShare = random.nextInt(3) / 2.0;
    List<Item> items =
        IntStream.range(0, group.size())
            .mapToObj(
                index ->
                    random.nextDouble() < cappedShare
                        ? capped(group.item(index), policy.get(index))
                        : group.item(index))
            .map(RandomTerms::withCycleServiceLevel)
            .toList();
    double fullValue =
        IntStream.range(0, group.size())
            .mapToDouble(
                index -> policy.get(index).triggerGap() * group.item(index).terms().unitPrice())
            .sum();
    double cycle =
        IntStream.range(0, group.size())
            .mapToDouble(index -> policy.get(index).triggerGap() / group.item(index).demand())
            .min()
            .orElseThrow();
    return new Case(
        group
            .withItems(items)
            .withTerms(
                group.terms().withFreeOrderValue(maybe(fullValue * random.nextDouble(0.4, 2)))),
        policy
            .withLevels(
                index ->
                    random.nextDouble() < warnedShare
                        ? warned(group.item(index), policy.get(index))
                        : policy.get(index))
            .withReviewInterval(maybe(maybe(cycle * random.nextDouble(0.2, 1.5)))));
  }

  /** The same group with lead times that do not vary. */
  static Group punctual(Group group) {
    return withTerms(
        group,
        terms ->
            new ItemTerms(
                terms.packSize(),
                terms.minQuantity(),
                terms.unitPrice(),
                terms.unitLoad(),
                0,
                terms.maxPosition()));
  }

  private static Group withPricesOnly(Group group) {
    return withTerms(group, terms -> new ItemTerms(0, 0, terms.unitPrice(), 0, 0))
        .withTerms(GroupTerms.NONE);
  }

  private static Group withTerms(Group group, UnaryOperator<ItemTerms> change) {
    return group.withItems(
        group.items().stream().map(item -> item.withTerms(change.apply(item.terms()))).toList());
  }

  private static Item withCycleServiceLevel(Item item) {
    ServiceGoal goal = item.goal();
    return item.withGoal(
        new ServiceGoal(
            goal.maxStockoutProbability(),
            goal.fillRate(),
            goal.shortageCost(),
            goal.backorderCost(),
            OptionalDouble.of(0.9)));
  }

  private Item capped(Item item, Levels levels) {
    double line = Math.max(item.terms().leastLine(), item.size().step());
    double cap =
        levels.orderUpTo()
            + random.nextDouble(-1.2, 1) * levels.triggerGap()
            + random.nextDouble() * line;
    return item.withTerms(
        item.terms().withMaxPosition(Math.ceil(Math.max(cap, Math.max(1, line)))));
  }

  private Levels warned(Item item, Levels levels) {
    return item.round(
        levels.withWarningPoint(
            Math.min(
                levels.orderUpTo(),
                levels.mustOrder() + random.nextDouble(1.2) * levels.triggerGap())));
  }

  private Item impose(Item item) {
    double size = item.size().mean();
    return item.withTerms(
        new ItemTerms(
            maybe(Math.ceil(size * random.nextDouble(0.5, 8))),
            maybe(Math.ceil(size * random.nextDouble(1, 10))),
            4 * item.holdingCost(),
            random.nextDouble(0.5, 2) / size,
            maybe(item.leadTime() * random.nextDouble(0.1, 0.6))));
  }

  private double maybe(double value) {
    return random.nextBoolean() ? value : 0;
  }
}
