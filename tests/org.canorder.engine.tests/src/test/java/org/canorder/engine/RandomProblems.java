package org.canorder.engine;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.canorder.core.DemandSize;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.SizeDistribution;

/** Seeded problems and policies of every kind. */
public final class RandomProblems {
  private final SplittableRandom random;

  public RandomProblems(long seed) {
    random = new SplittableRandom(seed);
  }

  public Group group(int mostItems, double mostDemandsAYear) {
    List<Item> items =
        IntStream.range(0, 1 + random.nextInt(mostItems))
            .mapToObj(index -> item("I" + index, mostDemandsAYear))
            .toList();
    return new Group("Random", between(5, 1000), items);
  }

  /** Levels near enough to the lead-time demand for stock-outs to be common. */
  Policy policy(Group group) {
    return Policy.of(
        group.size(),
        index -> {
          Item item = group.item(index);
          double mustOrder =
              item.demand() * item.leadTime()
                  + random.nextDouble(-1, 2) * item.demandDeviation(item.leadTime());
          double gap = item.size().mean() * between(0.5, 15);
          double share = Math.max(0, Math.min(1, random.nextDouble(-0.2, 1.2)));
          mustOrder = Math.max(mustOrder, group.leastMustOrder(item).orElse(mustOrder));
          return item.round(new Levels(mustOrder, mustOrder + share * gap, mustOrder + gap));
        });
  }

  private Item item(String name, double mostDemandsAYear) {
    DemandSize size = size();
    double holdingCost = between(2, 50) / size.mean();
    double leadTime = random.nextInt(8) == 0 ? 0 : between(0.01, 0.3);
    return new Item(
        name,
        between(2, mostDemandsAYear) * size.mean(),
        size,
        holdingCost,
        between(1, 40),
        leadTime,
        goal(holdingCost));
  }

  DemandSize size() {
    SizeDistribution shape =
        SizeDistribution.values()[random.nextInt(SizeDistribution.EMPIRICAL.ordinal())];
    double mean = between(1.5, 50);
    return switch (shape) {
      case CONSTANT -> new DemandSize(shape, random.nextBoolean() ? 1 : Math.rint(2 * mean) / 2, 0);
      case NORMAL -> new DemandSize(shape, mean, mean * between(0.05, 0.8));
      case GAMMA -> new DemandSize(shape, mean, mean * between(0.3, 1.8));
      case POISSON, GEOMETRIC -> new DemandSize(shape, mean, 0);
      case NEGATIVE_BINOMIAL, EMPIRICAL ->
          new DemandSize(shape, mean, Math.sqrt(mean * between(1.2, 20)));
    };
  }

  private ServiceGoal goal(double holdingCost) {
    OptionalDouble probability = OptionalDouble.of(between(0.03, 0.3));
    OptionalDouble fillRate = OptionalDouble.of(1 - between(0.01, 0.15));
    return switch (random.nextInt(4)) {
      case 0 -> new ServiceGoal(probability, OptionalDouble.empty(), 0, 0);
      case 1 -> new ServiceGoal(OptionalDouble.empty(), fillRate, 0, 0);
      case 2 -> ServiceGoal.ofCosts(holdingCost * between(0.5, 5), holdingCost * between(1, 20));
      default -> new ServiceGoal(probability, fillRate, holdingCost, 0);
    };
  }

  double between(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }
}
