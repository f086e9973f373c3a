package org.canorder.history.reading;

import java.nio.file.Path;
import java.time.Period;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.history.Fate;
import org.canorder.history.HistoryOptions;
import org.canorder.history.ItemKey;
import org.canorder.history.RawLines;
import org.canorder.history.reading.FileLines.Dated;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.OptionNames;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.UserOption;
import org.canorder.tables.columns.ColumnMap;
import org.canorder.tables.columns.MappedTable;
import org.canorder.tables.columns.TableFindings;
import org.canorder.tables.dates.PeriodHeaders;

/** Streams the rows of one file into its items' lines, and gives each other row its fate. */
final class HistoryReader {
  private static final int ROWS_NAMED = 10;

  private final Path file;
  private final HistoryOptions options;
  private final MappedTable table;
  private final ColumnMap columns;
  private final Notation notation;
  private final Statuses statuses;
  private final Movements movements;
  private final Continuations continuations;
  private final TotalRows totals;
  private final LineFigures figures;
  private final Mixtures mixtures;
  private final FileLines lines = new FileLines();
  private final List<String> faults = new ArrayList<>();
  private final Map<Fate, List<String>> namedRows = new EnumMap<>(Fate.class);
  private final Set<String> withEmptyPeriods = new LinkedHashSet<>();
  private final Set<String> withSeveralRows = new LinkedHashSet<>();
  private Optional<PeriodHeaders> periods = Optional.empty();
  private boolean writesZeros;

  HistoryReader(
      Path file, HistoryOptions options, MappedTable table, Notation notation, Mixtures mixtures) {
    this.file = file;
    this.options = options;
    this.table = table;
    this.notation = notation;
    this.mixtures = mixtures;
    columns = table.columns();
    statuses = new Statuses(table);
    movements = new Movements(table, options);
    totals = new TotalRows(columns);
    figures = new LineFigures(columns, notation, mixtures);
    continuations =
        new Continuations(
            table,
            Stream.of(
                    Stream.of(Role.DATE, Role.YEAR, Role.ORDER, Role.LOCATION).map(columns::of),
                    statuses.columns().stream(),
                    table.filters().columns().stream())
                .flatMap(some -> some)
                .toList());
    mixtures.read(table);
  }

  /**
   * Reads all rows. The warnings are then in the table's findings.
   *
   * @param afterRow told of each row
   * @param usual the period of earlier exports, if they held totals
   */
  FileLines read(RowCounter afterRow, Optional<Period> usual) throws InputException {
    readPeriods(usual);
    for (Optional<Row> row = table.next(); row.isPresent(); row = table.next()) {
      take(row.get());
      afterRow.count(file, lines.items().size());
      if (faults.size() == ROWS_NAMED && !options.skipUnreadable()) {
        break;
      }
    }
    refuseUnreadable();
    movements.check(table.findings(), table.sample());
    table.findings().refuseIfFaulty();
    warn(lines.finish());
    return lines;
  }

  /** The length of a period, if the headers or the dates themselves name periods. */
  Period period() {
    return periods.map(PeriodHeaders::length).orElse(Period.ofMonths(notation.dates().months()));
  }

  /** How statuses were understood. */
  Optional<String> note() {
    return statuses.note(options.names());
  }

  private void readPeriods(Optional<Period> usual) throws InputException {
    try {
      if (!columns.periods().isEmpty()) {
        periods =
            Optional.of(
                PeriodHeaders.of(
                    columns.headers().row(), columns.periods(), notation.dates(), usual));
      }
    } catch (InputException e) {
      throw new InputException(
          file + ", row " + columns.headers().row().number() + ": " + e.getMessage(), e);
    }
  }

  private void take(Row written) throws InputException {
    if (totals.holdsTotals(written)) {
      leaveOut(written, Fate.TOTAL);
      return;
    }
    Row row = continuations.complete(written);
    String date = notation.dateIn(row);
    notation.prepareFor(date);
    try {
      if (table.overflows(row)) {
        throw new InputException(
            ": there are more values than headers. Put quotation marks around a value that contains the delimiter.");
      }
      if (columns.items().isEmpty() && columns.item(row).isEmpty()
          || periods.isEmpty() && (date.isEmpty() || figures.lacksQuantity(row))) {
        leaveOut(row, Fate.BLANK);
      } else if (!table.filters().pass(row)) {
        leaveOut(row, Fate.FILTERED);
      } else if (periods.isPresent()) {
        takePeriods(row, periods.get());
      } else if (columns.items().isEmpty()) {
        takeLine(row, date);
      } else {
        takeItems(row, date);
      }
    } catch (InputException e) {
      leaveOut(row, Fate.UNREADABLE);
      note(faults, file + ", row " + row.number() + e.getMessage());
      if (notation.dates().isOpen(date)) {
        // Leaving these lines out would keep just the days on which day and month are equal.
        throw new InputException(file + ", row " + row.number() + e.getMessage(), e);
      }
    }
  }

  private void takeLine(Row row, String date) throws InputException {
    var time = new Dated(figures.second(date), row.number());
    double quantity = figures.quantity(row);
    ItemKey item = keyOf(row);
    totals.add(item.item(), quantity);
    Fate status = statuses.of(row);
    Fate movement = movements.of(row, quantity);
    double sold = movements.sold(row, quantity);
    if (movement != Fate.KEPT) {
      lines.count(movement, 1);
    } else if (status != Fate.KEPT) {
      lines.addVoided(item, time, sold, status);
    } else {
      double price = figures.price(row, sold);
      RawLines own = lines.of(item, !columns.get(row, Role.ITEM).isEmpty());
      lines.add(own, time, sold, price, figures.id(row));
      if (sold > 0) {
        own.describe(columns.get(row, Role.DESCRIPTION).text());
        mixtures.add(row, item.item());
      }
    }
  }

  private void takePeriods(Row row, PeriodHeaders headers) throws InputException {
    ItemKey item = keyOf(row);
    double[] sold = spreadIn(row, column -> item.item());
    if (lines.items().containsKey(item) && !columns.has(Role.LOCATION)) {
      withSeveralRows.add(item.item());
    }
    double price = figures.price(row, 1);
    totals.add(item.item(), 0);
    mixtures.add(row, item.item());
    RawLines own = lines.of(item, !columns.get(row, Role.ITEM).isEmpty());
    own.describe(columns.get(row, Role.DESCRIPTION).text());
    for (int period = 0; period < sold.length; period++) {
      lines.add(
          own,
          new Dated(headers.starts().get(period), columns.headers().row().number()),
          sold[period],
          price,
          0);
    }
  }

  private void takeItems(Row row, String date) throws InputException {
    var time = new Dated(figures.second(date), row.number());
    List<String> labels = columns.headers().labels();
    double[] sold = spreadIn(row, labels::get);
    for (int at = 0; at < sold.length; at++) {
      var item = new ItemKey("", labels.get(columns.items().get(at)));
      mixtures.add(row, item.item());
      lines.add(lines.of(item, true), time, sold[at], 0, 0);
    }
  }

  /** The units in each column of a row that has a period or an item a column. */
  private double[] spreadIn(Row row, IntFunction<String> itemOfColumn) throws InputException {
    double[] sold = new double[columns.spread().size()];
    for (int at = 0; at < sold.length; at++) {
      int column = columns.spread().get(at);
      if (row.get(column).isEmpty()) {
        withEmptyPeriods.add(itemOfColumn.apply(column));
      } else if (!row.get(column).isDash()) {
        sold[at] = movements.sold(row, figures.number(row, column));
        writesZeros |= sold[at] == 0;
      }
    }
    return sold;
  }

  private ItemKey keyOf(Row row) throws InputException {
    Field item = columns.item(row);
    if (item.kind() == Field.Kind.ERROR) {
      throw new InputException(
          ": the item is the error " + item.text() + ". Mend its formula, or type the name.");
    }
    return new ItemKey(columns.get(row, Role.GROUP).text(), item.text());
  }

  private void leaveOut(Row row, Fate fate) {
    lines.count(fate, Math.max(1, columns.spread().size()));
    note(
        namedRows.computeIfAbsent(fate, absent -> new ArrayList<>()),
        Integer.toString(row.number()));
  }

  private static void note(List<String> notes, String note) {
    if (notes.size() < ROWS_NAMED) {
      notes.add(note);
    }
  }

  private void refuseUnreadable() throws InputException {
    if (faults.isEmpty() || options.skipUnreadable() && !lines.items().isEmpty()) {
      return;
    }
    if (!lines.items().isEmpty()) {
      faults.add(
          file
              + ": mend such lines, or go on without them with "
              + options.names().of(UserOption.LEAVE_OUT, "unreadable")
              + ".");
    }
    throw new InputException(faults);
  }

  private void warn(List<String> uncoded) {
    TableFindings findings = table.findings();
    faults.forEach(
        fault ->
            findings.warn(
                fault.substring(file.toString().length() + 2) + " The line is left out."));
    rowsOf(Fate.TOTAL).ifPresent(rows -> findings.warn("totals are left out " + rows));
    rowsOf(Fate.BLANK)
        .ifPresent(
            rows ->
                findings.warn(
                    "for want of a date, an item or a quantity, "
                        + Names.count(lines.unused().get(Fate.BLANK), "line")
                        + " could not be used "
                        + rows));
    table.filters().misses().forEach(findings::warn);
    continuations.warning().ifPresent(findings::warn);
    figures.warning().ifPresent(findings::warn);
    if (!uncoded.isEmpty()) {
      findings.warn(
          "%s is empty for %s, for which the name in %s stands instead: %s."
              .formatted(
                  Field.quote(columns.label(Role.ITEM)),
                  Names.count(uncoded.size(), "item"),
                  Field.quote(columns.headers().labels().get(columns.standIn())),
                  Names.some(uncoded)));
    }
    if (!withSeveralRows.isEmpty()) {
      findings.warn(
          "several rows of one item are added up: %s. If only some hold units sold, choose them with %s."
              .formatted(
                  Names.some(withSeveralRows),
                  options.names().of(UserOption.WHERE, "HEADER=V1,V2")));
    }
    if (writesZeros && !withEmptyPeriods.isEmpty()) {
      OptionNames names = options.names();
      findings.warn(
          "empty cells count as 0, no sales, though the table also writes 0: %s. If they are blank because the figure is missing, demand comes out too low: keep to the known periods with %s and %s, or leave the item out with %s."
              .formatted(
                  Names.some(withEmptyPeriods),
                  names.of(UserOption.FROM),
                  names.of(UserOption.UNTIL),
                  names.of(UserOption.EXCLUDE)));
    }
  }

  private Optional<String> rowsOf(Fate fate) {
    return Optional.ofNullable(namedRows.get(fate))
        .map(
            rows ->
                "(row "
                    + String.join(", ", rows)
                    + (rows.size() == ROWS_NAMED ? " and on)." : ")."));
  }
}
