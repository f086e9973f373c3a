package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each kind of workbook in the assembled product, where a library's missing class would show. */
class WorkbookTrialsTest extends TrialsTestCase {
  @Test
  void aWorkbookThatExcelSavedOpens() throws IOException {
    assertEquals(70, fit(trial("excel-saved.xlsx")).sum("units_kept"));
  }

  @Test
  void daysCanCountFrom1904() throws IOException {
    assertEquals(List.of("2025-01-01"), fit(trial("dates-1904.xlsx")).column("launch"));
  }

  @Test
  void datesCanBeStoredInIsoForm() throws IOException {
    assertEquals(79, fit(trial("iso-date-cells.xlsx")).sum("units_kept"));
  }

  @Test
  void aBinaryWorkbookOpensWithNoWordFromItsLibraries() throws IOException {
    Outcome fit = fit(trial("old-excel.xls"));
    assertEquals(70, fit.sum("units_kept"));
    assertEquals(
        List.of(), fit.err().lines().filter(line -> !line.matches("(Warning:|Saved) .*")).toList());
  }

  @Test
  void aHiddenSheetOfDataIsReadAndNamed() throws IOException {
    Outcome fit = fit(trial("hidden-data-sheet.xlsx")).saying("the hidden sheet \"Lines\"");
    assertEquals(70, fit.sum("units_kept"));
  }

  @Test
  void aWebPageThatIsNamedLikeAWorkbookOpens() throws IOException {
    String page =
        """
        <table><tr><th>date<th>item<th>quantity
        <tr><td>2025-01-01<td>Nut &amp; bolt<td>3
        <tr><td>2025-06-01<td>Nut &amp; bolt<td>4</table>""";
    Outcome fit = fit(write("export.xls", page));
    assertEquals(List.of("Nut & bolt"), fit.column("item"));
    assertEquals(7, fit.sum("units_kept"));
  }
}
