package org.canorder.simulator.demand;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.SmallMeanPoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.canorder.core.DemandSize;
import org.canorder.core.Item;
import org.canorder.core.ObservedSize;

/** One item's compound Poisson demand, drawn singly or as the sum over a stretch of time. */
public final class DemandSums {
  /**
   * With the allowance for large sizes, a sum exceeds {@link #mostWithin} about once in ten
   * million.
   */
  private static final double DEVIATIONS = 5.5;

  private static final double LARGE_SIZES = 8;

  /**
   * Above this mean, the Cornish-Fisher expansion gives a Poisson number to within a
   * ten-thousandth.
   */
  private static final double EXPANDED_ABOVE = 30;

  /** The sum of more normal sizes is as good as normal, though each is cut off at 0. */
  private static final int FEW_SIZES = 16;

  private final DemandSize size;
  private final double rate;
  private final double unitsAYear;
  private final double meanSize;
  private final double sizeVariance;
  private final double deviationsInAYear;
  private final double allowance;
  private final double observations;
  private final UniformRandomProvider random;
  private final ZigguratSampler.NormalizedGaussian normal;
  private final ZigguratSampler.Exponential exponential;
  private final SizeStream sizes;

  public DemandSums(Item item, UniformRandomProvider random) {
    size = item.size();
    rate = item.demandRate();
    unitsAYear = item.demand();
    meanSize = size.mean();
    sizeVariance = size.variance();
    deviationsInAYear = DEVIATIONS * item.demandDeviation(1);
    allowance =
        LARGE_SIZES * size.meanSquare() / meanSize
            + 2 * size.observed().stream().mapToDouble(ObservedSize::units).max().orElse(0);
    observations = size.observed().stream().mapToDouble(ObservedSize::count).sum();
    this.random = random;
    normal = ZigguratSampler.NormalizedGaussian.of(random);
    exponential = ZigguratSampler.Exponential.of(random);
    sizes = new SizeStream(size, random);
  }

  /** The units that the demand of so many years all but surely stays under. */
  public double mostWithin(double years) {
    return unitsAYear * years + deviationsInAYear * Math.sqrt(years) + allowance;
  }

  /** The inverse of {@link #mostWithin}; 0 for too few units. */
  public double yearsSurelyUnder(double units) {
    if (units <= allowance) {
      return 0;
    }
    double root =
        (Math.sqrt(deviationsInAYear * deviationsInAYear + 4 * unitsAYear * (units - allowance))
                - deviationsInAYear)
            / (2 * unitsAYear);
    return root * root;
  }

  public double yearsToNext() {
    return exponential.sample() / rate;
  }

  public double size() {
    return sizes.next();
  }

  /** The units demanded in so many years. */
  public double sum(double years) {
    double demands = rate * years;
    return switch (size.distribution()) {
      case CONSTANT -> meanSize * poisson(demands);
      case NORMAL -> normalSum(poisson(demands));
      case GAMMA -> gamma(poisson(demands) * meanSize, sizeVariance / meanSize);
      case POISSON, GEOMETRIC, NEGATIVE_BINOMIAL -> wholeSum(poisson(demands));
      case EMPIRICAL -> empiricalSum(demands);
    };
  }

  private double normalSum(double count) {
    if (count > FEW_SIZES) {
      return Math.max(0, count * meanSize + Math.sqrt(count * sizeVariance) * normal.sample());
    }
    double sum = 0;
    for (int demand = 0; demand < count; demand++) {
      sum += size();
    }
    return sum;
  }

  /** Each size is 1 plus a Poisson number, whose mean is gamma or fixed. */
  private double wholeSum(double count) {
    double extra = meanSize - 1;
    return extra > 0 ? count + poisson(gamma(count * extra, sizeVariance / extra - 1)) : count;
  }

  /** The demands of each size are Poisson by themselves. */
  private double empiricalSum(double demands) {
    double sum = 0;
    for (ObservedSize value : size.observed()) {
      sum += value.units() * poisson(demands * value.count() / observations);
    }
    return sum;
  }

  private double gamma(double mean, double scale) {
    return mean > 0 && scale > 0
        ? AhrensDieterMarsagliaTsangGammaSampler.of(random, mean / scale, scale).sample()
        : mean;
  }

  /** The library's sampler for large means is slow to set up, and each mean here is new. */
  private double poisson(double mean) {
    if (mean <= EXPANDED_ABOVE) {
      return mean > 0 ? SmallMeanPoissonSampler.of(random, mean).sample() : 0;
    }
    double z = normal.sample();
    double deviation = Math.sqrt(mean);
    return Math.max(
        0, Math.floor(mean + deviation * z + (2 + z * z) / 6 - z * (2 + z * z) / (72 * deviation)));
  }
}
