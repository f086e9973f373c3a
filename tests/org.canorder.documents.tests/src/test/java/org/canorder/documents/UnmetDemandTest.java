package org.canorder.documents;

import static org.canorder.documents.MadeUp.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.canorder.core.Levels;
import org.canorder.core.UnmetDemand;
import org.canorder.core.input.InputException;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.report.Medium;
import org.canorder.report.run.MustOrderNotices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What results say of lost sales, backorders and low must-order points. */
class UnmetDemandTest {
  private static final Levels AMPLE = new Levels(400, 600, 1000);
  private static final Levels NEGATIVE = new Levels(-36, 100, 1000);
  private static final Pattern WAITING = Pattern.compile("(?i)backorder|\\bwait|\\bowed");

  @TempDir Path folder;

  @Test
  void aReportOnLostSalesNeverSpeaksOfWaiting() throws IOException, InputException {
    assertSays(MadeUp.page(folder, run(AMPLE)), "are backordered", "Stock less backorders");
    for (Levels levels : List.of(AMPLE, NEGATIVE)) {
      String page = MadeUp.page(folder, lost(run(levels)));
      assertSays(page, "cannot serve are lost", "Stock on hand</text>");
      assertFalse(WAITING.matcher(page).find());
    }
  }

  @Test
  void negativePointsAreExplainedOnceAndColumnsNamedOnlyOnTheCommandLine()
      throws IOException, InputException {
    StoredRun run = run(NEGATIVE);
    String page = MadeUp.page(folder, run);
    assertEquals(
        1,
        Pattern.compile("2 items have a must-order point below 0").matcher(page).results().count());
    assertFalse(page.contains("min_must_order") || page.contains("unmet_demand"));
    assertSays(
        notices(run).negative(Medium.COMMAND_LINE).orElseThrow(),
        "A and B",
        "min_must_order",
        "unmet_demand");
    assertEquals(List.of(), notices(run).warnings());
  }

  @Test
  void itemsWithoutDemandDoNotCount() throws IOException, InputException {
    StoredRun idle =
        MadeUp.withGroups(
            run(Levels.IDLE),
            group ->
                group.withItems(group.items().stream().map(item -> item.withDemand(0)).toList()));
    assertEquals(Optional.empty(), notices(idle).negative(Medium.PAGE));
    assertEquals(List.of(), notices(lost(idle)).warnings());
  }

  @Test
  void withLostSalesANegativePointNeverTriggers() throws IOException, InputException {
    assertSays(
        notices(lost(run(NEGATIVE))).warnings().get(0),
        "A and B never trigger an order",
        "used as given");
    assertEquals(List.of(), notices(lost(run(new Levels(0, 100, 1000)))).warnings());
  }

  @Test
  void onlyAPointBelowTheLeastIsNamed() throws IOException, InputException {
    StoredRun run =
        MadeUp.withGroups(
            run(AMPLE),
            group ->
                group.withItems(
                    List.of(
                        group.item(0).withMinMustOrder(400), group.item(1).withMinMustOrder(401))));
    assertSays(notices(run).warnings().get(0), "allows for B. The levels are used as given.");
  }

  private static MustOrderNotices notices(StoredRun run) {
    return new MustOrderNotices(run.run(), Locale.ROOT);
  }

  private static StoredRun lost(StoredRun run) {
    return MadeUp.withGroups(run, group -> group.withUnmetDemand(UnmetDemand.LOST));
  }

  private StoredRun run(Levels levels) throws IOException, InputException {
    return MadeUp.run(folder, levels, "", List.of("Shop,A", "Shop,B"));
  }
}
