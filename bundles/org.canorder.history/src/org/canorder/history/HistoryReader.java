package org.canorder.history;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.canorder.core.input.InputException;
import org.canorder.model.Limits;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.Row;
import org.canorder.tables.TableReader;
import org.canorder.tables.UserOption;

/** Streams the rows of a history into its items' lines. */
final class HistoryReader {
  private static final int FAULTS_SHOWN = 10;
  private static final int ROWS_A_REPORT = 4096;

  private final Path file;
  private final HistoryOptions options;
  private final TableReader table;
  private final Layout layout;
  private final Notation notation;
  private final Map<ItemKey, RawLines> items = new LinkedHashMap<>();
  private final List<String> faults = new ArrayList<>();
  private final List<String> blankRows = new ArrayList<>();
  private final Map<Fate, Long> unused = new EnumMap<>(Fate.class);
  private Dated first = new Dated(Long.MAX_VALUE, 0);
  private Dated last = new Dated(Long.MIN_VALUE, 0);

  private record Dated(long second, int row) {
    LocalDate day() {
      return SalesHistory.dayOf(second);
    }
  }

  HistoryReader(Path file, HistoryOptions options, TableReader table) {
    this.file = file;
    this.options = options;
    this.table = table;
    layout = new Layout(file, table.header(), options);
    notation = new Notation(file, options, layout, table.delimiter());
  }

  SalesHistory read(ReadMonitor monitor) throws InputException {
    if (!layout.faults().isEmpty()) {
      throw new InputException(layout.faults());
    }
    Optional<PeriodHeaders> periods = periods();
    int rows = 0;
    for (Optional<Row> row = table.next(); row.isPresent(); row = table.next()) {
      take(row.get(), periods);
      rows++;
      if (rows % ROWS_A_REPORT == 0 && !monitor.goOnAfter(rows)) {
        throw new CancellationException();
      }
      if (faults.size() == FAULTS_SHOWN && !options.skipUnreadable()) {
        break;
      }
    }
    refuseIfUnusable();
    Period length =
        periods.map(PeriodHeaders::length).orElse(Period.ofMonths(notation.dates().months()));
    Map<Role, String> headers = new EnumMap<>(Role.class);
    layout
        .positions()
        .forEach((role, column) -> headers.put(role, table.header().get(column).text()));
    return new SalesHistory(
        new HistorySource(
            file,
            headers,
            notation.dates().order(),
            length.isZero() ? Optional.empty() : Optional.of(length),
            first.day(),
            length.isZero() ? last.day() : last.day().plus(length).minusDays(1),
            warnings(),
            options.names()),
        items,
        unused);
  }

  private Optional<PeriodHeaders> periods() throws InputException {
    try {
      return layout.periods().isEmpty()
          ? Optional.empty()
          : Optional.of(PeriodHeaders.of(layout, notation.dates()));
    } catch (InputException e) {
      throw new InputException(
          file + ", row " + table.header().number() + ": " + e.getMessage(), e);
    }
  }

  private void take(Row row, Optional<PeriodHeaders> periods) throws InputException {
    String date = layout.get(row, Role.DATE).text();
    notation.prepareFor(date);
    try {
      if (table.delimiter().isPresent() && row.width() > table.header().fields().size()) {
        throw new InputException(
            ": there are more values than headers. Put quotation marks around a value that contains the delimiter.");
      }
      if (periods.isEmpty()
          ? isBlank(row, Role.DATE, Role.ITEM, Role.QUANTITY)
          : isBlank(row, Role.ITEM) || isTotal(row)) {
        unused.merge(Fate.BLANK, (long) Math.max(1, layout.periods().size()), Long::sum);
        note(blankRows, Integer.toString(row.number()));
      } else if (periods.isPresent()) {
        takePeriods(row, periods.get());
      } else {
        takeLine(row, date);
      }
    } catch (InputException e) {
      unused.merge(Fate.UNREADABLE, (long) Math.max(1, layout.periods().size()), Long::sum);
      note(faults, file + ", row " + row.number() + e.getMessage());
      if (notation.dates().isOpen(date)) {
        // Leaving these lines out would keep just the days on which day and month are equal.
        throw new InputException(file + ", row " + row.number() + e.getMessage(), e);
      }
    }
    if (items.size() > Limits.ITEMS_A_MODEL) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s has more than the limit of %,d items. Split it, or name the right column with %s.",
              file,
              Limits.ITEMS_A_MODEL,
              layout.option(Role.ITEM)));
    }
  }

  private void takeLine(Row row, String date) throws InputException {
    long second;
    try {
      second = notation.dates().read(date);
    } catch (InputException e) {
      throw placed(layout.positions().get(Role.DATE), e);
    }
    double quantity = number(row, Role.QUANTITY);
    double price =
        layout.has(Role.PRICE) ? number(row, Role.PRICE) : number(row, Role.VALUE) / quantity;
    RawLines lines = linesOf(row);
    add(lines, new Dated(second, row.number()), quantity, quantity == 0 ? 0 : price);
    if (quantity > 0) {
      lines.describe(layout.get(row, Role.DESCRIPTION).text());
    }
  }

  private void takePeriods(Row row, PeriodHeaders periods) throws InputException {
    double[] totals = new double[layout.periods().size()];
    for (int period = 0; period < totals.length; period++) {
      int column = layout.periods().get(period);
      totals[period] = row.get(column).text().matches("[-–—]") ? 0 : number(row, column);
    }
    double price = number(row, Role.PRICE);
    RawLines lines = linesOf(row);
    lines.describe(layout.get(row, Role.DESCRIPTION).text());
    for (int period = 0; period < totals.length; period++) {
      add(
          lines,
          new Dated(periods.starts().get(period), table.header().number()),
          totals[period],
          price);
    }
  }

  private void add(RawLines lines, Dated time, double quantity, double price) {
    lines.add(time.second(), quantity, price);
    first = time.second() < first.second() ? time : first;
    last = time.second() > last.second() ? time : last;
  }

  private RawLines linesOf(Row row) throws InputException {
    Field item = layout.get(row, Role.ITEM);
    if (item.kind() == Field.Kind.ERROR) {
      throw new InputException(
          ": the item is the error " + item.text() + ". Mend its formula, or type the name.");
    }
    return items.computeIfAbsent(
        new ItemKey(layout.get(row, Role.GROUP).text(), item.text()), key -> new RawLines());
  }

  private double number(Row row, Role role) throws InputException {
    return layout.has(role) ? number(row, layout.positions().get(role)) : 0;
  }

  private double number(Row row, int column) throws InputException {
    try {
      return row.get(column).isEmpty() ? 0 : notation.number(row.get(column));
    } catch (InputException e) {
      throw placed(column, e);
    }
  }

  private InputException placed(int column, InputException fault) {
    return new InputException(
        ", " + table.header().get(column).text() + ": " + fault.getMessage(), fault);
  }

  private boolean isBlank(Row row, Role... roles) {
    for (Role role : roles) {
      if (layout.get(row, role).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private boolean isTotal(Row row) {
    return Names.isTotal(layout.get(row, Role.ITEM).text());
  }

  private static void note(List<String> notes, String note) {
    if (notes.size() < FAULTS_SHOWN) {
      notes.add(note);
    }
  }

  private void refuseIfUnusable() throws InputException {
    if (!faults.isEmpty() && (items.isEmpty() || !options.skipUnreadable())) {
      if (!items.isEmpty()) {
        faults.add(
            file
                + ": mend such lines, or go on without them with "
                + options.names().of(UserOption.LEAVE_OUT, "unreadable")
                + ".");
      }
      throw new InputException(faults);
    }
    if (items.isEmpty()) {
      throw new InputException(
          file + " has no line with a date, an item and a quantity. Export the sales again.");
    }
    if (first.day().plusYears(SalesHistory.MOST_YEARS).isBefore(last.day())) {
      throw new InputException(
          "%s runs from %s (row %s) to %s (row %s), and the limit is %s years. Correct the date that is wrong; if years come first and have two digits, choose %s."
              .formatted(
                  file,
                  first.day(),
                  first.row(),
                  last.day(),
                  last.row(),
                  SalesHistory.MOST_YEARS,
                  DateOrder.YMD.option(options.names())));
    }
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>(table.warnings());
    faults.forEach(fault -> warnings.add(fault + " The line is left out."));
    if (!blankRows.isEmpty()) {
      warnings.add(
          file
              + ": totals, and lines without a date, an item or a quantity, are left out (row "
              + String.join(", ", blankRows)
              + (blankRows.size() == FAULTS_SHOWN ? " and on)." : ")."));
    }
    return warnings;
  }
}
