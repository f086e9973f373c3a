package org.canorder.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.canorder.core.DemandSize;
import org.canorder.core.Group;
import org.canorder.core.GroupTerms;
import org.canorder.core.Item;
import org.canorder.core.ItemTerms;
import org.canorder.core.ServiceGoal;
import org.canorder.core.UnmetDemand;

/** Seeded groups in which spare parts stand beside goods that sell by the minute. */
public final class MixedProblems {
  private static final double[] FILL_RATES = {0.9, 0.95, 0.98, 0.99, 0.999};

  private final RandomProblems draws;
  private final SplittableRandom random;

  public MixedProblems(long seed) {
    draws = new RandomProblems(seed);
    random = new SplittableRandom(~seed);
  }

  /** The first item has so many times the demands of the last, and the others lie between. */
  public Group group(int mostItems, double ratio, boolean withTerms, UnmetDemand unmetDemand) {
    int count = 2 + random.nextInt(mostItems - 1);
    double slowest = draws.between(0.2, 2);
    List<Item> items = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      double place = index == count - 1 ? 0 : random.nextDouble();
      items.add(item("I" + index, slowest * Math.pow(ratio, index == 0 ? 1 : place)));
    }
    Group group = new Group("Mixed", draws.between(20, 1000), items).withUnmetDemand(unmetDemand);
    return withTerms ? withTerms(group) : group;
  }

  /** What sells faster tends to be cheaper. */
  private Item item(String name, double demands) {
    DemandSize size = random.nextBoolean() ? DemandSize.UNIT : draws.size();
    double holdingCost = draws.between(5, 500) / Math.pow(demands, 0.35) / size.mean();
    ServiceGoal goal =
        random.nextInt(4) == 0
            ? ServiceGoal.ofStockoutProbability(draws.between(0.02, 0.3))
            : ServiceGoal.ofFillRate(FILL_RATES[random.nextInt(FILL_RATES.length)]);
    return new Item(
        name,
        demands * size.mean(),
        size,
        holdingCost,
        draws.between(1, 40),
        draws.between(2, 180) / Group.DAYS_A_YEAR,
        goal);
  }

  private Group withTerms(Group group) {
    List<Item> items = group.items().stream().map(this::withTerms).toList();
    double valueADay = group.withItems(items).turnover() / Group.DAYS_A_YEAR;
    double dearestPack =
        items.stream()
            .mapToDouble(
                item ->
                    Math.max(item.size().mean(), item.terms().packSize())
                        * item.terms().unitPrice())
            .max()
            .orElseThrow();
    return group
        .withItems(items)
        .withTerms(
            new GroupTerms(
                maybe(valueADay * draws.between(2, 30)),
                maybe(dearestPack + valueADay * draws.between(5, 60)),
                maybe(Math.rint(draws.between(1, 30)) / Group.DAYS_A_YEAR)));
  }

  /** A truck is filled by value. */
  private Item withTerms(Item item) {
    double aDay = Math.max(item.size().mean(), item.demand() / Group.DAYS_A_YEAR);
    double price = 4 * item.holdingCost();
    return item.withTerms(
        new ItemTerms(
            maybe(Math.ceil(aDay * draws.between(0.5, 8))),
            maybe(Math.ceil(aDay * draws.between(1, 10))),
            price,
            price,
            maybe(item.leadTime() * draws.between(0.1, 0.5))));
  }

  private double maybe(double value) {
    return random.nextInt(5) < 2 ? value : 0;
  }
}
