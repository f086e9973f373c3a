package org.canorder.tables.vocabulary;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.Row;

/** The header row of a table, with a label for each column that no other has. */
public final class Headers {
  private final Row row;
  private final List<Heading> headings;
  private final List<String> labels;

  public Headers(Row row) {
    this.row = row;
    headings = columns().mapToObj(column -> Heading.of(text(column))).toList();
    Set<String> seen = new HashSet<>();
    labels =
        columns()
            .mapToObj(
                column ->
                    !text(column).isEmpty() && seen.add(text(column))
                        ? text(column)
                        : lettered(column))
            .toList();
  }

  /** As it was read. */
  public Row row() {
    return row;
  }

  /** Each column's header; "column C" where that is empty or repeats an earlier one. */
  public List<String> labels() {
    return labels;
  }

  /** The header of a column, taken apart. */
  public Heading heading(int column) {
    return headings.get(column);
  }

  /** The column that the user means, whatever the case and punctuation. */
  public OptionalInt find(String typed) {
    return Stream.<IntPredicate>of(
            column -> typed.equals(labels.get(column)),
            column -> isSame(typed, text(column)),
            column -> isSame(typed, lettered(column)))
        .flatMapToInt(test -> columns().filter(test))
        .findFirst();
  }

  /** Whether a name that the user typed means this header. */
  public static boolean isSame(String typed, String header) {
    return !typed.isEmpty()
        && (typed.equals(header)
            || !Names.key(typed).isEmpty() && Names.key(typed).equals(Names.key(header)));
  }

  /** The index of every column. */
  public IntStream columns() {
    return IntStream.range(0, row.width());
  }

  /** A header as the file has it. */
  public String text(int column) {
    return row.get(column).text();
  }

  /** A column's label as a message shows it. */
  public String quoted(int column) {
    return Field.quote(labels.get(column));
  }

  /** What the user may have meant by a header that is not there. */
  public String suggestion(String typed) {
    return Names.closest(typed, labels)
        .map(meant -> "Did you mean " + Field.quote(meant) + "?")
        .orElseGet(this::listed);
  }

  /** The first labels, for a message. */
  public String listed() {
    int most = 60;
    return labels.stream()
        .limit(most)
        .collect(
            Collectors.joining(
                ", ", "The headers are: ", labels.size() > most ? " and more." : "."));
  }

  private static String lettered(int column) {
    return "column " + Row.letters(column);
  }
}
