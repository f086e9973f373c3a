package org.canorder.tables.columns;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.tables.DecimalMark;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.WrittenNumber;
import org.canorder.tables.dates.DateColumn;
import org.canorder.tables.vocabulary.Durations;
import org.canorder.tables.vocabulary.Vocabulary;

/** What the first rows of a table show about its columns. */
final class ColumnValues {
  /** A column of statuses or of kinds of movement has no more different values. */
  private static final int MOST_KINDS = 40;

  /** With fewer rows, values that never repeat are no sign of an id. */
  private static final int ROWS_TO_TELL = 8;

  private static final double SPARSE = 0.1;
  private static final double SLIPS = 0.02;

  private static final Pattern WHOLE = Pattern.compile("\\d{1,15}");

  private static final Pattern SHORT_NUMBER = Pattern.compile("0*\\d{1,3}0{0,3}");

  private final List<Row> rows;
  private final DateColumn dates = DateColumn.detecting();

  /** Whether a column's values suit a role, from best to worst. */
  enum Suitability {
    SUITED,
    EMPTY,
    UNSUITED
  }

  ColumnValues(List<Row> rows) {
    this.rows = rows;
  }

  Suitability suitability(int column, Role role) {
    List<Field> filled =
        filled(column).filter(field -> !Vocabulary.Words.UNTRACKED.has(field.text())).toList();
    if (filled.isEmpty()) {
      return Suitability.EMPTY;
    }
    return 2
                * filled.stream()
                    .filter(
                        field ->
                            suits(field, role.content())
                                || Durations.days(role, field.text()).isPresent())
                    .count()
            >= filled.size()
        ? Suitability.SUITED
        : Suitability.UNSUITED;
  }

  /** Whether any cell holds what a role needs. */
  boolean hasAny(int column, Role role) {
    return filled(column).anyMatch(field -> suits(field, role.content()));
  }

  /** Whether a column holds dates that cannot be taken for plain numbers. */
  boolean isPlainlyDates(int column) {
    return suitability(column, Role.DATE) == Suitability.SUITED
        && filled(column)
            .noneMatch(
                field ->
                    field.kind() != Field.Kind.DATE
                        && number(field).isPresent()
                        && field.text().length() < 8);
  }

  boolean isNumeric(int column) {
    return filled(column).allMatch(field -> number(field).isPresent());
  }

  boolean isWhole(int column) {
    return filled(column)
        .flatMap(field -> number(field).stream())
        .allMatch(number -> number.value() % 1 == 0);
  }

  /** Whether the cells count the rows: 1, 2, 3 in any order, or 10, 20, 30. */
  boolean countsRows(int column) {
    if (rows.size() < 2
        || !rows.stream().allMatch(row -> WHOLE.matcher(row.get(column).text()).matches())) {
      return false;
    }
    long[] sorted =
        rows.stream().mapToLong(row -> Long.parseLong(row.get(column).text())).sorted().toArray();
    long step = sorted[1] - sorted[0];
    return (step == 1 || step == 10 && sorted.length > 2)
        && sorted[0] <= step
        && IntStream.range(1, sorted.length).allMatch(at -> sorted[at] - sorted[at - 1] == step);
  }

  /**
   * Whether a column numbers lines and not items, as a rival shows: one number goes with several of
   * the rival's values, or none repeats though the rival's do.
   */
  boolean numbersLines(int column, int rival) {
    if (!filled(column).allMatch(field -> WHOLE.matcher(field.text()).matches())) {
      return false;
    }

    Map<String, Set<String>> rivalsByValue = new HashMap<>();
    List<Row> both =
        rows.stream()
            .filter(row -> !row.get(column).isEmpty() && !row.get(rival).isEmpty())
            .toList();
    both.forEach(
        row ->
            rivalsByValue
                .computeIfAbsent(row.get(column).text(), absent -> new HashSet<>())
                .add(row.get(rival).text()));
    long mixed =
        both.stream().filter(row -> rivalsByValue.get(row.get(column).text()).size() > 1).count();
    if (2 * mixed > both.size()) {
      return rivalsByValue.keySet().stream()
          .allMatch(value -> SHORT_NUMBER.matcher(value).matches());
    }
    return both.size() >= ROWS_TO_TELL
        && rivalsByValue.size() == both.size()
        && 2 * distinct(rival) <= both.size();
  }

  /** How many of some names, each {@link Names#plain}, a column holds. */
  long found(int column, Set<String> names) {
    return filled(column)
        .map(field -> Names.plain(field.text()))
        .distinct()
        .filter(names::contains)
        .count();
  }

  /** Whether rows that agree in a column nearly always agree in another. */
  boolean determines(int column, int other) {
    long pairs =
        rows.stream()
            .filter(row -> !row.get(column).isEmpty())
            .map(row -> List.of(row.get(column), row.get(other)))
            .distinct()
            .count();
    return pairs <= distinct(column) * (1 + SLIPS);
  }

  /**
   * Whether the later rows of each run of one key leave a column empty, or all repeat its value.
   */
  boolean isOncePer(int column, int key) {
    List<Integer> later =
        IntStream.range(1, rows.size())
            .filter(
                at ->
                    !rows.get(at).get(key).isEmpty()
                        && rows.get(at).get(key).equals(rows.get(at - 1).get(key)))
            .boxed()
            .toList();
    return !later.isEmpty() && later.stream().allMatch(at -> rows.get(at).get(column).isEmpty())
        || later.size() >= ROWS_TO_TELL
            && distinct(column) > 1
            && later.stream()
                .allMatch(at -> rows.get(at).get(column).equals(rows.get(at - 1).get(column)));
  }

  /** The different values of a column; none if there are too many to be kinds. */
  List<String> kinds(int column) {
    List<String> texts = filled(column).map(Field::text).distinct().limit(MOST_KINDS + 1L).toList();
    return texts.size() > MOST_KINDS ? List.of() : texts;
  }

  boolean hasUnits(int column) {
    return filled(column)
        .flatMap(field -> number(field).stream())
        .anyMatch(number -> number.value() != 0);
  }

  /** Whether most cells have a form. */
  boolean mostly(int column, Pattern form) {
    return 2 * filled(column).filter(field -> form.matcher(field.text()).matches()).count()
        > filled(column).count();
  }

  boolean hasOnlyShortNumbers(int column) {
    return filled(column).allMatch(field -> SHORT_NUMBER.matcher(field.text()).matches());
  }

  boolean isSparse(int column) {
    return filled(column).count() < SPARSE * rows.size();
  }

  boolean isMoney(int column) {
    return filled(column)
        .flatMap(field -> number(field).stream())
        .anyMatch(number -> !number.currency().isEmpty());
  }

  /** Whether a column has one value in more rows than chance would explain. */
  boolean isConstant(int column) {
    return rows.size() >= ROWS_TO_TELL && distinct(column) < 2;
  }

  long distinct(int column) {
    return filled(column).map(Field::text).distinct().count();
  }

  boolean areEqual(int column, int other) {
    return rows.stream().allMatch(row -> row.get(column).equals(row.get(other)));
  }

  String example(int column) {
    return filled(column).map(Field::text).findFirst().orElse("");
  }

  private Stream<Field> filled(int column) {
    return rows.stream().map(row -> row.get(column)).filter(field -> !field.isEmpty());
  }

  private boolean suits(Field field, Role.Content content) {
    return switch (content) {
      case TEXT -> true;
      case WORDS -> number(field).isEmpty();
      case DATES -> field.kind() == Field.Kind.DATE || dates.isDate(field.text());
      case NUMBERS -> number(field).isPresent();
      case QUANTITIES ->
          number(field)
              .filter(number -> number.currency().isEmpty() && !number.percent())
              .isPresent();
    };
  }

  private static Optional<WrittenNumber> number(Field field) {
    return field.kind() == Field.Kind.DATE
        ? Optional.empty()
        : WrittenNumber.typed(field.text(), DecimalMark.POINT);
  }
}
