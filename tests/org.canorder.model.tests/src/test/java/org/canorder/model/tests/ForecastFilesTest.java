package org.canorder.model.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Optional;
import org.canorder.core.Adjustment;
import org.canorder.core.Forecasting;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.SalesCalendar;
import org.canorder.core.input.InputException;
import org.canorder.core.run.Achieved;
import org.canorder.core.run.Planned;
import org.canorder.model.EngineGroups;
import org.canorder.model.ModelFiles;
import org.canorder.model.runfiles.RunFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What format 2 holds of a forecast: {@code fit} and {@code optimize --date} wrote the files from a
 * made-up garden shop's monthly totals, with the example's forecasting method installed.
 */
class ForecastFilesTest {
  private static final Path FOLDER =
      Path.of(
          System.getProperty("canorder.root"),
          "tests/org.canorder.model.tests/src/test/resources/format-2");
  private static final Path MODEL = FOLDER.resolve("garden.inventory");
  private static final Path RUN = FOLDER.resolve("garden.run");

  @Test
  void aModelHoldsItsTotalsAdjustmentsAndReplacement() throws InputException {
    Group group = EngineGroups.of(ModelFiles.load(MODEL), "garden").get(0);
    assertEquals(
        new Forecasting(
            new SalesCalendar(LocalDate.of(2023, 1, 1), 547, Optional.of(Period.ofMonths(1))),
            List.of(
                adjustment("", "2023-03-01", "2023-03-31", Adjustment.Kind.IGNORE, 0),
                adjustment("Can II", "2024-12-01", "2024-12-31", Adjustment.Kind.FORECAST, 10),
                adjustment("Seeds", "2024-08-05", "2024-08-18", Adjustment.Kind.FACTOR, 1.5),
                adjustment("Seeds", "2024-09-02", "2024-09-08", Adjustment.Kind.QUANTITY, 40))),
        group.forecasting().orElseThrow());
    assertEquals(
        List.of(0, 18, 18), group.items().stream().map(item -> item.sales().count()).toList());
    assertEquals((114 + 53) * 365.0 / 547, group.item(1).demand(), 1e-4);
    assertEquals(3.620743, group.item(1).size().mean());
  }

  @Test
  void aRunHoldsItsPlanAndWhatWasHeldOut() throws InputException {
    Planned planned = RunFiles.load(RUN).run().solved().get(0).planned().orElseThrow();
    assertEquals(LocalDate.of(2024, 7, 8), planned.outlook().start());
    assertTrue(planned.plan().yearly());
    assertEquals(new Levels(25, 157, 226), planned.plan().at(LocalDate.of(2024, 7, 14)).get(2));
    assertEquals(68, planned.plan().at(LocalDate.of(2024, 9, 2)).get(2).mustOrder());
    Achieved heldOut = planned.heldOut().orElseThrow();
    assertEquals(LocalDate.of(2024, 7, 1), heldOut.from().plusDays(heldOut.days()));
    assertEquals(new Achieved.Service(329, 1, 0, 109.37956162417885), heldOut.items().get(2));
    assertEquals(List.of("theta org.example.theta 1.0.0 (1906a0ad)"), planned.outsideMethods());
  }

  @Test
  void bothAreSavedAgainToTheByte() throws IOException, InputException {
    assertArrayEquals(Files.readAllBytes(MODEL), ModelFiles.toBytes(ModelFiles.load(MODEL)));
    assertArrayEquals(Files.readAllBytes(RUN), RunFiles.toBytes(RunFiles.load(RUN)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      steps="0 7         | steps="7 0          | follow their dates
      steps="0 7         | steps="0.5 7        | not whole days
      mustOrder="25 26   | mustOrder="26       | lacks levels for a step
      mustOrder="25 26   | mustOrder="999 26   | Levels must be finite
      dispersion="       | 'dispersion="NaN '  | forecast has a figure
      fillRates="1 1 1   | fillRates="1 1      | not one an item
      fillRates="1 1 1   | fillRates="1 1 2    | No replay gives
      start="2024-07-08  | start="2024-02-30   | Write a date
      historyPeriod="P1M | historyPeriod="P0D  | Write days or months
      forecast="true     | forecast="false     | its demand is not forecast
      """)
  void aDamagedPlanIsRefused(String sound, String damaged, String words) throws IOException {
    byte[] content = Samples.utf8(Files.readString(RUN).replace(sound, damaged));
    Samples.assertRefused(words, () -> Samples.loadRun(content));
  }

  private static Adjustment adjustment(
      String item, String from, String until, Adjustment.Kind kind, double value) {
    return new Adjustment(
        Optional.of(item).filter(name -> !name.isEmpty()),
        LocalDate.parse(from),
        LocalDate.parse(until),
        kind,
        value);
  }
}
