package org.canorder.history.cleaning;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Some quantities in figures.
 *
 * @param lines how many
 * @param units their sum
 * @param deviation their standard deviation as a sample; 0 for fewer than two
 */
public record QuantitySummary(int lines, double units, double deviation) {
  static QuantitySummary of(double... quantities) {
    boolean varies = Arrays.stream(quantities).anyMatch(quantity -> quantity != quantities[0]);
    return new QuantitySummary(
        quantities.length,
        Arrays.stream(quantities).sum(),
        varies ? Math.sqrt(StatUtils.variance(quantities)) : 0);
  }

  /** The mean, if there is a line. */
  public OptionalDouble mean() {
    return lines == 0 ? OptionalDouble.empty() : OptionalDouble.of(units / lines);
  }
}
