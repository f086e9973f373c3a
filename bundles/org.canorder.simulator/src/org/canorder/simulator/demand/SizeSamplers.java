package org.canorder.simulator.demand;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.canorder.core.DemandSize;
import org.canorder.core.ObservedSize;

/** Draws demand sizes in batches, so that each distribution runs in a tight loop of its own. */
public final class SizeSamplers {
  /** Beyond this mean a Poisson number is as good as normal, and would overflow the sampler. */
  private static final double LARGEST_POISSON_MEAN = 1e9;

  /** Fills a stretch of an array with sizes. */
  @FunctionalInterface
  public interface Batch {
    void fill(double[] sizes, int from, int to);
  }

  private SizeSamplers() {}

  public static Batch of(DemandSize size, UniformRandomProvider random) {
    double mean = size.statedMean();
    return switch (size.distribution()) {
      case CONSTANT -> (sizes, from, to) -> Arrays.fill(sizes, from, to, mean);
      case NORMAL -> positiveNormal(mean, size.statedDeviation(), random);
      case GAMMA -> gamma(mean * mean / size.variance(), size.variance() / mean, random);
      case POISSON ->
          onePlusPoisson((sizes, from, to) -> Arrays.fill(sizes, from, to, mean - 1), random);
      case GEOMETRIC -> geometric(mean, random);
      case EMPIRICAL -> empirical(size.observed(), random);
      case NEGATIVE_BINOMIAL -> {
        double scale = size.variance() / (mean - 1) - 1;
        yield onePlusPoisson(gamma((mean - 1) / scale, scale, random), random);
      }
    };
  }

  private static Batch positiveNormal(double mean, double deviation, UniformRandomProvider random) {
    var normal = ZigguratSampler.NormalizedGaussian.of(random);
    return (sizes, from, to) -> {
      for (int at = from; at < to; at++) {
        double size;
        do {
          size = mean + deviation * normal.sample();
        } while (size <= 0);
        sizes[at] = size;
      }
    };
  }

  private static Batch gamma(double shape, double scale, UniformRandomProvider random) {
    // Below shape 1, scaling a draw of the next shape up is faster than the direct method.
    boolean boosted = shape < 1;
    var gamma =
        AhrensDieterMarsagliaTsangGammaSampler.of(random, boosted ? shape + 1 : shape, scale);
    var exponential = ZigguratSampler.Exponential.of(random);
    return (sizes, from, to) -> {
      for (int at = from; at < to; at++) {
        sizes[at] =
            boosted ? gamma.sample() * Math.exp(-exponential.sample() / shape) : gamma.sample();
      }
    };
  }

  private static Batch geometric(double mean, UniformRandomProvider random) {
    var exponential = ZigguratSampler.Exponential.of(random);
    double scale = -1 / Math.log1p(-1 / mean);
    return (sizes, from, to) -> {
      for (int at = from; at < to; at++) {
        sizes[at] = 1 + Math.floor(scale * exponential.sample());
      }
    };
  }

  private static Batch onePlusPoisson(Batch means, UniformRandomProvider random) {
    var normal = ZigguratSampler.NormalizedGaussian.of(random);
    return (sizes, from, to) -> {
      means.fill(sizes, from, to);
      for (int at = from; at < to; at++) {
        double mean = sizes[at];
        if (mean > LARGEST_POISSON_MEAN) {
          sizes[at] = 1 + Math.rint(mean + Math.sqrt(mean) * normal.sample());
        } else {
          sizes[at] = mean > 0 ? 1 + PoissonSampler.of(random, mean).sample() : 1;
        }
      }
    };
  }

  private static Batch empirical(List<ObservedSize> observed, UniformRandomProvider random) {
    double[] values = observed.stream().mapToDouble(ObservedSize::units).toArray();
    var picker =
        GuideTableDiscreteSampler.of(
            random, observed.stream().mapToDouble(ObservedSize::count).toArray());
    return (sizes, from, to) -> {
      for (int at = from; at < to; at++) {
        sizes[at] = values[picker.sample()];
      }
    };
  }
}
