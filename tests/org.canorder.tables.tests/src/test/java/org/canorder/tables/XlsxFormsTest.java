package org.canorder.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.canorder.core.input.InputException;
import org.canorder.tables.read.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A strict workbook with prefixes, a chart sheet, no addresses, and parts in unusual places. */
class XlsxFormsTest {
  private static final String LINKS = "http://purl.oclc.org/ooxml/officeDocument/relationships";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <c><v>0.30000000000000004</v></c> | NUMBER | 0.3
          <c><v>8.690123456789E+12</v></c> | NUMBER | 8690123456789
          <c><v>1234567890123456</v></c> | NUMBER | 1234567890123456
          <c><v>1E-7</v></c> | NUMBER | 0.0000001
          <c s="99"><v>3</v></c> | NUMBER | 3
          <c><v>12F</v></c> | TEXT | 12F
          <c t="b"><v>1</v></c> | TEXT | TRUE
          <c t="s"><v>0</v></c> | TEXT | 木釘
          <c t="inlineStr"><is><r><t>Oak </t></r><r><t>&amp;_x0041_</t></r></is></c> | TEXT | Oak &A
          <c t="d"><v>2025-01-31</v></c> | DATE | 2025-01-31
          <c t="d"><v>2025-01-31T23:30:00.000Z</v></c> | DATE | 2025-01-31T23:30
          <c t="d"><v>13:30:00</v></c> | TEXT | 13:30:00
          <c><f>IF(A1="",1,2)</f></c> | ERROR | =IF(A1="",1,2)
          """)
  void aCellReadsAsTheSheetShowsIt(String cell, Field.Kind kind, String text)
      throws IOException, InputException {
    assertEquals(new Field(kind, text), first(workbook("", 0, "", "<row>" + cell + "</row>")));
  }

  // Excel's documentation gives 39448 for 1 January 2008, and 1,462 days between the two systems.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          false | 14 | | 39448 | 2008-01-01
          1 | 14 | | 37986 | 2008-01-01
          true | 22 | | 37986.75 | 2008-01-01T18:00
          0 | 14 | | 1 | 1900-01-01
          0 | 31 | | 39448 | 2008-01-01
          0 | 57 | | 39448 | 2008-01-01
          0 | 71 | | 39448 | 2008-01-01
          0 | 22 | | 39448.416666666664 | 2008-01-01T10:00
          0 | 20 | | 0.5625 | 13:30:00
          0 | 46 | | 1.5 | 1.5
          0 | 14 | | 20080101 | 20080101
          0 | 164 | [$-F800]dddd\\,\\ mmmm\\ dd | 39448 | 2008-01-01
          0 | 164 | yyyy-mm-dd hh:mm:ss.000 | 39448 | 2008-01-01
          0 | 164 | [h]:mm:ss | 1.5 | 1.5
          0 | 164 | #,##0 days | 14 | 14
          0 | 14 | 0.00 | 14 | 14
          """)
  void aFormatTellsADateFromANumber(
      String from1904, int id, String code, String value, String expected)
      throws IOException, InputException {
    String row = "<row><c s=\"1\"><v>" + value + "</v></c></row>";
    assertEquals(expected, first(workbook(from1904, id, code == null ? "" : code, row)).text());
  }

  @Test
  void aMergedCellIsRepeatedInTheRowsThatHoldAValue() throws IOException, InputException {
    Path file =
        workbook(
            "",
            0,
            "",
            """
            <row><c><v>7</v></c><c><v>1</v></c></row><row><c/><c><v>2</v></c></row><row/>
            <row><c/><c><v>3</v></c></row>
            </sheetData><mergeCells><mergeCell ref="A2:A4"/></mergeCells><sheetData>""");
    assertEquals(List.of("7|1", "7|2", "|3"), Fixtures.lines(file));
    try (TableReader reader = Fixtures.reader(file)) {
      Fixtures.assertFaults(reader.warnings(), "merged over several rows, such as A2:A4");
    }
  }

  private static Field first(Path file) throws InputException {
    return Fixtures.rows(file, ReadOptions.DETECT).get(0).get(0);
  }

  private Path workbook(String from1904, int formatId, String code, String rows)
      throws IOException {
    String format =
        code.isEmpty() ? "" : "<numFmt numFmtId='%d' formatCode='%s'/>".formatted(formatId, code);
    Map<String, byte[]> parts = new HashMap<>();
    Map.of(
            "_rels/.rels",
            links(link("m", "officeDocument", "/book/main.xml")),
            "book/_rels/main.xml.rels",
            links(
                link("c", "chartsheet", "chart.xml")
                    + link("s", "worksheet", "../Data/first%20one.xml")
                    + link("t", "sharedStrings", "/words.xml")
                    + link("f", "styles", "./looks.xml")),
            "book/main.xml",
            prefixed(
                """
                <workbook><workbookPr date1904="%s"/><sheets><sheet name="Chart" r:id="c"/>
                <sheet name="Data" r:id="s"/></sheets></workbook>"""
                    .formatted(from1904)),
            "book/chart.xml",
            prefixed("<chartsheet><sheetPr/></chartsheet>"),
            "words.xml",
            prefixed("<sst><si><t>木釘</t><rPh><t>キクギ</t></rPh></si></sst>"),
            "book/looks.xml",
            prefixed(
                """
                <styleSheet><numFmts>%s</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
                <cellXfs><xf/><xf numFmtId="%d"/></cellXfs></styleSheet>"""
                    .formatted(format, formatId)),
            "data\\first one.xml",
            prefixed(
                "<worksheet><sheetData><row><c t='str'><v>item</v></c></row>"
                    + rows
                    + "</sheetData></worksheet>"))
        .forEach((name, xml) -> parts.put(name, xml.getBytes(StandardCharsets.UTF_8)));
    return Fixtures.zip(parts, folder.resolve("strict.xlsm"));
  }

  private static String prefixed(String xml) {
    return xml.replaceAll("<(/?)", "<$1x:")
        .replaceFirst(
            ">",
            " xmlns:x='http://purl.oclc.org/ooxml/spreadsheetml/main' xmlns:r='" + LINKS + "'>");
  }

  private static String links(String content) {
    return "<Relationships>" + content + "</Relationships>";
  }

  private static String link(String id, String type, String target) {
    return "<Relationship Id='%s' Type='%s/%s' Target='%s'/>".formatted(id, LINKS, type, target);
  }
}
