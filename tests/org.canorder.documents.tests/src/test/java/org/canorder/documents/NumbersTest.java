package org.canorder.documents;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import org.canorder.core.result.Estimate;
import org.canorder.report.Numbers;
import org.junit.jupiter.api.Test;

/** How figures are written in reports. */
class NumbersTest {
  private final Numbers numbers = new Numbers(Locale.UK);

  @Test
  void onlyAnExactFigureHasAnIntervalOfZero() {
    assertEquals("2,301 ± 1", numbers.plusMinus(Estimate.around(2301.16, 0.37), 0));
    assertEquals("2,301 ± 0", numbers.plusMinus(Estimate.around(2301.16, 0), 0));
    assertEquals("± 0.01", numbers.margin(0.001, 2));
    assertEquals("± 0.37", numbers.margin(0.371, 2));
  }
}
