package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Sales as shops and ERP systems export them. */
class SalesTrialsTest extends TrialsTestCase {
  private static final String UNITS = "units_kept";

  @Test
  void aShopsOrderLinesNeedNoOption() throws IOException {
    Outcome fit = fit(trial("shop-order-lines.csv"));
    assertEquals(70, fit.sum(UNITS));
    assertEquals(2, fit.sum("unit_price"));
    assertEquals(List.of("Oak peg"), fit.column("description"));
  }

  @Test
  void cancelledLinesAreAccountedForAndNotCounted() throws IOException {
    JsonObject fit =
        canorder
            .run("fit", trial("cancelled-status.csv"), "--out", MODEL, "--format", "json")
            .json();
    assertEquals(70, fit.getAsJsonArray("items").get(0).getAsJsonObject().get(UNITS).getAsDouble());
    assertEquals(2, fit.getAsJsonObject("lines").get("status_cancelled").getAsInt());
  }

  @Test
  void aLedgerIsReadOnlyWithItsSign() throws IOException {
    fit(trial("ledger.csv")).refusing("--sales-sign negative");
    assertEquals(70, fit(trial("ledger.csv"), "--sales-sign", "negative").sum(UNITS));
  }

  @Test
  void severalFilesOrTheirFolderAreOneHistory() throws IOException {
    Path exports = Files.createDirectory(folder.resolve("exports"));
    for (String name : List.of("first-half.csv", "second-half.csv")) {
      Files.copy(Path.of(trial(name)), exports.resolve(name));
    }
    assertEquals(70, fit("exports/first-half.csv", "exports/second-half.csv").sum(UNITS));
    assertEquals(70, fit("exports").sum(UNITS));
  }

  @Test
  void warehousesArePooledWithAWarningOrChosen() throws IOException {
    fit(trial("warehouses.csv"))
        .exiting(0)
        .saying("2 warehouses are added up", "--where warehouse=North");
    assertEquals(14, fit(trial("warehouses.csv"), "--where", "warehouse=South").sum(UNITS));
  }

  @Test
  void anItemWithTwoVendorsIsOneWithTheLatest() throws IOException {
    Outcome fit = fit(trial("two-vendors.csv")).saying("with its latest supplier: PEG-1 (Alder)");
    assertEquals(List.of("Alder"), fit.column("group"));
    assertEquals(70, fit.sum(UNITS));
  }

  @Test
  void mixedUnitsAreNamed() throws IOException {
    fit(trial("mixed-units.csv")).exiting(0).saying("different units", "PEG-1 (Dozen, Unit)");
  }

  @Test
  void aPriceThatContradictsTheValueIsQuestionedAndCanBeOverruled() throws IOException {
    fit(trial("price-per-piece.csv"))
        .exiting(0)
        .saying("contradicts the value", "--column \"value=Line Item Value\"");
    assertEquals(
        30,
        fit(trial("price-per-piece.csv"), "--column", "value=Line Item Value").sum("unit_price"));
  }

  @Test
  void datedMonthsAreTotalsAndNotSingleSales() throws IOException {
    assertEquals(
        1200,
        fit(trial("months-as-dates.csv"), "--demand", "poisson")
            .saying("monthly totals")
            .sum("demand"));
    assertEquals(
        40,
        canorder
            .forLongRuns()
            .run("optimize", MODEL, "--effort=quick", "--format=csv")
            .sum("must_order"));
  }

  @Test
  void blankMonthsBesideZerosAreQuestioned() throws IOException {
    fit(trial("blank-months.csv")).exiting(0).saying("empty cells count as 0", "PEG-1", "--from");
  }
}
