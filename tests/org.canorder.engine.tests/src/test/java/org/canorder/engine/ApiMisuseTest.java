package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.OrderingRule;
import org.canorder.core.Policy;
import org.canorder.core.SalesLines;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Curve;
import org.canorder.core.result.Proposal;
import org.canorder.optimizer.Setting;
import org.canorder.optimizer.Strategy;
import org.canorder.simulator.Backtest;
import org.canorder.simulator.Calibration;
import org.canorder.simulator.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The slips of a strategy or a script are refused where they are made, in words. */
class ApiMisuseTest {
  private final Group group = Examples.group("sumerbank");
  private final Policy best = Examples.policy("sumerbank.best");
  private final List<SalesLines> noSales = Collections.nCopies(6, SalesLines.NONE);

  @Test
  void levelsForOtherItemsAreRefused() {
    Policy tooMany = Policy.of(7, item -> new Levels(0, 1, 2));
    String cause = "levels for 7 items, but the group has 6";
    assertRefused(cause, () -> Runs.simulator(group).simulate(tooMany, 2));
    assertRefused(cause, () -> Calibration.of(Runs.simulator(group), tooMany, 2));
    assertRefused(cause, () -> new OrderingRule(group, tooMany));
    assertRefused(cause, () -> new Backtest(group, tooMany, noSales, 10, 1));
  }

  @Test
  void aReplayNeedsDaysAndTheSalesOfEveryItem() {
    assertRefused("more than 0 days", () -> new Backtest(group, best, noSales, 0, 1));
    assertRefused("sales for 0 items", () -> new Backtest(group, best, List.of(), 10, 1));
  }

  @Test
  void workersNeedAThread() {
    assertRefused("1 thread or more", () -> new Workers(0).close());
  }

  @Test
  void aSettingNeedsANameThatCanBeTyped() {
    assertRefused("'a=b'", () -> new Setting.Toggle("a=b", "", true));
    assertRefused("'two words'", () -> new Setting.WholeNumber("two words", "", 1, 0, 2));
    assertRefused("'Share'", () -> new Setting.Decimal("Share", "", 1.0, 0, 2));
    assertRefused("''", () -> new Setting.Choice("", "", "a", List.of("a")));
  }

  @Test
  void aCurveThatCouldNotBeSavedFailsItsGroup() throws InputException {
    Strategy strategy =
        (items, context) ->
            new Proposal(
                Candidate.of(best),
                "",
                List.of(),
                List.of(new Curve("All", "c", List.of(new Curve.Point(1, Double.NaN)))));
    assertEquals(
        "The strategy 'Tested' failed on group "
            + group.name()
            + ": A curve has the cost NaN at 1.0.",
        Runs.run(group, strategy, Runs.BARE).failed().get(0).reason());
  }

  private static void assertRefused(String cause, Executable slip) {
    String message = assertThrows(IllegalArgumentException.class, slip).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
