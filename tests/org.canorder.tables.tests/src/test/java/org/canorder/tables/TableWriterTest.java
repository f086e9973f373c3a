package org.canorder.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.tables.write.Cell;
import org.canorder.tables.write.OutputTable;
import org.canorder.tables.write.Sheet;
import org.canorder.tables.write.TableWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableWriterTest {
  @TempDir Path folder;

  @Test
  void csvHasPlainDecimalsAndNoFormulas() throws IOException {
    StringBuilder out = new StringBuilder();
    TableWriter.csv(
        new OutputTable(
            List.of("item", "n"),
            List.of(
                List.of(Cell.text("=1+1"), Cell.number(-2)),
                List.of(Cell.text("-2"), Cell.number(1e-7)),
                List.of(Cell.text("a;\"b\""), Cell.number(1.5e21)),
                List.of(Cell.text("@x"), Cell.number(Double.NaN)))),
        out);
    assertEquals(
        "item,n\n'=1+1,-2\n'-2,0.0000001\n\"a;\"\"b\"\"\",1500000000000000000000\n'@x,\n",
        out.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"table.csv", "table.XLSX"})
  void textReadsBackAsItWas(String name) throws IOException, InputException {
    List<String> texts =
        List.of(
            "<b>&\"=1+1",
            "=1+1",
            "'=1",
            "''+1",
            "'tis",
            "=\"007\"",
            "007",
            "a\nb",
            "a\1b",
            "_x0041_",
            "Eskişehir 😀");
    Path file = folder.resolve(name);
    TableWriter.write(
        new OutputTable(
            List.of("item"), texts.stream().map(text -> List.of(Cell.text(text))).toList()),
        file);
    assertEquals(
        texts,
        Fixtures.rows(file, ReadOptions.DETECT).stream().map(row -> row.get(0).text()).toList());
  }

  @Test
  void aWorkbookHasNumberCellsAFrozenHeaderAndNoFormulas() throws IOException, InputException {
    Path file = folder.resolve("table.xlsx");
    TableWriter.write(
        new OutputTable(
            List.of("item", "n"), List.of(List.of(Cell.text("=1+1"), Cell.number(-2.5)))),
        file);
    String sheet =
        new String(Fixtures.unzip(file).get("xl/worksheets/sheet1.xml"), StandardCharsets.UTF_8);
    Fixtures.assertSays(sheet, "t=\"n\"><v>-2.5</v>", "state=\"frozen\"");
    assertFalse(sheet.contains("<f>"));
  }

  @Test
  void aTextTooLongForExcelIsRefusedWithItsPlace() throws IOException, InputException {
    Path file = folder.resolve("table.xlsx");
    String longest = "x".repeat(32_767);
    TableWriter.write(column(Cell.text(longest)), file);
    Fixtures.assertSays(
        assertThrows(
                InputException.class,
                () -> TableWriter.write(column(Cell.text("a"), Cell.text(longest + "x")), file))
            .getMessage(),
        "row 3, column A",
        "32,768 characters",
        ".csv");
    assertEquals(List.of(longest), Fixtures.lines(file));
  }

  @Test
  void aTableTooLargeForASheetIsRefused() {
    Map.of(
            "16,384 columns",
            new OutputTable(Collections.nCopies(16_385, "h"), List.of()),
            "1,048,575 rows",
            new OutputTable(List.of("h"), Collections.nCopies(1 << 20, List.of(Cell.EMPTY))))
        .forEach(
            (limit, table) ->
                Fixtures.assertSays(
                    assertThrows(
                            InputException.class,
                            () -> TableWriter.write(table, folder.resolve("table.xlsx")))
                        .getMessage(),
                    limit));
  }

  @Test
  void whatXmlOrExcelCannotHoldIsKeptAsText() throws IOException, InputException {
    Path file = folder.resolve("table.xlsx");
    TableWriter.write(
        column(
            Cell.text("a" + (char) 0xD83D + "b😀"),
            Cell.number(Double.MAX_VALUE),
            Cell.number(Double.MIN_VALUE),
            Cell.number(1e300)),
        file);
    Map<String, byte[]> parts = Fixtures.unzip(file);
    Fixtures.assertSays(
        new String(parts.get("xl/sharedStrings.xml"), StandardCharsets.UTF_8),
        ">a_xD83D_b&#x1f600;<",
        ">1.7976931348623157E308<",
        ">4.9E-324<");
    Fixtures.assertSays(
        new String(parts.get("xl/worksheets/sheet1.xml"), StandardCharsets.UTF_8),
        "<v>1.0E+300</v>");
  }

  @Test
  void ourOwnWorkbookGivesBackEveryDigit() throws IOException, InputException {
    Path file = folder.resolve("table.xlsx");
    TableWriter.write(column(Cell.number(0.1 + 0.2)), file);
    assertEquals(List.of("0.30000000000000004"), Fixtures.lines(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "In/out", "History", "A name of thirty-two characters."})
  void noSheetCanHaveANameThatExcelRefuses(String name) {
    assertThrows(IllegalArgumentException.class, () -> new Sheet(name, column(), Map.of()));
  }

  private static OutputTable column(Cell... cells) {
    return new OutputTable(List.of("item"), Stream.of(cells).map(List::of).toList());
  }

  @Test
  void anotherExtensionIsRefused() {
    OutputTable table = new OutputTable(List.of("item"), List.of());
    Fixtures.assertSays(
        assertThrows(
                InputException.class, () -> TableWriter.write(table, folder.resolve("table.xls")))
            .getMessage(),
        ".csv or .xlsx");
  }
}
