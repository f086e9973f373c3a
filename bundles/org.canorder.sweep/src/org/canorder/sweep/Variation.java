package org.canorder.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.model.values.Column;
import org.canorder.tables.DecimalMark;
import org.canorder.tables.Names;

/**
 * One numeric column, and what it is set to in turn.
 *
 * @param column one of {@link #COLUMNS}
 * @param steps in the analyst's order; results are measured against the first
 * @param items the names of the items to vary; all if it is empty
 */
public record Variation(Column column, List<Step> steps, List<String> items) {
  /** The columns that can be varied. */
  public static final List<Column> COLUMNS =
      Stream.of(Column.values()).filter(column -> column.kind().isNumeric()).toList();

  /** The most steps in one variation. */
  static final int MAX_STEPS = 100;

  /** Copies the lists. */
  public Variation {
    steps = List.copyOf(steps);
    items = List.copyOf(items);
  }

  /** Reads {@code COLUMN=V1,V2,...}, in which numbers have a decimal point. */
  public static Variation parse(String text, List<String> items) throws InputException {
    String[] sides = text.split("=", 2);
    if (sides.length < 2 || sides[1].isBlank()) {
      throw new InputException(
          "'" + text + "' gives no values. Write COLUMN=V1,V2,... such as demand=-20%,+0%,+20%.");
    }
    Column column = column(sides[0]);
    List<String> values = List.of(sides[1].split(",", -1));
    if (values.stream().anyMatch(value -> value.matches("0\\d.*"))) {
      throw new InputException(
          "In '"
              + text
              + "' a comma seems to be part of a number. Commas only separate the values: write 10000 or 0.05.");
    }
    return of(column, values, DecimalMark.POINT, items);
  }

  /** Reads values that were typed one by one, by someone used to this decimal mark. */
  public static Variation of(
      Column column, List<String> values, DecimalMark mark, List<String> items)
      throws InputException {
    if (!COLUMNS.contains(column)) {
      throw new InputException(column.header() + " holds no numbers." + choices());
    }
    if (values.isEmpty() || values.size() > MAX_STEPS) {
      throw new InputException(
          "There are " + values.size() + " values. Give from 1 to " + MAX_STEPS + ".");
    }
    if (column.scope() == Column.Scope.GROUP && !items.isEmpty()) {
      throw new InputException(
          column.header() + " belongs to a whole group. Choose groups instead of items.");
    }
    List<Step> steps = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (String value : values) {
      try {
        steps.add(Step.parse(value, column, mark));
      } catch (InputException e) {
        faults.addAll(e.faults());
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return new Variation(column, steps, items);
  }

  /** One step in words, such as {@code demand=+20%}. */
  public String describe(Step step) {
    return column.header() + "=" + step.text();
  }

  private static Column column(String name) throws InputException {
    Optional<Column> column =
        Stream.of(Column.values())
            .filter(known -> Names.key(known.header()).equals(Names.key(name)))
            .findFirst();
    return column.orElseThrow(
        () ->
            new InputException(
                "There is no column '"
                    + name
                    + "'."
                    + Names.closest(name, headers()).map(" Did you mean %s?"::formatted).orElse("")
                    + choices()));
  }

  private static String choices() {
    return " Vary one of " + String.join(", ", headers()) + ".";
  }

  private static List<String> headers() {
    return COLUMNS.stream().map(Column::header).toList();
  }
}
