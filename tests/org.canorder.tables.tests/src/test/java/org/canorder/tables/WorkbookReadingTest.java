package org.canorder.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.canorder.core.input.InputException;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
            number("0.95"),
            number("007"),
            new Field(Field.Kind.DATE, "2024-05-01"),
            number("14")),
        Fixtures.rows(file, ReadOptions.DETECT).get(0).fields());
  }

  @Test
  void formulasGiveTheirSavedResults() throws IOException, InputException {
    Path file = workbook("formulas.xlsx", book -> table(book, "Items"));
    Map<String, byte[]> parts = Fixtures.unzip(file);
    String row =
        """
        <row r="9"><c r="A9"><f>2*3</f><v>6</v></c><c r="B9" t="e"><f>1/0</f><v>#DIV/0!</v></c>
        <c r="C9"><f>A9+1</f><v/></c><c r="D9" t="str"><f>IF(A9,"",1)</f><v/></c></row></sheetData>""";
    parts.put(
        SHEET,
        new String(parts.get(SHEET), StandardCharsets.UTF_8)
            .replace("</sheetData>", row)
            .getBytes(StandardCharsets.UTF_8));
    assertEquals(
        new Row(
            9,
            List.of(
                number("6"),
                new Field(Field.Kind.ERROR, "#DIV/0!"),
                new Field(Field.Kind.ERROR, "=A9+1"),
                Field.EMPTY)),
        Fixtures.rows(Fixtures.zip(parts, file), ReadOptions.DETECT).get(0));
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
    Fixtures.assertSays(
        Fixtures.refusal(file, ReadOptions.DETECT.withSheet("July")), "no sheet \"July\"");
    for (String sheet : List.of("june", "2")) {
      assertEquals(
          "B", Fixtures.rows(file, ReadOptions.DETECT.withSheet(sheet)).get(0).get(0).text());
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
