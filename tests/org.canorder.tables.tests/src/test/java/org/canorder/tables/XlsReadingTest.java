package org.canorder.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.canorder.core.input.InputException;
import org.canorder.tables.read.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XlsReadingTest {
  @TempDir Path folder;

  @Test
  void cellsAndFormulasGiveTheirValues() throws IOException, InputException {
    Path file =
        workbook(
            sheet -> {
              HSSFRow row = sheet.createRow(1);
              row.createCell(0).setCellValue(0.1 + 0.2);
              row.createCell(1).setCellValue(false);
              row.createCell(2).setCellErrorValue(FormulaError.REF);
              row.createCell(3).setCellFormula("2*3");
              row.createCell(4).setCellFormula("\"a\"&\"ş\"");
              row.createCell(5).setCellFormula("1/0");
              row.createCell(6).setCellFormula("1<2");
              sheet.getWorkbook().getCreationHelper().createFormulaEvaluator().evaluateAll();
            });
    assertEquals(List.of("0.3|FALSE|#REF!|6|aş|#DIV/0!|TRUE"), Fixtures.lines(file));
  }

  @Test
  void daysCanCountFrom1904() throws IOException, InputException {
    Path file =
        workbook(
            sheet -> {
              HSSFWorkbook book = sheet.getWorkbook();
              ((DateWindow1904Record)
                      book.getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid))
                  .setWindowing((short) 1);
              var style = book.createCellStyle();
              style.setDataFormat(book.createDataFormat().getFormat("dd.mm.yyyy"));
              var cell = sheet.createRow(1).createCell(0);
              cell.setCellValue(
                  LocalDate.of(2025, 1, 1).toEpochDay() - LocalDate.of(1904, 1, 1).toEpochDay());
              cell.setCellStyle(style);
            });
    assertEquals(List.of("2025-01-01"), Fixtures.lines(file));
  }

  @Test
  void richTextsRunOnOverSeveralRecords() throws IOException, InputException {
    List<String> texts =
        IntStream.range(0, 900).mapToObj(n -> (n % 3 == 0 ? "ş" : "s").repeat(n % 70) + n).toList();
    Path file =
        workbook(
            sheet -> {
              for (String text : texts) {
                var rich = new HSSFRichTextString(text);
                rich.applyFont(0, 1, (short) 1);
                sheet.createRow(sheet.getLastRowNum() + 1).createCell(0).setCellValue(rich);
              }
            });
    assertEquals(texts, Fixtures.lines(file));
  }

  @Test
  void mergedCellsAndHiddenSheetsAreKnown() throws IOException, InputException {
    Path file =
        workbook(
            sheet -> {
              sheet.createRow(1).createCell(0).setCellValue("A");
              sheet.createRow(2).createCell(1).setCellValue(2);
              sheet.addMergedRegion(CellRangeAddress.valueOf("A2:A3"));
              sheet.getWorkbook().cloneSheet(0);
              sheet.getWorkbook().setSheetHidden(1, true);
            });
    assertEquals(List.of("A", "A|2"), Fixtures.lines(file));
    try (TableReader reader = Fixtures.reader(file)) {
      assertEquals(Optional.of("Lines"), reader.sheet());
    }
  }

  @Test
  void onlyAPasswordThatExcelAsksForIsRefused() throws IOException, InputException {
    assertEquals(List.of("A"), Fixtures.lines(enciphered("VelvetSweatshop")));
    Fixtures.assertSays(Fixtures.refusal(enciphered("secret"), ReadOptions.DETECT), "password");
    Fixtures.assertSays(
        Fixtures.refusal(container("EncryptedPackage", "00"), ReadOptions.DETECT), "password");
    Fixtures.assertSays(
        Fixtures.refusal(container("WordDocument", "00"), ReadOptions.DETECT), "no workbook");
  }

  @Test
  void excel5HasItsTextsInACodePage() throws IOException, InputException {
    // A record a line: type, length, content. Code page 1254 has ş at FE.
    String records =
        """
        0908 0800 0005 0500 00000000
        4200 0200 e604
        8500 0800 22000000 00 00 01 53
        0a00 0000
        0908 0800 0005 1000 00000000
        0402 0c00 0000 0000 0000 0400 6974656d
        0402 0a00 0100 0000 0000 0200 69fe
        bd00 1200 0100 0100 0000 1e000000 0000 5b020000 0200
        0a00 0000""";
    assertEquals(List.of("iş|7|1.5"), Fixtures.lines(container("Book", records)));
  }

  @Test
  void excel4NumbersItsFormatsByTheirOrder() throws IOException, InputException {
    // The formats 0 and d/m/y, a style with the second, and day 39448 in it.
    String records =
        """
        0904 0600 0000 1000 0000
        1e04 0400 0000 01 30
        1e04 0800 0000 05 642f6d2f79
        4304 0c00 00 01 00000000000000000000
        0402 0c00 0000 0000 0000 0400 6974656d
        7e02 0a00 0100 0000 0000 62680200
        0a00 0000""";
    assertEquals(
        List.of("2008-01-01"),
        Fixtures.lines(Files.write(folder.resolve("4.xls"), bytes(records))));
  }

  @Test
  void aSheetThatAScriptWroteWithoutAContainerIsRead() throws IOException, InputException {
    String records =
        """
        0908 0800 0000 1000 00000000
        0402 0c00 0000 0000 0000 0400 6974656d
        0302 0e00 0100 0000 0000 000000000000f83f""";
    Path file = folder.resolve("bare.xls");
    assertEquals(List.of("1.5"), Fixtures.lines(Files.write(file, bytes(records + "0a00 0000"))));
    Fixtures.assertSays(
        Fixtures.refusal(Files.write(file, bytes(records)), ReadOptions.DETECT), "incomplete");
  }

  private Path enciphered(String password) throws IOException {
    Biff8EncryptionKey.setCurrentUserPassword(password);
    try {
      return workbook(sheet -> sheet.createRow(1).createCell(0).setCellValue("A"));
    } finally {
      Biff8EncryptionKey.setCurrentUserPassword(null);
    }
  }

  private Path workbook(Consumer<HSSFSheet> content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      HSSFSheet sheet = book.createSheet("Lines");
      sheet.createRow(0).createCell(0).setCellValue("item");
      content.accept(sheet);
      book.write(out);
    }
    return Files.write(folder.resolve("book.xls"), out.toByteArray());
  }

  private Path container(String entry, String hex) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (POIFSFileSystem container = new POIFSFileSystem()) {
      container.createDocument(new ByteArrayInputStream(bytes(hex)), entry);
      container.writeFilesystem(out);
    }
    return Files.write(folder.resolve("book.xls"), out.toByteArray());
  }

  private static byte[] bytes(String hex) {
    return HexFormat.of().parseHex(hex.replaceAll("\\s", ""));
  }
}
