package org.canorder.history.reading;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.history.Fate;
import org.canorder.history.HistoryOptions;
import org.canorder.history.HistorySource;
import org.canorder.history.RawLines;
import org.canorder.history.ReadMonitor;
import org.canorder.history.SalesFiles;
import org.canorder.history.Totals;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.Role;
import org.canorder.tables.TableKind;
import org.canorder.tables.UserOption;
import org.canorder.tables.columns.ColumnMap;
import org.canorder.tables.columns.MappedTable;
import org.canorder.tables.dates.DateColumn;
import org.canorder.tables.dates.DateOrder;

/** Reads the files of a history one after another, and makes one history of them. */
final class HistoryAssembly {
  private final List<Path> named;
  private final List<Path> files;
  private final HistoryOptions options;
  private final Set<String> knownItems;
  private final Optional<Period> usualPeriod;
  private final RowCounter counter;
  private final Mixtures mixtures;
  private final FileLines all = new FileLines();
  private final List<Path> read = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> refusals = new ArrayList<>();
  private final List<String> filterMisses = new ArrayList<>();
  private Optional<ColumnMap> columns = Optional.empty();
  private Optional<DateOrder> dateOrder = Optional.empty();
  private Period period = Period.ZERO;

  HistoryAssembly(
      List<Path> named,
      HistoryOptions options,
      Set<String> knownItems,
      Optional<Period> usualPeriod,
      ReadMonitor monitor)
      throws InputException {
    this.named = named;
    this.options = options;
    this.knownItems = knownItems;
    this.usualPeriod = usualPeriod;
    files = SalesFiles.in(named);
    counter = new RowCounter(monitor, options.names());
    mixtures = new Mixtures(options.names());
  }

  SalesHistory read() throws InputException {
    SalesFiles.checkRows(files);
    for (Path file : files) {
      try (MappedTable table = open(file)) {
        if (named.contains(file) || table.findings().faults().isEmpty()) {
          table.findings().refuseIfFaulty();
          take(file, table);
        } else {
          // A folder may also hold the stock list and the item table.
          refusals.addAll(table.findings().faults());
          warnings.add(table.findings().faults().get(0) + " The file is left out.");
        }
      }
    }
    if (read.isEmpty()) {
      throw new InputException(refusals);
    }
    refuseIfUnusable();
    mixtures.warnings().forEach(this::warn);
    markRepeatedIds();
    return new SalesHistory(source(), all.items(), all.unused());
  }

  private MappedTable open(Path file) throws InputException {
    return MappedTable.open(file, TableKind.SALES, options.table(), knownItems);
  }

  private void take(Path file, MappedTable table) throws InputException {
    var notation = new Notation(table, options, () -> dateOrderBeside(file));
    var reader = new HistoryReader(file, options, table, notation, mixtures);
    FileLines lines = reader.read(counter, usualPeriod);
    if (!lines.items().isEmpty() && !all.items().isEmpty() && !reader.period().equals(period)) {
      throw new InputException(
          "%s and %s do not count sales by the same periods, and cannot be added up. Export both in one way."
              .formatted(read.get(0), file));
    }
    period = lines.items().isEmpty() ? period : reader.period();
    read.add(file);
    columns = columns.or(() -> Optional.of(table.columns()));
    dateOrder = dateOrder.or(notation.dates()::order);
    reader.note().ifPresent(notes::add);
    warnings.addAll(table.findings().warnings());
    filterMisses.addAll(table.filters().misses());
    int repeats = table.columns().has(Role.LINE) ? 0 : Overlaps.mark(all, lines);
    if (repeats > 0) {
      warnings.add(
          "%s overlaps an earlier file, which has %s of it too. They count twice unless you give %s."
              .formatted(
                  file,
                  Names.count(repeats, "line"),
                  options.names().of(UserOption.LEAVE_OUT, "repeats")));
    }
    all.addAll(lines);
    counter.checkItems(file, all.items().size());
  }

  private Optional<DateOrder> dateOrderBeside(Path open) throws InputException {
    for (Path file : files) {
      if (dateOrder.isEmpty() && !file.equals(open)) {
        try (MappedTable table = open(file)) {
          dateOrder = new Notation(table, options, Optional::empty).surveyDates();
        }
      }
    }
    return dateOrder.or(options::usualDateOrder);
  }

  private void markRepeatedIds() {
    int repeats = all.items().values().stream().mapToInt(RawLines::markRepeatedIds).sum();
    if (repeats > 0) {
      warn(
          "the same %s and item as an earlier line stand in %s, as in an export that overlaps or joins its lines twice. They count as sales unless you give %s."
              .formatted(
                  Field.quote(columns.orElseThrow().label(Role.LINE)),
                  Names.count(repeats, "line"),
                  options.names().of(UserOption.LEAVE_OUT, "repeats")));
    }
  }

  private void refuseIfUnusable() throws InputException {
    if (all.items().isEmpty()) {
      boolean someLeftOut =
          all.unused().keySet().stream().anyMatch(fate -> fate != Fate.BLANK && fate != Fate.TOTAL);
      throw new InputException(
          someLeftOut
              ? name()
                  + " has no sale left. "
                  + Stream.concat(filterMisses.stream(), notes.stream())
                      .findFirst()
                      .orElse(
                          "Its lines are all filtered out, or are receipts and transfers. Export the sales too, or check "
                              + options.names().of(UserOption.WHERE)
                              + " and "
                              + options.names().of(UserOption.SALES_SIGN)
                              + ".")
              : name()
                  + " has no line with a date, an item and a quantity. Export the sales as a flat list, with all three in every line.");
    }
    if (all.first().day().plusYears(SalesHistory.MOST_YEARS).isBefore(all.last().day())) {
      throw new InputException(
          "%s runs from %s (row %s) to %s (row %s), and the limit is %s years. Correct the date that is wrong; if years come first and have two digits, choose %s."
              .formatted(
                  name(),
                  all.first().day(),
                  all.first().row(),
                  all.last().day(),
                  all.last().row(),
                  SalesHistory.MOST_YEARS,
                  DateOrder.YMD.option(options.names())));
    }
  }

  private HistorySource source() {
    ColumnMap used = columns.orElseThrow();
    LocalDate first = all.first().day();
    LocalDate last = all.last().day();
    Totals totals = period.isZero() ? totals(used.label(Role.DATE)) : Totals.NONE;
    if (totals != Totals.NONE) {
      period = totals.length();
      LongUnaryOperator starts = DatedTotals.starts(totals, first, used.label(Role.DATE));
      all.items().values().forEach(lines -> lines.move(starts));
      first = DateColumn.dayOf(starts.applyAsLong(all.first().second()));
      last = DateColumn.dayOf(starts.applyAsLong(all.last().second()));
    }
    Map<Role, String> headers = new LinkedHashMap<>();
    used.positions().keySet().forEach(role -> headers.put(role, used.label(role)));
    return new HistorySource(
        name(),
        read.size(),
        headers,
        dateOrder,
        period.isZero() ? Optional.empty() : Optional.of(period),
        first,
        period.isZero() ? last : last.plus(period).minusDays(1),
        List.copyOf(notes),
        warnings,
        options.names());
  }

  private Totals totals(String header) {
    if (options.totals().isPresent()) {
      return options.totals().get();
    }
    Totals usual = usualPeriod.flatMap(Totals::of).orElse(Totals.NONE);
    Totals seen = DatedTotals.seenIn(all.items().values(), header, usual);
    if (seen != Totals.NONE && seen != usual) {
      String word = seen.name().toLowerCase(Locale.ROOT);
      warn(
          "all dates fall on one day of the %s, so the lines are taken for %sly totals. If they are single sales, give %s."
              .formatted(word, word, Totals.NONE.option(options.names())));
    }
    return seen;
  }

  private void warn(String warning) {
    warnings.add(name() + ": " + warning);
  }

  private Path name() {
    return named.get(0);
  }
}
