package org.canorder.forecast.errors;

import java.util.List;
import java.util.function.IntPredicate;

/**
 * Weights the methods by their past errors, each band ahead by itself. An item's own errors say
 * little, so most of the say is the group's. The more errors there are, the more the best methods
 * stand out.
 */
public final class Blend {

  private static final double OWN_SAY = 0.4;

  /**
   * With ample errors, a method whose squared error is 1% larger loses this many percent of its
   * weight.
   */
  private static final double SHARPNESS = 15;

  /** With so many errors that do not overlap, the sharpness is half that. */
  private static final double HALF_SHARP = 10;

  /**
   * No item's vote against a method counts for more, so that one whose own errors are plain can
   * overrule the group.
   */
  private static final double MOST_VOTE = 0.4;

  /** By band and method, the mean over the items of {@link #excess}. */
  private final double[][] usual;

  private final double[] evidence = new double[Horizons.COUNT];

  public Blend(List<Ledger> ledgers, int methods) {
    usual = new double[Horizons.COUNT][methods];
    for (int band = 0; band < Horizons.COUNT; band++) {
      for (Ledger ledger : ledgers) {
        double[] excess = excess(ledger, band);
        evidence[band] += ledger.counts[band];
        for (int method = 0; method < methods; method++) {
          usual[band][method] += ledger.counts[band] * Math.min(MOST_VOTE, excess[method]);
        }
      }
      for (int method = 0; method < methods; method++) {
        usual[band][method] /= Math.max(evidence[band], Double.MIN_NORMAL);
      }
    }
  }

  /** An item's weights by band and method. A band without errors goes by the one before. */
  public double[][] weights(Ledger ledger, IntPredicate takesPart) {
    double[][] weights = new double[Horizons.COUNT][];
    for (int band = 0; band < Horizons.COUNT; band++) {
      if (band > 0 && evidence[band] == 0) {
        weights[band] = weights[band - 1];
        continue;
      }
      double width = Horizons.end(band) - Horizons.bandStart(band);
      double own = OWN_SAY * believed(ledger.counts[band] / width);
      double others =
          (1 - OWN_SAY * believed(ledger.counts[band] / width)) * believed(evidence[band] / width);
      double[] excess = excess(ledger, band);
      double[] shares = new double[excess.length];
      double total = 0;
      for (int method = 0; method < shares.length; method++) {
        shares[method] =
            takesPart.test(method)
                ? Math.exp(-SHARPNESS * (own * excess[method] + others * usual[band][method]))
                : 0;
        total += shares[method];
      }
      for (int method = 0; method < shares.length; method++) {
        shares[method] /= total;
      }
      weights[band] = shares;
    }
    return weights;
  }

  /** The blend of some forecasts, by method and period ahead. */
  public static double[] of(double[][] weights, double[]... byMethod) {
    double[] blend = new double[byMethod[0].length];
    for (int ahead = 0; ahead < blend.length; ahead++) {
      double[] shares = weights[Horizons.bandOf(ahead)];
      for (int method = 0; method < byMethod.length; method++) {
        blend[ahead] += shares[method] * byMethod[method][ahead];
      }
    }
    return blend;
  }

  private static double believed(double errors) {
    return errors / (errors + HALF_SHARP);
  }

  /** The logarithm of each method's squared error over the best one's, up to a limit. */
  private static double[] excess(Ledger ledger, int band) {
    double[] losses = ledger.losses[band];
    double best = Double.POSITIVE_INFINITY;
    for (double loss : losses) {
      best = Math.min(best, loss);
    }
    double[] excess = new double[losses.length];
    for (int method = 0; method < excess.length; method++) {
      excess[method] = losses[method] > best ? Math.min(3, Math.log(losses[method] / best)) : 0;
    }
    return excess;
  }
}
