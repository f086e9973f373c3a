package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.canorder.core.Group;
import org.canorder.core.ItemTerms;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.result.ItemResult;
import org.canorder.simulator.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Without overtaking, the net stock is the position of one random lead time ago, less the demand
 * since. That holds only if the lead times that orders really take have the given distribution.
 */
class LeadTimesTest {
  private static final int QUANTILES = 400;

  @ParameterizedTest
  @CsvSource({"30, 10, 1", "30, 10, 20", "30, 10, 200", "30, 1, 50", "10, 10, 5", "10, 10, 300"})
  void serviceAndStockAreThoseOfTheGivenLognormalHoweverOftenOrdersGoOut(
      double days, double deviation, int quantity) {
    int mustOrder = (int) (days + deviation);
    var lognormal = lognormal(days, deviation);
    double fillRate =
        IntStream.range(0, QUANTILES)
            .mapToDouble(part -> lognormal.inverseCumulativeProbability((part + 0.5) / QUANTILES))
            .map(
                lead ->
                    new ExactSingleItem(group(lead, 0), mustOrder, mustOrder + quantity).fillRate())
            .average()
            .orElseThrow();

    ItemResult result = simulate(group(days, deviation), mustOrder, quantity);
    ItemResult neverShort = simulate(group(days, deviation), 5000, quantity);

    assertEquals(1, (1 - result.fillRate().mean()) / (1 - fillRate), 0.04);
    // One unit sells a day, so the stock falls short of the position by the mean lead time.
    assertEquals(days, 5000 + (quantity + 1) / 2.0 - neverShort.meanStock().mean(), 0.01 * days);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 100})
  void ordersTakeTheGivenMeanAndDeviationAndArriveInTurn(int quantity) {
    Trace trace = Runs.simulator(group(30, 10)).trace(policy(1000, quantity), 0, 270);
    double onOrder = trace.position().get(0).units() - trace.netStock().get(0).units();
    List<Double> arrivals = new ArrayList<>();
    for (int step = 1; step < trace.netStock().size(); step++) {
      Trace.Step now = trace.netStock().get(step);
      if (now.units() > trace.netStock().get(step - 1).units()) {
        arrivals.add(now.time());
      }
    }
    var taken = new SummaryStatistics();
    int earlier = (int) (onOrder / quantity);
    for (int arrival = earlier; arrival < arrivals.size(); arrival++) {
      taken.addValue(
          Group.DAYS_A_YEAR
              * (arrivals.get(arrival) - trace.orders().get(arrival - earlier).time()));
    }

    assertEquals(30, taken.getMean(), 1);
    assertEquals(10, taken.getStandardDeviation(), 1);
  }

  @Test
  void aDeviationOutOfAllProportionStillEnds() {
    assertEquals(365.0 / 300, simulate(group(1e-6, 3650), 5, 300).replenishments().perYear(), 0.01);
  }

  private static ItemResult simulate(Group group, int mustOrder, int quantity) {
    return Runs.simulator(group).simulate(policy(mustOrder, quantity), 20_000).items().get(0);
  }

  private static Policy policy(int mustOrder, int quantity) {
    return new Policy(List.of(new Levels(mustOrder, mustOrder, mustOrder + quantity)));
  }

  private static Group group(double days, double deviation) {
    Group group = Examples.single(365, days / 365, 1, 1, ServiceGoal.ofFillRate(0.9));
    return group.withItems(
        List.of(group.item(0).withTerms(new ItemTerms(0, 0, 0, 0, deviation / 365))));
  }

  private static LogNormalDistribution lognormal(double mean, double deviation) {
    double variance = Math.log(1 + Math.pow(deviation / mean, 2));
    return new LogNormalDistribution(Math.log(mean) - variance / 2, Math.sqrt(variance));
  }
}
