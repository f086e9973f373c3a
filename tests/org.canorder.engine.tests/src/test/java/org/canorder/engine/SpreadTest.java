package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.canorder.forecast.group.Spread;
import org.junit.jupiter.api.Test;

class SpreadTest {

  @Test
  void fewWholeUnitsArePoissonOrNegativeBinomial() {
    var poisson = new PoissonDistribution(3.5);
    var pascal = new PascalDistribution(2, 0.25);
    for (int units = 0; units < 30; units++) {
      assertEquals(
          1 - poisson.cumulativeProbability(units),
          Spread.of(3.5, 3.5, true).chanceOver(units),
          1e-7);
      assertEquals(
          1 - pascal.cumulativeProbability(units), Spread.of(6, 24, true).chanceOver(units), 1e-7);
    }
  }

  @Test
  void largeAmountsAreNearlyGamma() {
    var gamma = new GammaDistribution(4, 250);
    Spread spread = Spread.of(1000, 250_000, false);
    for (double chance : new double[] {0.5, 0.9, 0.99}) {
      assertEquals(
          1 - chance,
          spread.chanceOver(gamma.inverseCumulativeProbability(chance)),
          0.1 * (1 - chance));
    }
  }

  /** E[X²] is twice the integral of the mean excess. */
  @Test
  void anyMeanAndVarianceAreKept() {
    var random = new SplittableRandom(1);
    for (int trial = 0; trial < 200; trial++) {
      double mean = Math.pow(10, random.nextDouble(-2, 5));
      double variance = mean * Math.pow(10, random.nextDouble(0, 3));
      Spread spread = Spread.of(mean, variance, random.nextBoolean());
      double low = Math.max(0, mean - 8 * Math.sqrt(variance));
      double step = (spread.most() - low) / 20_000;
      double square =
          2
              * step
              * IntStream.range(0, 20_000)
                  .mapToDouble(at -> spread.excessOver(low + (at + 0.5) * step))
                  .sum();
      assertEquals(mean, spread.excessOver(0), 1e-4 * mean);
      assertEquals(variance, square - (mean - low) * (mean - low), 0.02 * variance);
    }
  }
}
