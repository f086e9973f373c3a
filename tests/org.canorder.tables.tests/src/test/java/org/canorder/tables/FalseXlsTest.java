package org.canorder.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.canorder.core.input.InputException;
import org.canorder.tables.read.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What older systems save under the name xls. */
class FalseXlsTest {
  static final String PAGE =
      """
      <html><body><table><tr><td>Sales report<tr><td>
        <table>
          <thead><tr><th>item<th colspan=2>Size<th>n</thead>
          <tr><td rowspan="2">Nut &amp; <b>bolt</b>&nbsp;<td>1<td>2<td>3
          <tr><td colspan="2" rowspan="2">M<br>8<td>="007"
          <tr><td>&Ccedil;ivi<td>&#52;
        </table>
      </table></body></html>""";

  private static final String SPREADSHEET =
      """

      <?xml version="1.0" encoding="%s"?>
      <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"
          xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
      <Styles><Style ss:ID="code"><NumberFormat ss:Format="000"/></Style>
        <Style ss:ID="money"><NumberFormat ss:Format="Currency"/></Style></Styles>
      <Worksheet ss:Name="Old"><Table><Row><Cell><Data ss:Type="String">item</Data></Cell></Row></Table>
        <WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>
      <Worksheet ss:Name="Lines"><Table><Row><Cell><Data ss:Type="String">item</Data></Cell></Row>
      <Row ss:Index="4"><Cell ss:MergeDown="1" ss:MergeAcross="1"><Data ss:Type="String">i<B>ş</B></Data>
          <Comment><Data>A note</Data></Comment></Cell>
        <Cell ss:StyleID="code"><Data ss:Type="Number">7</Data></Cell>
        <Cell ss:StyleID="money"><Data ss:Type="Number">0.30000000000000004</Data></Cell></Row>
      <Row><Cell ss:Index="3"><Data ss:Type="DateTime">2025-01-31T00:00:00.000</Data></Cell>
        <Cell><Data ss:Type="DateTime">1899-12-31T13:30:00.000</Data></Cell></Row>
      </Table></Worksheet></Workbook>""";

  @TempDir Path folder;

  @Test
  void theCellsOfAPageKeepTheirColumnsAroundSpans() throws IOException, InputException {
    Path file = file(PAGE, "UTF-8");
    assertEquals(
        List.of("Nut & bolt|1|2|3", "Nut & bolt|M 8||007", "Çivi|M 8||4"), Fixtures.lines(file));
    try (TableReader reader = Fixtures.reader(file)) {
      assertEquals(List.of("Table 1", "Table 2"), reader.sheets());
      assertEquals(Optional.of("Table 2"), reader.sheet());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <meta http-equiv="Content-Type" content="text/html; charset=koi8-r"> | KOI8-R | гвоздь
          <meta charset="iso-8859-1"> | windows-1252 | 5 €
          <meta charset="windows-1252"> | x-UTF-16LE-BOM | iş
          <meta charset="utf-16"> | UTF-8 | iş
          <div> | UTF-8 | iş
          """)
  void aPageIsDecodedAsABrowserWould(String start, String charset, String text)
      throws IOException, InputException {
    assertEquals(
        List.of(text), Fixtures.lines(file(start + "<table><tr><td>item<tr><td>" + text, charset)));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8", "UTF-16", "windows-1254"})
  void anXmlSpreadsheetIsRead(String charset) throws IOException, InputException {
    Path file = file(SPREADSHEET.formatted(charset), charset);
    assertEquals(List.of("iş||007|0.3", "iş||2025-01-31|13:30:00"), Fixtures.lines(file));
    assertEquals(4, Fixtures.rows(file, ReadOptions.DETECT).get(0).number());
  }

  @Test
  void aWrongDeclarationIsRefusedWithTheOption() throws IOException {
    for (String text : List.of(SPREADSHEET.formatted("UTF-8"), "<meta charset=utf-8>ş" + PAGE)) {
      Fixtures.assertSays(
          Fixtures.refusal(file(text, "windows-1254"), ReadOptions.DETECT), "--encoding");
    }
  }

  @Test
  void aListWithTabsInUtf16IsRead() throws IOException, InputException {
    String list = "31.01.2025\t\tDynamic List Display\r\n\r\n\titem\tn\r\n\r\n\tiş\t 1.234,5\r\n";
    assertEquals(List.of("|iş|1.234,5"), Fixtures.lines(file(list, "x-UTF-16LE-BOM")));
  }

  private Path file(String text, String charset) throws IOException {
    return Files.write(folder.resolve("export.xls"), text.getBytes(Charset.forName(charset)));
  }
}
