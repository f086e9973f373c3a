package org.canorder.ui.results.whatif;

import java.util.OptionalDouble;
import org.canorder.report.Numbers;
import org.canorder.tables.DecimalMark;
import org.canorder.tables.WrittenNumber;
import org.canorder.ui.results.parts.ShownRun;

/**
 * What stands in a cell of the what-if grid. Text that is no number is kept, to be mended.
 *
 * @param text as shown
 * @param value absent if the text is no quantity
 */
record LevelEntry(String text, OptionalDouble value) {
  static final LevelEntry NONE = new LevelEntry("", OptionalDouble.empty());

  static LevelEntry of(double value) {
    return new LevelEntry(
        new Numbers(ShownRun.LOCALE).fixed(value, Numbers.decimalsIn(value)),
        OptionalDouble.of(value));
  }

  static LevelEntry typed(String text) {
    return WrittenNumber.typed(text.strip(), DecimalMark.of(ShownRun.LOCALE))
        .filter(number -> !number.percent() && number.currency().isEmpty())
        .map(number -> of(number.value()))
        .orElseGet(() -> new LevelEntry(text.strip(), OptionalDouble.empty()));
  }
}
