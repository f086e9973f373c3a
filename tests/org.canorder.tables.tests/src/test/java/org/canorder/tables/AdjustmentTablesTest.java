package org.canorder.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.values.Adjustments;
import org.canorder.tables.adjustments.AdjustmentMerge;
import org.canorder.tables.adjustments.AdjustmentTables;
import org.canorder.tables.items.ItemMerge;
import org.canorder.tables.items.ItemTables;
import org.canorder.tables.write.TableWriter;
import org.dhatim.fastexcel.Worksheet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdjustmentTablesTest {
  private static final String HEADER =
      "group,item,from,until,factor,quantity,forecast,ignore,note\n";

  @TempDir Path folder;
  private Model model;

  @BeforeEach
  void makeUpAModel() throws IOException, InputException {
    model =
        ItemTables.readPartial(
                write("group,item\nMill,A\nMill,Twin\nFarm,007\nFarm,Twin\n"),
                ReadOptions.DETECT,
                Set.of())
            .value();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      item,from,until,factor/A,2025-03-03,2025-03-09,1.3       | Mill,A,2025-03-03,2025-03-09,1.3,,,,
      SKU;Start;End;Factor/A;03.03.2025;19.03.2025;+30%        | Mill,A,2025-03-03,2025-03-19,1.3,,,,
      item,from,until,factor/007,Feb 2024,Mar 2024,-20%        | Farm,007,2024-02-01,2024-03-31,0.8,,,,
      group,item,week,quantity,reason/Farm,Twin,2025-W10,40,Ad | Farm,Twin,2025-03-03,2025-03-09,,40,,,Ad
      group,from,until,kind,value/Mill,2025-03-03,,Forecast,0  | Mill,,2025-03-03,2025-03-03,,,0,,
      item,from,to,kind,value/A,2025-03-03,2025-03-04,ignore,  | Mill,A,2025-03-03,2025-03-04,,,,yes,
      from,until,ignore/2025-03-03,2025-03-04,x                | Mill,,2025-03-03,2025-03-04,,,,yes,/Farm,,2025-03-03,2025-03-04,,,,yes,
      """)
  void aTableIsReadAsItsAuthorMeantIt(String table, String rows)
      throws IOException, InputException {
    read(table.replace('/', '\n'));
    assertEquals(HEADER + rows.replace('/', '\n') + "\n", written());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ,A,2025-03-03,2025-03-09,30%,,,,    | 1.3 for the first, 0.3 for the second
      ,A,2025-03-03,2025-03-09,,+30%,,,   | is a percentage
      ,A,2025-03-03,2025-03-09,,-5,,,     | For less demand, use a factor
      ,A,2025-03-03,2025-03-09,2,5,,,     | has factor and quantity
      ,A,2025-03-03,2025-03-09,,,,no,     | does not say what to do
      ,A,2025-03-03,2025-03-09,,,,maybe,  | neither yes nor no
      ,A,2025-03-09,2025-03-03,2,,,,      | row 3, until: It ends before it starts
      ,A,03/04/2025,05/04/2025,2,,,,      | can be read in two ways
      ,Twim,2025-03-03,2025-03-09,2,,,,   | Did you mean Twin?
      ,Twin,2025-03-03,2025-03-09,2,,,,   | several groups: Mill, Farm
      Mil,,2025-03-03,2025-03-09,2,,,,    | Did you mean Mill?
      ,,2025-03-03,2025-03-09,,5,,,       | one item or one group
      """)
  void aFaultyRowChangesNothing(String row, String words) throws IOException {
    refused(write(HEADER + ",A,2025-01-01,2025-01-02,2,,,,\n" + row), words);
    assertEquals(HEADER, written());
  }

  @Test
  void anOverlookedColumnDoesNotWidenARow() throws IOException {
    refused(write("Ware,from,until,factor\nB,2025-03-03,2025-03-09,2\n"), "--column item=HEADER");
    refused(
        write("item,from,Schluss,factor\nA,2025-03-03,2025-03-09,2\n"), "--column until=HEADER");
  }

  @Test
  void aWorkbooksPercentageIsNotTakenForTheFactor() throws IOException {
    Path file = folder.resolve("promotions.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        var book = new org.dhatim.fastexcel.Workbook(out, "Test", "1.0");
        Worksheet sheet = book.newWorksheet("Table")) {
      List<String> cells = List.of("item", "from", "factor", "A", "2025-03-03");
      IntStream.range(0, cells.size()).forEach(at -> sheet.value(at / 3, at % 3, cells.get(at)));
      sheet.value(1, 2, 0.3);
      sheet.style(1, 2).format("0%").set();
    }
    refused(file, "30% can mean");
  }

  @Test
  void aRowReplacesOnlyItsOwnKindOnItsOwnDays() throws IOException, InputException {
    String others = "Mill,A,2025-03-05,2025-03-05,,9,,,\nMill,A,2025-04-01,2025-04-02,3,,,,\n";
    String moved = "Mill,A,2025-03-09,2025-03-16,1.5,,,,\n";
    read(HEADER + "Mill,A,2025-03-03,2025-03-09,2,,,,\n" + others);
    assertEquals(new AdjustmentMerge(1, 1, 2), read(HEADER + moved));
    assertEquals(new AdjustmentMerge(1, 0, 2), read(HEADER + moved + moved));
    assertEquals(HEADER + others + moved, written());
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.csv", "out.xlsx"})
  void aWrittenTableIsReadBack(String name) throws IOException, InputException {
    read(
        HEADER + "Farm,,2025-03-03,2025-03-09,,,,yes,=1+1\n,007,2025-03-03,2025-03-09,0.125,,,,\n");
    String before = written();
    AdjustmentTables.write(model, folder.resolve(name));
    EcoreUtil.removeAll(Adjustments.in(model));
    AdjustmentTables.readInto(model, folder.resolve(name), ReadOptions.DETECT, Optional.empty());
    assertEquals(before, written());
  }

  @Test
  void anImportedItemKeepsItsForecastInANewGroupAndASuccessorNeedsNoDemand()
      throws IOException, InputException {
    model.getGroups().forEach(group -> group.setForecast(true));
    ItemMerge merge =
        ItemMerge.into(
            model,
            ItemTables.previewFor(
                    model,
                    write("group,item,replaces\nDairy,A,\nFarm,008,007\nFarm,Stranger,\n"),
                    ReadOptions.DETECT)
                .accept()
                .value());
    assertEquals(List.of("008"), merge.added());
    assertEquals(List.of("Stranger"), merge.ignored());
    assertEquals(
        List.of(true, true, true), model.getGroups().stream().map(ModelGroup::isForecast).toList());
  }

  private AdjustmentMerge read(String table) throws IOException, InputException {
    return AdjustmentTables.readInto(model, write(table), ReadOptions.DETECT, Optional.empty())
        .value();
  }

  private void refused(Path file, String words) {
    String message =
        assertThrows(
                InputException.class,
                () -> AdjustmentTables.readInto(model, file, ReadOptions.DETECT, Optional.empty()))
            .getMessage();
    assertTrue(message.contains(words), message);
  }

  private String written() throws IOException {
    var text = new StringBuilder();
    TableWriter.csv(AdjustmentTables.table(model), text);
    return text.toString();
  }

  private Path write(String content) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "table", ".csv"), content);
  }
}
