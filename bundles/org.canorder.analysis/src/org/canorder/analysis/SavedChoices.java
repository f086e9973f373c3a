package org.canorder.analysis;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.canorder.core.UnmetDemand;
import org.canorder.core.input.InputException;
import org.canorder.history.HistoryOptions;
import org.canorder.history.HistorySource;
import org.canorder.history.SalesSign;
import org.canorder.history.Totals;
import org.canorder.history.cleaning.Cleaning;
import org.canorder.history.cleaning.Flag;
import org.canorder.history.fit.FitDefaults;
import org.canorder.model.inventory.Model;
import org.canorder.model.values.ChoiceWords;
import org.canorder.model.values.Column;
import org.canorder.tables.DecimalMark;
import org.canorder.tables.OptionNames;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.Role;
import org.canorder.tables.RowFilter;
import org.canorder.tables.TableKind;
import org.canorder.tables.dates.DateOrder;
import org.canorder.tables.write.Cell;

/** Writes into a model how its tables were read, and reads that again. */
final class SavedChoices {
  private static final String ENCODING = "encoding";
  private static final String DELIMITER = "delimiter";
  private static final String DECIMAL = "decimal";
  private static final String SHEET = "sheet";
  private static final String COLUMN = "column";
  private static final String WHERE = "where";
  private static final String DATE_ORDER = "date-order";
  private static final String SALES_SIGN = "sales-sign";
  private static final String TOTALS = "totals";
  private static final String LEAVE_OUT = "leave-out";
  private static final String UNREADABLE = "unreadable";
  private static final String EXCLUDE = "exclude";
  private static final String MERGE_CASE = "merge-case";
  private static final String SPLIT_SUPPLIERS = "split-suppliers";
  private static final String DEFAULT = "default";

  /** ROLE=HEADER as it was found, by which a file is known for the same export. */
  private static final String LAYOUT = "layout";

  private final TableKind kind;
  private final ChoiceList list;

  SavedChoices(Model model, TableKind kind) {
    this.kind = kind;
    list = new ChoiceList(model, kind);
  }

  boolean isEmpty() {
    return list.isEmpty();
  }

  /** The header of each main role in the file that the choices were made for. */
  Map<Role, String> layout() throws InputException {
    return roles(LAYOUT);
  }

  ReadOptions table(OptionNames names) throws InputException {
    return new ReadOptions(
        list.one(ENCODING, name -> Optional.ofNullable(Charset.availableCharsets().get(name))),
        list.one(
            DELIMITER,
            sign ->
                Optional.of("tab".equals(sign) ? "\t" : sign)
                    .filter(one -> one.length() == 1)
                    .map(one -> one.charAt(0))),
        list.constant(DECIMAL, DecimalMark.values()),
        list.one(SHEET, Optional::of),
        roles(COLUMN),
        list.all(WHERE, RowFilter::parse),
        names);
  }

  SalesChoices sales(OptionNames names) throws InputException {
    Optional<DateOrder> order = list.constant(DATE_ORDER, DateOrder.values());
    List<String> leftOut = list.values(LEAVE_OUT);
    // A file's own dates can show day or month first, but never the year.
    var reading =
        new HistoryOptions(
            table(names),
            order.filter(DateOrder.YMD::equals),
            order,
            list.constant(SALES_SIGN, SalesSign.values()),
            list.constant(TOTALS, Totals.values()),
            leftOut.contains(UNREADABLE));
    Set<Flag> flags =
        Cleaning.REMOVABLE.stream()
            .filter(flag -> leftOut.contains(ChoiceList.wordFor(flag)))
            .collect(Collectors.toSet());
    return new SalesChoices(
        reading,
        new Cleaning(
            Optional.empty(),
            Optional.empty(),
            flags,
            Set.of(),
            Set.copyOf(list.values(EXCLUDE)),
            !list.values(MERGE_CASE).isEmpty(),
            !list.values(SPLIT_SUPPLIERS).isEmpty()));
  }

  FitDefaults defaults() throws InputException {
    FitDefaults defaults = FitDefaults.NONE;
    for (String pair : list.values(DEFAULT)) {
      String[] parts = pair.split("=", 2);
      Column column =
          Column.withHeader(parts[0])
              .filter(named -> parts.length == 2)
              .orElseThrow(() -> list.damaged(DEFAULT, pair));
      defaults = defaults.with(column, parts[1], DecimalMark.POINT);
    }
    return defaults;
  }

  /** The choices as they would be typed. */
  List<String> typed() {
    return list.typed(Set.of(LAYOUT, DATE_ORDER, DEFAULT));
  }

  /** Replaces the choices. */
  void save(ReadOptions options, Map<Role, String> headers) {
    list.clear();
    addTable(options);
    addLayout(headers);
  }

  /** Replaces the choices by those with which a history was read and fitted. */
  void save(SalesChoices choices, HistorySource source, FitDefaults defaults) {
    HistoryOptions reading = choices.reading();
    Cleaning cleaning = choices.cleaning();
    list.clear();
    addTable(reading.table());
    list.add(DATE_ORDER, source.dateOrder());
    list.add(SALES_SIGN, reading.sign());
    list.add(TOTALS, reading.totals());
    addLayout(source.headers());

    cleaning.leaveOut().stream()
        .sorted()
        .forEach(flag -> list.add(LEAVE_OUT, ChoiceList.wordFor(flag)));
    addIf(reading.skipUnreadable(), LEAVE_OUT, UNREADABLE);
    cleaning.allExcluded().stream().sorted().forEach(item -> list.add(EXCLUDE, item));
    addIf(cleaning.mergeCase(), MERGE_CASE, "");
    addIf(cleaning.splitSuppliers(), SPLIT_SUPPLIERS, "");
    new TreeMap<>(defaults.values())
        .forEach(
            (column, value) -> {
              if (value instanceof Double number && column != Column.RESAMPLE_DAYS) {
                list.add(DEFAULT, column.header() + "=" + Cell.number(number).plain());
              } else if (value instanceof UnmetDemand unmet) {
                list.add(DEFAULT, column.header() + "=" + ChoiceWords.wordFor(unmet));
              }
            });
  }

  private void addTable(ReadOptions options) {
    options.encoding().ifPresent(charset -> list.add(ENCODING, charset.name()));
    options
        .delimiter()
        .ifPresent(sign -> list.add(DELIMITER, sign == '\t' ? "tab" : sign.toString()));
    list.add(DECIMAL, options.decimal());
    options.sheet().ifPresent(sheet -> list.add(SHEET, sheet));
    addRoles(COLUMN, options.columns(), role -> true);
    options.filters().forEach(filter -> list.add(WHERE, filter.written()));
  }

  private void addLayout(Map<Role, String> headers) {
    if (!list.isEmpty()) {
      addRoles(LAYOUT, headers, role -> kind.requires(role) || role.equals(Role.LOCATION));
    }
  }

  private void addRoles(String option, Map<Role, String> headers, Predicate<Role> wanted) {
    kind.roles().stream()
        .filter(headers::containsKey)
        .filter(wanted)
        .forEach(role -> list.add(option, role.id() + "=" + headers.get(role)));
  }

  private void addIf(boolean chosen, String option, String value) {
    if (chosen) {
      list.add(option, value);
    }
  }

  private Map<Role, String> roles(String option) throws InputException {
    Map<Role, String> headers = new HashMap<>();
    list.all(
            option,
            pair -> {
              String[] parts = pair.split("=", 2);
              return kind.role(parts[0])
                  .filter(role -> parts.length == 2)
                  .map(role -> Map.entry(role, parts[1]));
            })
        .forEach(entry -> headers.put(entry.getKey(), entry.getValue()));
    return headers;
  }
}
