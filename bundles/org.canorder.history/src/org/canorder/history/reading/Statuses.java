package org.canorder.history.reading;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.canorder.history.Fate;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.OptionNames;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.TableKind;
import org.canorder.tables.UserOption;
import org.canorder.tables.columns.ColumnMap;
import org.canorder.tables.columns.MappedTable;
import org.canorder.tables.vocabulary.Heading;
import org.canorder.tables.vocabulary.Vocabulary;
import org.canorder.tables.vocabulary.Vocabulary.Words;

/** Tells by its status whether a line was cancelled, refunded, or never more than a draft. */
final class Statuses {
  private static final int VALUES_KEPT = 500;
  private static final int COUNTED_SHOWN = 12;

  /** With one of these words, the order stands at least in part. */
  private static final Set<String> QUALIFIERS =
      Set.of("partial", "partially", "partly", "not", "no", "request", "requested");

  /** Square marks a voided line in its item's name. */
  private static final String VOIDED = "(Voided)";

  private final ColumnMap columns;
  private final int[] statusColumns;
  private final int cancelledColumn;
  private final int[] nameColumns;
  private final Map<Integer, Map<String, Fate>> fatesByColumn = new HashMap<>();
  private final Set<String> counted = new LinkedHashSet<>();
  private final Map<Fate, Set<String>> reasons = new EnumMap<>(Fate.class);

  /**
   * Looks at every column that is named like a status, unless the user has named one or chosen its
   * values.
   */
  Statuses(MappedTable table) {
    columns = table.columns();
    IntStream others =
        columns.others().stream()
            .mapToInt(column -> column)
            .filter(
                column ->
                    !columns.assigned().contains(Role.STATUS)
                        && Vocabulary.fits(
                            TableKind.SALES, Role.STATUS, columns.headers().heading(column)));
    statusColumns =
        IntStream.concat(IntStream.of(columns.of(Role.STATUS)), others)
            .filter(column -> column != ColumnMap.NONE && !table.filters().choosesIn(column))
            .toArray();
    cancelledColumn =
        table.filters().choosesIn(columns.of(Role.CANCELLED))
            ? ColumnMap.NONE
            : columns.of(Role.CANCELLED);
    nameColumns = new int[] {columns.of(Role.ITEM), columns.standIn()};
  }

  /** The columns that are looked at. */
  List<Integer> columns() {
    return IntStream.concat(IntStream.of(statusColumns), IntStream.of(cancelledColumn))
        .boxed()
        .toList();
  }

  /** {@link Fate#KEPT}, unless the line is no sale. */
  Fate of(Row row) {
    String cancelled = row.get(cancelledColumn).text();
    if (!cancelled.isEmpty() && !Words.NO.has(cancelled) && !cancelled.startsWith("0000")) {
      return because(Fate.STATUS_CANCELLED, cancelledColumn, "set");
    }
    for (int column : statusColumns) {
      String status = row.get(column).text();
      Map<String, Fate> fates = fatesByColumn.computeIfAbsent(column, absent -> new HashMap<>());
      Fate fate =
          fates.size() < VALUES_KEPT
              ? fates.computeIfAbsent(status, absent -> fateOf(column, status))
              : fateOf(column, status);
      if (fate != Fate.KEPT) {
        return because(fate, column, Field.quote(status));
      }
    }
    for (int column : nameColumns) {
      if (row.get(column).text().endsWith(VOIDED)) {
        return because(Fate.STATUS_CANCELLED, column, "marked " + VOIDED);
      }
    }
    if (statusColumns.length > 0
        && counted.size() < VALUES_KEPT
        && !row.get(statusColumns[0]).isEmpty()) {
      counted.add(row.get(statusColumns[0]).text());
    }
    return Fate.KEPT;
  }

  /** Which values made lines be left out, and which count. */
  Optional<String> note(OptionNames names) {
    if (reasons.isEmpty() && counted.size() < 2) {
      return Optional.empty();
    }
    String left =
        reasons.isEmpty()
            ? ""
            : "Lines are no sales where "
                + Names.some(reasons.values().stream().flatMap(Set::stream).toList())
                + ". ";
    String kept =
        counted.isEmpty()
            ? ""
            : "Lines count where %s is %s. "
                .formatted(
                    columns.headers().labels().get(statusColumns[0]),
                    counted.stream()
                        .limit(COUNTED_SHOWN)
                        .map(Field::quote)
                        .collect(
                            Collectors.joining(
                                ", ", "", counted.size() > COUNTED_SHOWN ? " and more" : "")));
    return Optional.of(
        left
            + kept
            + "To choose the statuses yourself, list those that count with "
            + names.of(UserOption.WHERE, "HEADER=V1,V2")
            + ".");
  }

  private Fate because(Fate fate, int column, String value) {
    Set<String> given = reasons.computeIfAbsent(fate, absent -> new LinkedHashSet<>());
    if (given.size() < VALUES_KEPT) {
      given.add(columns.headers().labels().get(column) + " is " + value);
    }
    return fate;
  }

  /** A code means something only together with its header. */
  private Fate fateOf(int column, String status) {
    String coded = columns.headers().labels().get(column) + " " + status;
    if (Words.CANCELLED.has(coded)) {
      return Fate.STATUS_CANCELLED;
    }
    if (Words.REFUNDED.has(coded)) {
      return Fate.STATUS_REFUNDED;
    }
    return Words.DRAFT.has(coded) ? Fate.STATUS_DRAFT : fateOf(status);
  }

  private static Fate fateOf(String status) {
    List<String> words = Heading.of(status).words();
    if (words.stream().anyMatch(QUALIFIERS::contains)) {
      return Fate.KEPT;
    }
    if (Words.CANCELLED.has(status) || words.stream().anyMatch(Words.CANCELLED::has)) {
      return Fate.STATUS_CANCELLED;
    }
    if (Words.REFUNDED.has(status) || words.contains("refunded")) {
      return Fate.STATUS_REFUNDED;
    }
    return Words.DRAFT.has(status) || words.contains("draft") ? Fate.STATUS_DRAFT : Fate.KEPT;
  }
}
