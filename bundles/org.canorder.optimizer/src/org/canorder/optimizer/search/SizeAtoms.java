package org.canorder.optimizer.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The distribution of an item's demand sizes, condensed from a sample to a few weighted values. */
record SizeAtoms(double[] sizes, double[] weights) {
  private static final int BINS = 160;

  /** Sizes that are multiples of a positive step are kept exactly, if there are few enough. */
  static SizeAtoms of(double[] sample, double step) {
    double largest = 0;
    for (double size : sample) {
      largest = Math.max(largest, size);
    }
    boolean exact = step > 0 && largest / step <= 4 * BINS;
    double[] sums = new double[4 * BINS + 1];
    double[] counts = new double[sums.length];
    for (double size : sample) {
      int bin = (int) (exact ? Math.rint(size / step) : BINS * Math.sqrt(size / largest));
      sums[bin] += size;
      counts[bin]++;
    }
    int[] used = IntStream.range(0, sums.length).filter(bin -> counts[bin] > 0).toArray();
    return new SizeAtoms(
        Arrays.stream(used).mapToDouble(bin -> sums[bin] / counts[bin]).toArray(),
        Arrays.stream(used).mapToDouble(bin -> counts[bin] / sample.length).toArray());
  }

  double mean() {
    return IntStream.range(0, sizes.length).mapToDouble(atom -> sizes[atom] * weights[atom]).sum();
  }

  double meanSquare() {
    return IntStream.range(0, sizes.length)
        .mapToDouble(atom -> sizes[atom] * sizes[atom] * weights[atom])
        .sum();
  }

  double largest() {
    return sizes[sizes.length - 1];
  }
}
