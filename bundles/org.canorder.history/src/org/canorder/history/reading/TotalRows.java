package org.canorder.history.reading;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.canorder.tables.DecimalMark;
import org.canorder.tables.Field;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.WrittenNumber;
import org.canorder.tables.columns.ColumnMap;
import org.canorder.tables.columns.Sums;
import org.canorder.tables.dates.DateColumn;
import org.canorder.tables.dates.PeriodHeaders;
import org.canorder.tables.vocabulary.TotalLabels;

/** Tells the rows of totals in a history, dated or not, from its lines. */
final class TotalRows {
  private static final int LABELS_KEPT = 200_000;

  private final ColumnMap columns;
  private final int dateColumn;
  private final int locationColumn;
  private final DateColumn dates = DateColumn.detecting();
  private final Map<String, Label> labels = new HashMap<>();
  private double all;
  private double sinceTotal;
  private String lastItem = "";
  private double ofLastItem;
  private int linesOfLastItem;

  /** What a text may be. */
  private enum Label {
    NAME,
    TOTAL,
    /** "Total" beside other words, which a product's name may also have. */
    PARTLY
  }

  TotalRows(ColumnMap columns) {
    this.columns = columns;
    dateColumn = columns.of(Role.DATE);
    locationColumn = columns.of(Role.LOCATION);
  }

  /** Whether a row, as it stands in the file, holds totals. */
  boolean holdsTotals(Row row) {
    boolean total = isTotal(row, columns.item(row).text());
    sinceTotal = total ? 0 : sinceTotal;
    return total;
  }

  /** Takes in a line, by which later totals are known. */
  void add(String item, double quantity) {
    all += quantity;
    sinceTotal += quantity;
    boolean same = item.equals(lastItem);
    ofLastItem = same ? ofLastItem + quantity : quantity;
    linesOfLastItem = same ? linesOfLastItem + 1 : 1;
    lastItem = item;
  }

  private boolean isTotal(Row row, String item) {
    String date = row.get(dateColumn).text();
    if (item.isEmpty() && columns.items().isEmpty()
        || dateColumn != ColumnMap.NONE && date.isEmpty()) {
      return TotalLabels.areIn(row) || date.isEmpty() && isUnlabelledSum(row, item);
    }
    if (!date.isEmpty()
            && !Character.isDigit(date.charAt(date.length() - 1))
            && label(date) != Label.NAME
        || date.startsWith("T") && label(date) != Label.NAME
        || locationColumn != ColumnMap.NONE
            && label(row.get(locationColumn).text()) == Label.TOTAL) {
      return true;
    }
    return switch (label(item)) {
      case NAME -> false;
      case TOTAL -> !isDescribed(row) || sums(row, all) || sums(row, sinceTotal);
      case PARTLY ->
          TotalLabels.subjectOf(item)
                  .filter(
                      subject ->
                          subject.equals(lastItem)
                              || dates.isDate(subject)
                              || PeriodHeaders.isPeriod(subject))
                  .isPresent()
              || !isDescribed(row)
                  && linesOfLastItem > 0
                  && sinceTotal > ofLastLine()
                  && (sums(row, all) || sums(row, sinceTotal));
    };
  }

  private double ofLastLine() {
    return ofLastItem / linesOfLastItem;
  }

  private boolean isUnlabelledSum(Row row, String item) {
    return item.isEmpty()
        ? sums(row, all) || sums(row, sinceTotal)
        : item.equals(lastItem) && linesOfLastItem > 1 && sums(row, ofLastItem);
  }

  /** A product that is really called Total has a description. */
  private boolean isDescribed(Row row) {
    Field description = columns.get(row, Role.DESCRIPTION);
    return !description.isEmpty() && !TotalLabels.isLabel(description.text());
  }

  private boolean sums(Row row, double sum) {
    String text = columns.get(row, Role.QUANTITY).text();
    return Stream.of(DecimalMark.values())
        .flatMap(mark -> WrittenNumber.parse(text, mark).stream())
        .anyMatch(number -> Sums.matches(number.value(), sum));
  }

  private Label label(String text) {
    return labels.size() < LABELS_KEPT
        ? labels.computeIfAbsent(text, TotalRows::labelOf)
        : labelOf(text);
  }

  private static Label labelOf(String text) {
    if (TotalLabels.isLabel(text)) {
      return Label.TOTAL;
    }
    return TotalLabels.subjectOf(text).isPresent() ? Label.PARTLY : Label.NAME;
  }
}
