package org.canorder.documents;

import static org.canorder.documents.MadeUp.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.input.InputException;
import org.canorder.core.run.Achieved;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.report.run.Attainment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Warning points, order days and cycle service in reports: shown where they are used, and only
 * there.
 */
class FurtherLevelsTest {
  private static final Levels PLAIN = new Levels(400, 900, 1500);
  private static final List<String> ROWS = List.of("Shop,A", "Shop,B");

  @TempDir Path folder;

  @Test
  void aRunWithoutThemShowsNone() throws IOException, InputException {
    String page =
        MadeUp.page(folder, MadeUp.run(folder, PLAIN, "", ROWS))
            .toLowerCase(Locale.ROOT)
            .replace('\n', ' ');
    for (String words :
        List.of("warning point", "order every", "cycle service", "maximum position")) {
      assertFalse(page.contains(words), words);
    }
  }

  @Test
  void aWarningPointIsExplainedInPlaceOfItsNegativeMustOrderPoint()
      throws IOException, InputException {
    var deep = new Levels(-300, 900, 1500);
    StoredRun run =
        MadeUp.run(
            folder, group -> new Policy(List.of(deep.withWarningPoint(777), deep)), "", ROWS);
    assertSays(
        MadeUp.page(folder, run),
        "Warning\npoint w",
        "<td>777</td>",
        "So read w as",
        "1 item has a must-order point below 0: B.");
  }

  @Test
  void orderDaysStandInTheConclusionAndBesideOtherRuns() throws IOException, InputException {
    StoredRun periodic =
        MadeUp.run(
            folder, group -> Policy.of(2, item -> PLAIN).withReviewInterval(21.0 / 365), "", ROWS);
    assertSays(
        ReportedRuns.of(List.of("first"), List.of(periodic), 1).conclusion(Locale.ROOT),
        "Order every 21 days");
    assertSays(
        MadeUp.page(folder, MadeUp.run(folder, PLAIN, "", ROWS), periodic),
        "Order every</td><td>–</td><td>21 days</td>");
  }

  @Test
  void aWorkbookHasTheirColumnsIfAnyOfItsRunsUsesThem() throws IOException, InputException {
    StoredRun plain = MadeUp.run(folder, PLAIN, "", ROWS);
    StoredRun warned = MadeUp.run(folder, PLAIN.withWarningPoint(700), "", ROWS);
    assertEquals("Join position", lastHeadingOfItems(plain, plain));
    assertEquals("Warning point", lastHeadingOfItems(plain, warned));
  }

  @Test
  void aMissedCycleTargetIsShownAndCountedThoughTheFillRateHolds()
      throws IOException, InputException {
    StoredRun run = MadeUp.run(folder, PLAIN, ",cycle_service_level", List.of("Shop,A,0.99"));
    assertSays(
        MadeUp.page(folder, run),
        "Cycle service\nrequired",
        "<td>99%</td>",
        "Cycle service against target");

    var service = new Achieved.Service(100, 0.95, 1, 10, OptionalDouble.of(0.8));
    var attainment =
        new Attainment(
            List.of(run.run().solved().get(0).group()),
            List.of(new Achieved(LocalDate.EPOCH, 365, 1, 1, List.of(service))),
            Locale.ROOT);
    assertTrue(attainment.isMissed());
    assertSays(
        attainment.verdict(),
        "That reaches the target of 90%.",
        "80.0% of their cycles without a stock-out, which misses the target of 99%",
        "0 of 1 item");
  }

  private static String lastHeadingOfItems(StoredRun... runs) {
    List<String> headers =
        new ReportSheets(ReportedRuns.of(List.of("first", "second"), List.of(runs), 1), Locale.ROOT)
            .all().stream()
                .filter(sheet -> "Items".equals(sheet.name()))
                .findFirst()
                .orElseThrow()
                .table()
                .headers();
    return headers.get(headers.size() - 1);
  }
}
