package org.canorder.history;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.canorder.core.input.InputException;
import org.canorder.history.cleaning.CleanHistory;
import org.canorder.history.cleaning.Cleaning;
import org.canorder.history.cleaning.Flag;
import org.canorder.history.cleaning.Sizes;
import org.junit.jupiter.api.Test;

/** What counts as demand, and what is flagged. */
class CleaningTest extends HistoryTestCase {
  @Test
  void aCancellationRemovesItsOrderAndOtherLinesAreCounted() throws IOException, InputException {
    CleanHistory history =
        clean(
            HEADER
                + "2023-01-02,A,-9000\n2023-01-02,A,9000\n2023-01-01,A,5\n2023-01-03,A,-2\n2023-03-01,A,-5\n2023-01-04,A,0\n2023-01-04,,3\n",
            selling(SalesSign.POSITIVE));
    assertEquals(
        Map.of(
            Fate.KEPT,
            1L,
            Fate.CANCELLED,
            1L,
            Fate.CANCELLATION,
            1L,
            Fate.RETURN,
            2L,
            Fate.ZERO,
            1L,
            Fate.BLANK,
            1L),
        history.lines());
    assertEquals(9005, item(history, "A").sold().units());
    assertEquals(5, item(history, "A").kept().units());
  }

  @Test
  void cancellationsAgreeWithAPlainSearchInAnyOrderOfLines() throws IOException, InputException {
    for (int seed = 0; seed < 20; seed++) {
      var random = new SplittableRandom(seed);
      int[] sold = random.ints(200, -6, 8).toArray();
      List<String> lines = new ArrayList<>();
      for (int day = 0; day < sold.length; day++) {
        lines.add(random.nextInt(lines.size() + 1), daily("A", day, day + 1, sold[day]));
        for (int back = day - 1; sold[day] < 0 && back >= Math.max(0, day - 30); back--) {
          if (sold[back] == -sold[day]) {
            sold[back] = 0;
            sold[day] = 0;
          }
        }
      }
      CleanHistory history = clean(HEADER + String.join("", lines));
      assertEquals(200, history.linesRead());
      assertArrayEquals(
          IntStream.of(sold).filter(units -> units > 0).asDoubleStream().toArray(),
          Sizes.quantities(item(history, "A").sales()));
    }
  }

  @Test
  void aRateCountsFromTheLaunchButARareItemIsNotNew() throws IOException, InputException {
    CleanHistory history =
        clean(
            HEADER
                + daily("Old", 0, 365, 2)
                + daily("New", 265, 365, 2)
                + daily("Rare", 364, 365, 2));
    assertEquals(730, item(history, "New").demand(), 1e-9);
    assertEquals(Set.of(Flag.LAUNCHED), item(history, "New").flags());
    assertEquals(2, item(history, "Rare").demand(), 1e-9);
    assertEquals(Set.of(Flag.FEW_LINES), item(history, "Rare").flags());
  }

  @Test
  void flagsChangeNothingUntilAsked() throws IOException, InputException {
    String sales =
        HEADER
            + daily("A", 0, 365, 1)
            + daily("A", 9, 10, 500)
            + daily("B", 0, 100, 1)
            + daily("C", 0, 365, 1)
            + daily("Coupon", 0, 365, 20_000);
    CleanHistory flagged = clean(sales);
    assertEquals(flagged.linesRead(), flagged.count(Fate.KEPT));
    assertEquals(
        List.of(item(flagged, "A"), item(flagged, "Coupon")), flagged.flagged(Flag.OUTLIERS));
    assertEquals(List.of(item(flagged, "B")), flagged.flagged(Flag.STOPPED));
    assertEquals(
        Map.of(Fate.KEPT, 730L, Fate.OUTLIER, 366L, Fate.ITEM_LEFT_OUT, 100L),
        clean(sales, leavingOut(Flag.OUTLIERS, Flag.STOPPED)).lines());
  }

  @Test
  void spellingsAreJoinedOnlyWhenAsked() throws IOException, InputException {
    String sales = HEADER + daily("ab", 0, 2, 1) + daily("AB", 0, 20, 1);
    assertEquals(2, clean(sales).flagged(Flag.CASE_TWIN).size());
    assertEquals(
        22,
        item(
                clean(
                    sales,
                    new Cleaning(Optional.empty(), Optional.empty(), Set.of(), Set.of(), true)),
                "AB")
            .sales()
            .count());
  }

  @Test
  void bothDatesOfAPartBelongToIt() throws IOException, InputException {
    CleanHistory part =
        clean(
            HEADER + daily("A", 0, 100, 1),
            new Cleaning(
                Optional.of(START.plusDays(10)),
                Optional.of(START.plusDays(19)),
                Set.of(),
                Set.of(),
                false));
    assertEquals(Map.of(Fate.KEPT, 10L, Fate.OUTSIDE_DATES, 90L), part.lines());
    assertEquals(365, item(part, "A").demand(), 1e-9);
  }
}
