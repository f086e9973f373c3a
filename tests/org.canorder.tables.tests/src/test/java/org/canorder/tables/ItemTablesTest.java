package org.canorder.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.model.EngineGroups;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.tables.items.ItemTables;
import org.canorder.tables.items.ModelSource;
import org.canorder.tables.policy.PolicyTables;
import org.canorder.tables.write.Cell;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItemTablesTest {
  private static final String HEADER =
      "item,demand,holding_cost,item_order_cost,group_order_cost,lead_time_days,fill_rate";

  @TempDir Path folder;

  @Test
  void theSumerbankTableReadsAlikeFromTurkishExcel() throws IOException, InputException {
    Path file =
        Files.writeString(
            folder.resolve("sumerbank.csv"),
            """
        Sümerbank, 1981;;;
        ;;;
        GROUP;Item;Description;Demand;Size mean;Size SD;Unit price (TL);Holding cost;Item order cost;Group order cost;Lead time (years);Max. stock-out probability
        Eskişehir;ESK.205;Printed cloth;1.212.205;12.000;1.800;54;13,12 TL;1.258;20.000;0,04;%10
        Eskişehir;ESK.214;Film-printed satin;147.120;1.500;375;100;24,30 TL;3.957;;0,04;%5
        Eskişehir;ESK.283;Printed cretonne;500.130;5.000;750;115;27,95 TL;3.957;;0,04;%15
        """,
            Charset.forName("windows-1254"));
    Model clean =
        ModelSource.read(Fixtures.EXAMPLES.resolve("sumerbank.csv"), ReadOptions.DETECT).value();
    assertEquals(1_212_205, clean.getGroups().get(0).getItems().get(0).getDemand());
    clean
        .getGroups()
        .get(0)
        .getItems()
        .removeIf(item -> !List.of("ESK.205", "ESK.214", "ESK.283").contains(item.getName()));
    assertTrue(EcoreUtil.equals(clean, ItemTables.read(file, ReadOptions.DETECT).value()));
  }

  @ParameterizedTest
  @CsvSource({"lumpy-12, 12", "poisson-12, 12", "wide-40, 40"})
  void theReferenceTablesReadWithTheirPolicies(String name, int items) throws InputException {
    Path reference = Fixtures.EXAMPLES.resolve("reference");
    List<Group> groups =
        EngineGroups.of(
            ItemTables.read(reference.resolve(name + ".csv"), ReadOptions.DETECT).value(), name);
    assertEquals(
        items,
        PolicyTables.read(reference.resolve(name + ".best.policy.csv"), ReadOptions.DETECT, groups)
            .value()
            .get(groups.get(0).name())
            .size());
  }

  @Test
  void everyFaultIsListedOnceByRowAndColumn() throws IOException {
    expectFaults(
        HEADER + "\nA,NaN,0,1,10,7,950\n\nA,5%,x,1,20,,1\nC,1,5,2,1,10,7,0.9\n",
        "row 2, demand: \"NaN\"",
        "row 2, fill_rate: 950",
        "row 2, holding_cost",
        "row 4, demand: \"5%\"",
        "row 4, holding_cost: \"x\"",
        "row 4, group_order_cost: 20 differs from 10 in row 2",
        "row 4, item",
        "row 4, fill_rate",
        "row 4, lead_time_days",
        "row 5: there are 8 values under 7 headers");
  }

  @Test
  void aMisspeltColumnIsOneFaultWithASuggestion() throws IOException {
    expectFaults(
        HEADER.replace("demand", "Demnad") + "\nA,1,1,1,1,1,0.9\nB,1,1,1,1,1,0.9",
        "\"Demnad\" is not a known column. Did you mean demand?");
  }

  @Test
  void aMissingColumnIsOneFault() throws IOException {
    expectFaults(
        HEADER.replace("demand,", "") + "\nA,1,1,1,1,0.9\nB,1,1,1,1,0.9",
        "row 1: there is no column demand");
  }

  @Test
  void aRepeatedColumnABlankGroupAndAnUnknownDistributionAreFaults() throws IOException {
    expectFaults(
        HEADER + ",group,size_distribution,Demand\nA,1,1,1,1,1,0.9,G,gama,1\nB,1,1,1,,1,0.9,,,1",
        "columns B and J",
        "Did you mean gamma?",
        "row 3, group");
  }

  @Test
  void aFaultyRuleOfAGroupIsToldInTheRowThatGaveIt() throws IOException {
    expectFaults(
        HEADER
            + ",review_days,unit_load,truck_capacity\nA,1,1,1,1,1,0.9,,1,9\nB,1,1,1,1,1,0.9,400,1,",
        "row 3, review_days: 400 days between reviews");
  }

  @Test
  void anUnrelatedColumnIsAWarningAndNoEvidence() throws IOException, InputException {
    Loaded<Model> loaded =
        ItemTables.read(file(HEADER + ",shelf\n007,0,1.931,0,0,0,95%,\"1,5\""), ReadOptions.DETECT);
    assertEquals(
        List.of("All items", "007", "0", "1.931", "0", "0", "0", "0.95"),
        ItemTables.table(loaded.value()).rows().get(0).stream().map(Cell::plain).toList());
    Fixtures.assertSays(loaded.warnings().get(0), "column H", "\"shelf\"");
  }

  @Test
  void unitsTotalsAndNotesAreLeftOutAndAccountedFor() throws IOException, InputException {
    String items = "\nA,1,1,1,1,1,0.9\nTotal,1,1,1,1,1,0.9";
    Model plain = ItemTables.read(file(HEADER + items), ReadOptions.DETECT).value();
    Loaded<Model> framed =
        ItemTables.read(
            file(HEADER + "\n,pcs,$,$,$,days," + items + "\nTotal,2,,,,,\n,as of May,,,,,"),
            ReadOptions.DETECT);
    assertEquals(2, plain.getGroups().get(0).getItems().size());
    assertTrue(EcoreUtil.equals(plain, framed.value()));
    Fixtures.assertSays(
        framed.notes().get(0),
        "used 2 of 5 rows",
        "1 of units (row 2)",
        "1 of totals (row 5)",
        "1 without an item (row 6)");
  }

  @Test
  void aFullRowThatIsCalledTotalAndSumsTheOthersIsNoItem() throws IOException, InputException {
    Path file = file(HEADER + "\nA,1,1,1,1,1,0.9\nB,2,1,1,1,1,0.9\nTotal,3,2,2,2,2,1.8");
    assertEquals(
        2, ItemTables.read(file, ReadOptions.DETECT).value().getGroups().get(0).getItems().size());
  }

  @Test
  void anotherSystemsItemListGivesTheCostOfOneUnitAndDays() throws IOException, InputException {
    Path file =
        file(
            "No.,Unit Price,Unit Cost,Price unit,Lead Time Calculation,Order Multiple\nA,15,400,100,2W,0");
    ModelItem item =
        ItemTables.readPartial(file, ReadOptions.DETECT, Set.of())
            .value()
            .getGroups()
            .get(0)
            .getItems()
            .get(0);
    assertEquals(4, item.getUnitPrice());
    assertEquals(14, item.getLeadTimeDays());
    assertNull(item.getPackSize());
  }

  @Test
  void aPercentSignInTheHeaderAppliesToItsColumn() throws IOException, InputException {
    Model model =
        ItemTables.read(file(HEADER + " (%)\nA,1,1,1,1,1,99.9"), ReadOptions.DETECT).value();
    assertEquals(0.999, model.getGroups().get(0).getItems().get(0).getFillRate());
  }

  @Test
  void theDecimalOptionSettlesAnAmbiguousTable() throws IOException, InputException {
    Path file = file(HEADER.replace(',', ';') + "\nA;1.234;1;1;1;1;95%");
    Fixtures.assertSays(
        ItemTables.preview(file, ReadOptions.DETECT).faults().get(0), "row 2, demand", "--decimal");
    Model model =
        ItemTables.read(
                file,
                new ReadOptions(
                    Optional.empty(),
                    Optional.empty(),
                    Optional.of(DecimalMark.COMMA),
                    Optional.empty(),
                    OptionNames.COMMAND_LINE))
            .value();
    assertEquals(1234, model.getGroups().get(0).getItems().get(0).getDemand());
  }

  @Test
  void aPreviewKeepsWhatCouldBeRead() throws IOException {
    ItemTables.Preview preview =
        ItemTables.preview(file(HEADER + "\nA,many,2,1,1,1,0.9"), ReadOptions.DETECT);
    ModelItem item = preview.model().getGroups().get(0).getItems().get(0);
    assertEquals(1, preview.faults().size());
    assertEquals(Optional.empty(), Column.DEMAND.get(item));
    assertEquals(2, item.getHoldingCost());
  }

  @Test
  void aModelFileIsValidatedLikeATable() throws IOException {
    Path saved = folder.resolve("model.inventory");
    ModelFiles.save(
        ItemTables.preview(file(HEADER + "\nA,-1,2,1,1,1,0.9"), ReadOptions.DETECT).model(), saved);
    Fixtures.assertSays(
        assertThrows(InputException.class, () -> ModelSource.read(saved, ReadOptions.DETECT))
            .getMessage(),
        "demand",
        "negative");
  }

  private void expectFaults(String table, String... expected) throws IOException {
    Path file = file(table);
    Fixtures.assertFaults(
        assertThrows(InputException.class, () -> ItemTables.read(file, ReadOptions.DETECT))
            .faults(),
        expected);
  }

  private Path file(String table) throws IOException {
    return Files.writeString(folder.resolve("items.csv"), table);
  }
}
