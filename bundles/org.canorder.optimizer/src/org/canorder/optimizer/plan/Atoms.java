package org.canorder.optimizer.plan;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A sample in a few weighted values, finer towards the top, where shortages come from.
 *
 * @param values rising
 * @param weights their shares
 */
record Atoms(double[] values, double[] weights) {

  /** The upper ends of the classes, as shares of the sample. */
  private static final double[] CLASSES = {
    0.1, 0.25, 0.4, 0.55, 0.67, 0.77, 0.85, 0.91, 0.95, 0.98, 1
  };

  /** The weights add up to a total, unless the sample is empty. */
  static Atoms of(DoubleStream sample, double total) {
    double[] sorted = sample.sorted().toArray();
    Map<Double, Double> atoms = new TreeMap<>();
    int from = 0;
    for (double share : CLASSES) {
      int to = (int) Math.round(share * sorted.length);
      if (to > from) {
        atoms.merge(
            Arrays.stream(sorted, from, to).average().orElseThrow(),
            total * (to - from) / sorted.length,
            Double::sum);
      }
      from = to;
    }
    return new Atoms(
        atoms.keySet().stream().mapToDouble(value -> value).toArray(),
        atoms.values().stream().mapToDouble(weight -> weight).toArray());
  }

  /** The weighted sum of a function. */
  double sum(DoubleUnaryOperator function) {
    double sum = 0;
    for (int atom = 0; atom < values.length; atom++) {
      sum += weights[atom] * function.applyAsDouble(values[atom]);
    }
    return sum;
  }

  Atoms moved(DoubleUnaryOperator to) {
    return new Atoms(Arrays.stream(values).map(to).toArray(), weights);
  }

  /** Those that are under a limit. */
  Atoms under(double limit) {
    int count = 0;
    while (count < values.length && values[count] < limit) {
      count++;
    }
    return new Atoms(Arrays.copyOf(values, count), Arrays.copyOf(weights, count));
  }
}
