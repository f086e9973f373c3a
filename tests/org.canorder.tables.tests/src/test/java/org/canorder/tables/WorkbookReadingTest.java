package org.canorder.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.canorder.core.input.InputException;
import org.canorder.tables.items.ItemTables;
import org.canorder.tables.read.TableReader;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookReadingTest {
  private static final String SHEET = "xl/worksheets/sheet1.xml";

  @TempDir Path folder;

  @Test
  void cellsKeepTheirKinds() throws IOException, InputException {
    Path file =
        workbook(
            "kinds.xlsx",
            book -> {
              Worksheet sheet = table(book, "Items");
              sheet.value(1, 0, "007");
              sheet.value(1, 1, 0.95);
              sheet.style(1, 1).format("0%").set();
              sheet.value(1, 2, 7);
              sheet.style(1, 2).format("000").set();
              sheet.value(1, 3, LocalDate.of(2024, 5, 1));
              sheet.style(1, 3).format("dd.mm.yyyy").set();
              sheet.value(1, 4, 14);
              sheet.style(1, 4).format("0 &quot;days&quot;;[Red]0").set();
            });
    assertEquals(
        List.of(
            Field.of("007"),
            new Field(Field.Kind.NUMBER, "0.95", true),
            number("007"),
            new Field(Field.Kind.DATE, "2024-05-01"),
            number("14")),
        Fixtures.rows(file, ReadOptions.DETECT).get(0).fields());
  }

  @Test
  void formulasGiveTheirSavedResults() throws IOException, InputException {

    String row =
        """
        <row r="9"><c r="A9"><f>2*3</f><v>6</v></c><c r="B9" t="e"><f>1/0</f><v>#DIV/0!</v></c>
        <c r="C9"><f>A9+1</f><v/></c><c r="D9" t="str"><f>IF(A9,"",1)</f><v/></c></row>""";

    assertEquals(
        new Row(
            9,
            List.of(
                number("6"),
                new Field(Field.Kind.ERROR, "#DIV/0!"),
                new Field(Field.Kind.ERROR, "=A9+1"))),
        Fixtures.rows(withRows(row), ReadOptions.DETECT).get(0));
  }

  @Test
  void findsTheSheetWithTheTableWhateverTheFileIsCalled() throws IOException, InputException {
    Path file =
        workbook(
            "misnamed.csv",
            book -> {
              book.newWorksheet("Notes").value(0, 0, "Read me");
              table(book, "Items").value(1, 0, "A");
            });
    assertEquals("A", Fixtures.rows(file, ReadOptions.DETECT).get(0).get(0).text());
    try (TableReader reader = TableReader.open(file, ReadOptions.DETECT, "item"::equals)) {
      Fixtures.assertSays(reader.warnings().get(0), "in spite of its name");
    }
  }

  @Test
  void twoLikelySheetsAreSettledByTheOption() throws IOException, InputException {
    Path file =
        workbook(
            "two.xlsx",
            book -> {
              table(book, "May").value(1, 0, "A");
              table(book, "June").value(1, 0, "B");
            });
    Fixtures.assertSays(
        Fixtures.refusal(file, ReadOptions.DETECT), "--sheet one of \"May\", \"June\"");
    Fixtures.assertSays(Fixtures.refusal(file, sheet("July")), "no sheet \"July\"");
    for (String sheet : List.of("june", "2")) {
      assertEquals("B", Fixtures.rows(file, sheet(sheet)).get(0).get(0).text());
    }
  }

  @Test
  void aHiddenSheetIsReadOnlyIfItFitsBetterThanEveryVisibleOne()
      throws IOException, InputException {
    for (String heading : List.of("Dashboard", "item")) {
      Path file =
          workbook(
              "hidden.xlsx",
              book -> {
                book.newWorksheet("Front").value(0, 0, heading);
                table(book, "Lines").setVisibilityState(VisibilityState.HIDDEN);
              });
      try (TableReader reader = Fixtures.reader(file)) {
        assertEquals(List.of("Front", "Lines"), reader.sheets());
        if ("item".equals(heading)) {
          assertEquals(Optional.of("Front"), reader.sheet());
          assertEquals(List.of(), reader.warnings());
        } else {
          assertEquals(Optional.of("Lines"), reader.sheet());
          Fixtures.assertFaults(reader.warnings(), "the hidden sheet \"Lines\" was read");
        }
      }
    }
  }

  @Test
  void aWorkbookThatSwellsWhenUnpackedIsRefused() throws IOException {
    Path file = workbook("swelling.xlsx", book -> table(book, "Items"));
    Map<String, byte[]> parts = Fixtures.unzip(file);
    parts.put(SHEET, new byte[4 << 20]);
    Fixtures.assertSays(
        Fixtures.refusal(Fixtures.zip(parts, file), ReadOptions.DETECT), "too large when unpacked");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <c r="XFE2"><v>1</v></c> | beyond the last column
      <c r="FXSHRXW2"><v>1</v></c> | beyond the last column
      <c r="XFD2"/><c/> | beyond the last column
      <c r="A2" t="s"><v>1</v></c> | a text that it lacks
      <c r="A2" t="s"><v>2147483647</v></c> | a text that it lacks
      """)
  void aCellThatWouldFillTheMemoryIsRefused(String cell, String cause) throws IOException {
    Fixtures.assertSays(
        Fixtures.refusal(withRows("<row r=\"2\">" + cell + "</row>"), ReadOptions.DETECT),
        "rows.xlsx",
        cause);
  }

  @Test
  void emptyCellsWithinRowsCountTowardsTheLimits() throws IOException {
    String wide = "<row><c r=\"XFD2\"><v>1</v></c></row>";
    Path held = withRows(wide.repeat(1300));
    Fixtures.assertSays(
        assertThrows(InputException.class, () -> ItemTables.read(held, ReadOptions.DETECT))
            .getMessage(),
        "limit of 20,000,000 cells");
    Fixtures.assertSays(
        Fixtures.refusal(withRows("<row><c r=\"XFD2\"/></row>".repeat(31_000)), ReadOptions.DETECT),
        "limit of 500,000,000 cells");
  }

  /** A workbook with this XML under the header. */
  private Path withRows(String rows) throws IOException {
    Path file = workbook("rows.xlsx", book -> table(book, "Items"));
    Map<String, byte[]> parts = Fixtures.unzip(file);
    String sheet = new String(parts.get(SHEET), StandardCharsets.UTF_8);
    parts.put(
        SHEET,
        sheet.replace("</sheetData>", rows + "</sheetData>").getBytes(StandardCharsets.UTF_8));
    return Fixtures.zip(parts, file);
  }

  private static ReadOptions sheet(String name) {
    return new ReadOptions(
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.of(name),
        OptionNames.COMMAND_LINE);
  }

  private static Field number(String text) {
    return new Field(Field.Kind.NUMBER, text);
  }

  private static Worksheet table(Workbook book, String name) {
    Worksheet sheet = book.newWorksheet(name);
    sheet.value(0, 0, "item");
    return sheet;
  }

  private Path workbook(String name, Consumer<Workbook> content) throws IOException {
    Path file = folder.resolve(name);
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "Test", "1.0")) {
      content.accept(book);
    }
    return file;
  }
}
