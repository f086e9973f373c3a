package org.canorder.engine;

import java.util.List;
import java.util.SplittableRandom;
import org.canorder.core.Group;
import org.canorder.core.GroupTerms;
import org.canorder.core.Item;
import org.canorder.core.ItemTerms;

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
