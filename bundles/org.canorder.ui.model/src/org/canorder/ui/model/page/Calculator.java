package org.canorder.ui.model.page;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import org.canorder.model.values.Column;
import org.canorder.report.Numbers;

/**
 * A figure that is built from a few others.
 *
 * @param title the figure's name
 * @param explanation how it is built
 * @param inputs what to ask for
 * @param formula takes the inputs in order; an IllegalArgumentException says what is wrong
 */
record Calculator(
    String title, String explanation, List<Input> inputs, Function<double[], Result> formula) {
  /** One thing to ask for. */
  record Input(String label, Column.Kind kind) {}

  /** The figure, and a sentence that gives it. */
  record Result(double value, String sentence) {
    /** Rounds to what the sentence shows, or a little more, so that the cell stays readable. */
    Result {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException("The result is too large. Check the figures.");
      }
      value =
          BigDecimal.valueOf(value)
              .setScale(Numbers.decimalsFor(value), RoundingMode.HALF_UP)
              .doubleValue();
    }
  }
}
