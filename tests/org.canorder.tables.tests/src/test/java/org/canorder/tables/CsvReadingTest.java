package org.canorder.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canorder.core.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReadingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      Eskişehir, UTF-8
      Eskişehir, UTF-16
      Eskişehir, UTF-16LE
      Eskişehir, UTF-16BE
      Eskişehir, x-UTF-16LE-BOM
      Eskişehir, X-UTF-32LE-BOM
      Eskişehir, windows-1254
      İzmir Kadıköy Café, windows-1254
      Müller Größe Crème Peña São 5 m³ £3, windows-1252
      Þórður, windows-1252
      Łódź Śląsk, windows-1250
      Гайка шестигранная, windows-1251
      """)
  void tellsTheEncoding(String name, Charset charset) throws IOException, InputException {
    assertEquals(
        name,
        Fixtures.rows(file("item;n\r\n" + name + ";1\r\n", charset), ReadOptions.DETECT)
            .get(0)
            .get(0)
            .text());
  }

  @Test
  void anAmbiguousCodePageIsSettledByTheOption() throws IOException, InputException {
    Charset czech = Charset.forName("windows-1250");
    Path file = file("item\nNový\n", czech);
    Fixtures.assertSays(
        Fixtures.refusal(file, ReadOptions.DETECT),
        "--encoding windows-1254 if it says \"Novı\"",
        "\"Nový\"");
    assertEquals(
        "Nový",
        Fixtures.rows(
                file,
                new ReadOptions(
                    Optional.of(czech),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    OptionNames.COMMAND_LINE))
            .get(0)
            .get(0)
            .text());
  }

  @Test
  void aStrayByteInUtf8IsNamedByLine() throws IOException {
    Path file = file("item\nEskişehir\nZo?\n", StandardCharsets.UTF_8);
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length - 2] = (byte) 0xEB;
    Fixtures.assertSays(
        Fixtures.refusal(Files.write(file, bytes), ReadOptions.DETECT), "line 3", "UTF-8");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Stock, by item, in May, 2024\n\nitem;n\n;\n\"A\nB\";1\nitem;n\nC;2",
        "sep=:\r\nTitle\r\n\r\nitem:n\r\n\r\nA:1\r\n\r\nC:2\r\n",
        "\r\ritem\tn\r\rA\t1\r\r C \t \"2\" \r"
      })
  void rowsAreNumberedAsInASpreadsheet(String text) throws IOException, InputException {
    List<Row> rows = Fixtures.rows(file(text, StandardCharsets.UTF_8), ReadOptions.DETECT);
    assertEquals(List.of(5, 7), rows.stream().map(Row::number).toList());
    assertEquals(List.of("C", "2"), Fixtures.texts(rows.get(1)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 600_000})
  void anUnclosedQuotationMarkIsNamedByRow(int rowsAfter) throws IOException {
    Path file = file("item\nA\n\"B\n" + "C\n".repeat(rowsAfter), StandardCharsets.UTF_8);
    Fixtures.assertSays(
        Fixtures.refusal(file, ReadOptions.DETECT),
        "row 3",
        rowsAfter > 1 ? "limit" : "not closed");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1000})
  void aNulInACellIsNamedByRowAndColumn(int rowsBefore) throws IOException {
    Path file =
        file("item,n\n" + "A,1\n".repeat(rowsBefore) + "B,1\0" + "2\n", StandardCharsets.UTF_8);
    Fixtures.assertSays(
        Fixtures.refusal(file, ReadOptions.DETECT),
        "row " + (rowsBefore + 2) + ", column B",
        "NUL");
  }

  @Test
  void aMessageCallsAnOptionWhatItsReaderDoes() throws IOException {
    Path file = file("item\nNov\375\n", StandardCharsets.ISO_8859_1);
    Fixtures.assertSays(
        Fixtures.refusal(
            Files.writeString(
                file, "item\nIşık\n", StandardCharsets.UTF_8, StandardOpenOption.APPEND),
            ReadOptions.detecting((option, value) -> "the field " + option)),
        "name the encoding with the field ENCODING");
  }

  @Test
  void aLoneNulIsAnEmptyCell() throws IOException, InputException {
    Path file = file("item,note,n\nBolt,\0,12\n", StandardCharsets.UTF_8);
    assertEquals(
        List.of("Bolt", "", "12"), Fixtures.texts(Fixtures.rows(file, ReadOptions.DETECT).get(0)));
  }

  @Test
  void otherFilesAreNamedPlainly() throws IOException {
    Map<String, String> causes =
        Map.of(
            "\320\317\21\340\241\261\32\341",
            "damaged",
            "\11\0\4\0\0\0\20\0",
            "Excel 2",
            "MIME-Version: 1.0",
            "web archive",
            "\177ELF\2\1\1\0\0\0",
            "neither text nor a workbook",
            "%PDF-1.7",
            "PDF",
            "<html>",
            "web page",
            " \n",
            "is empty",
            "PK\3\4cut",
            "damaged");
    for (Map.Entry<String, String> cause : causes.entrySet()) {
      Fixtures.assertSays(
          Fixtures.refusal(file(cause.getKey(), StandardCharsets.ISO_8859_1), ReadOptions.DETECT),
          cause.getValue());
    }
    Fixtures.assertSays(
        Fixtures.refusal(folder.resolve("none.csv"), ReadOptions.DETECT), "does not exist");
    Fixtures.assertSays(Fixtures.refusal(folder, ReadOptions.DETECT), "folder");
  }

  private Path file(String text, Charset charset) throws IOException {
    return Files.writeString(folder.resolve("table.csv"), text, charset);
  }
}
