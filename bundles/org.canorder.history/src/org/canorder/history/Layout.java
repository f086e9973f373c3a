package org.canorder.history;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.OptionNames;
import org.canorder.tables.Row;
import org.canorder.tables.UserOption;

/** Which column of a history has which role, and which columns are periods. */
final class Layout {
  private static final int HEADERS_SHOWN = 15;

  private final Row header;
  private final OptionNames names;
  private final Map<Role, Integer> positions = new EnumMap<>(Role.class);
  private final List<Integer> periods = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  Layout(Path file, Row header, HistoryOptions options) {
    this.header = header;
    names = options.names();
    Map<Role, String> assigned = options.columns();
    String place = file + ", row " + header.number() + ": ";
    for (Role role : Role.values()) {
      if (!assigned.getOrDefault(role, "").isEmpty()) {
        assign(role, assigned.get(role), place);
      }
    }
    Stream.of(Role.values())
        .filter(role -> !assigned.containsKey(role))
        .forEach(role -> recognise(role, place));
    if (!has(Role.DATE)) {
      findPeriods();
    }
    for (Role role : Role.values()) {
      boolean needed = periods.isEmpty() ? role.isRequired() : role == Role.ITEM;
      if (needed && !has(role) && assigned.getOrDefault(role, "").isEmpty()) {
        faults.add(
            "%sno column is known to hold the %s. Name it with %s. %s"
                .formatted(place, role.id(), option(role), choices()));
      }
    }
  }

  /** Whether a header is the one that the user typed. */
  static boolean isSame(String typed, String header) {
    return !typed.isEmpty()
        && (typed.equals(header)
            || !Names.key(typed).isEmpty() && Names.key(typed).equals(Names.key(header)));
  }

  /** What a message calls the choice of a role's column. */
  String option(Role role) {
    return names.of(UserOption.COLUMN, role.id() + "=HEADER");
  }

  boolean has(Role role) {
    return positions.containsKey(role);
  }

  Field get(Row row, Role role) {
    return has(role) ? row.get(positions.get(role)) : Field.EMPTY;
  }

  Row header() {
    return header;
  }

  Map<Role, Integer> positions() {
    return Collections.unmodifiableMap(positions);
  }

  /** The columns of a table with an item a row; empty for sales lines. */
  List<Integer> periods() {
    return periods;
  }

  List<String> faults() {
    return faults;
  }

  /** The cells of a row that hold numbers. */
  Stream<Field> numbers(Row row) {
    return Stream.concat(
        Stream.of(Role.QUANTITY, Role.PRICE, Role.VALUE).map(role -> get(row, role)),
        periods.stream().map(row::get));
  }

  private void assign(Role role, String name, String place) {
    OptionalInt found = columns().filter(column -> name.equals(text(column))).findFirst();
    if (found.isEmpty()) {
      found = columns().filter(column -> isSame(name, text(column))).findFirst();
    }
    if (found.isEmpty()) {
      faults.add(
          "%sthere is no column \"%s\" for the %s. %s"
              .formatted(place, name, role.id(), choices()));
    } else {
      positions.put(role, found.getAsInt());
    }
  }

  private void recognise(Role role, String place) {
    if (role == Role.VALUE && has(Role.PRICE) || role == Role.PRICE && has(Role.VALUE)) {
      return;
    }
    List<Integer> named =
        free()
            .filter(column -> role.rank(text(column)).isPresent())
            .boxed()
            .sorted(Comparator.comparingInt(column -> role.rank(text(column)).getAsInt()))
            .toList();
    if (named.isEmpty()) {
      return;
    }
    positions.put(role, named.get(0));
    if (named.size() > 1 && role.rank(text(named.get(0))).equals(role.rank(text(named.get(1))))) {
      faults.add(
          "%sboth \"%s\" and \"%s\" could hold the %s. Rename one, or choose with %s."
              .formatted(place, text(named.get(0)), text(named.get(1)), role.id(), option(role)));
    }
  }

  private void findPeriods() {
    List<Integer> dated =
        free().filter(column -> PeriodHeaders.isPeriod(text(column))).boxed().toList();
    if (dated.size() > 1) {
      periods.addAll(dated);
      // Beside periods, these could only be totals.
      positions.remove(Role.QUANTITY);
      positions.remove(Role.VALUE);
      if (!has(Role.ITEM) && !periods.contains(0) && !positions.containsValue(0)) {
        positions.put(Role.ITEM, 0);
      }
    }
  }

  private String choices() {
    return columns()
        .mapToObj(this::text)
        .filter(text -> !text.isEmpty())
        .limit(HEADERS_SHOWN)
        .collect(
            Collectors.joining(
                ", ", "The headers are: ", header.width() > HEADERS_SHOWN ? " and more." : "."));
  }

  private IntStream columns() {
    return IntStream.range(0, header.width());
  }

  private IntStream free() {
    return columns().filter(column -> !positions.containsValue(column));
  }

  private String text(int column) {
    return header.get(column).text();
  }
}
