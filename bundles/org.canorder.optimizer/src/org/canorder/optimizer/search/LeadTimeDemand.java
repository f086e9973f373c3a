package org.canorder.optimizer.search;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.canorder.core.Item;

/**
 * What follows, a lead time later, from each position. The compound Poisson distribution comes from
 * inverting its characteristic function, exp(λL(φ − 1)). A lead time that varies adds a normal
 * term.
 *
 * @param backorders units waiting
 * @param unitsShort units a year that are not served at once
 * @param risk spells of shortage that touch a year: slightly more than the stock-out probability
 * @param spells of shortage that begin in a year
 * @param inShortage the chance that customers are waiting
 */
record LeadTimeDemand(
    PositionTable backorders,
    PositionTable unitsShort,
    PositionTable risk,
    PositionTable spells,
    PositionTable inShortage) {
  private static final int MOST_NODES = 1 << 14;
  private static final double DEVIATIONS = 8;
  private static final double LATE_DEVIATIONS = 5;
  private static final int PADDING = 12;

  /** In nodes. Without this blur, sizes that fall between nodes would make the inverse ring. */
  private static final double BLUR = 1.5;

  /** Tabulates at multiples of a spacing; exactly, if all sizes are such multiples. */
  static LeadTimeDemand of(Item item, SizeAtoms sizes, double spacing, boolean exact) {
    double mean = item.demand() * item.leadTime();
    double lateness = item.demand() * item.terms().leadTimeDeviation();
    double spread = DEVIATIONS * Math.sqrt(mean * sizes.meanSquare() / sizes.mean());
    double reach = spread + LATE_DEVIATIONS * lateness;
    long first =
        (long) ((Math.max(0, mean - spread) - LATE_DEVIATIONS * lateness) / spacing) - PADDING;
    double needed = (mean + reach + 2.5 * sizes.largest()) / spacing + PADDING - first;
    int nodes = 2 * Integer.highestOneBit((int) Math.min(needed, MOST_NODES - 1));
    double rate = item.demand() / sizes.mean();

    double[][] jump = characteristicLessOne(sizes, spacing, nodes);
    double[][] density = new double[2][nodes];
    double[][] flow = new double[2][nodes];
    for (int index = 0; index <= nodes / 2; index++) {
      double frequency = 2 * Math.PI * index / nodes;
      double blur = exact ? 0 : Math.hypot(BLUR, lateness / spacing) * frequency;
      double modulus = Math.exp(rate * item.leadTime() * jump[0][index] - blur * blur / 2);
      double phase = rate * item.leadTime() * jump[1][index] + frequency * first;
      double real = modulus * Math.cos(phase);
      double imaginary = modulus * Math.sin(phase);
      setSymmetric(density, index, real, imaginary);
      setSymmetric(
          flow,
          index,
          rate * (real * jump[0][index] - imaginary * jump[1][index]),
          rate * (real * jump[1][index] + imaginary * jump[0][index]));
    }
    double[] waiting = tailOfInverse(density);
    double[] spells = tailOfInverse(flow);
    double anyDemand = -Math.expm1(-rate);
    double[] risk = new double[nodes];
    Arrays.setAll(risk, node -> Math.max(0, spells[node] + anyDemand * waiting[node]));
    return new LeadTimeDemand(
        new PositionTable(first, area(waiting, spacing), spacing),
        new PositionTable(first, area(spells, spacing), 0),
        new PositionTable(first, risk, 0),
        new PositionTable(
            first, Arrays.stream(spells).map(begun -> Math.max(0, begun)).toArray(), 0),
        new PositionTable(first, waiting, 0));
  }

  /** Real and imaginary parts of φ − 1 for one demand, up to the highest frequency. */
  private static double[][] characteristicLessOne(SizeAtoms sizes, double spacing, int nodes) {
    double[][] sum = new double[2][nodes / 2 + 1];
    for (int atom = 0; atom < sizes.sizes().length; atom++) {
      double angle = -2 * Math.PI * sizes.sizes()[atom] / spacing / nodes;
      addRotations(sum[0], sum[1], angle, sizes.weights()[atom]);
    }
    return sum;
  }

  private static void addRotations(
      double[] reals, double[] imaginaries, double angle, double weight) {
    double cosine = Math.cos(angle);
    double sine = Math.sin(angle);
    double real = 1;
    double imaginary = 0;
    for (int index = 0; index < reals.length; index++) {
      reals[index] += weight * (real - 1);
      imaginaries[index] += weight * imaginary;
      double turned = real * cosine - imaginary * sine;
      imaginary = real * sine + imaginary * cosine;
      real = turned;
    }
  }

  private static void setSymmetric(double[][] spectrum, int index, double real, double imaginary) {
    int mirror = (spectrum[0].length - index) % spectrum[0].length;
    spectrum[0][index] = real;
    spectrum[0][mirror] = real;
    spectrum[1][index] = imaginary;
    spectrum[1][mirror] = -imaginary;
  }

  /** The mass above each node. */
  private static double[] tailOfInverse(double[]... spectrum) {
    FastFourierTransformer.transformInPlace(
        spectrum, DftNormalization.STANDARD, TransformType.INVERSE);
    double[] tail = new double[spectrum[0].length];
    for (int node = tail.length - 2; node >= 0; node--) {
      tail[node] = tail[node + 1] + spectrum[0][node + 1];
    }
    return tail;
  }

  /** The area under a tail from each node on. */
  private static double[] area(double[] tail, double spacing) {
    double[] area = new double[tail.length];
    double sum = 0;
    for (int node = tail.length - 1; node >= 0; node--) {
      sum += tail[node] * spacing;
      area[node] = Math.max(0, sum);
    }
    return area;
  }
}
