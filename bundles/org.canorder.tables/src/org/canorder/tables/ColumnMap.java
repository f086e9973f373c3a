package org.canorder.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Where the expected columns stand in a header, and what else stands there. */
final class ColumnMap {
  private static final Pattern BRACKETED = Pattern.compile("(.+?)[(\\[]([^(\\[]*)[)\\]]");

  private final Row header;
  private final List<String> expected;
  private final Map<String, Integer> positions = new LinkedHashMap<>();
  private final List<Integer> others = new ArrayList<>();

  ColumnMap(Row header, List<String> expected, Findings findings) {
    this.header = header;
    this.expected = expected;
    Function<String, Optional<String>> recogniser = recogniser(expected);
    for (int position = 0; position < header.width(); position++) {
      Optional<String> column = recogniser.apply(header.get(position).text());
      if (column.isEmpty()) {
        others.add(position);
      } else if (has(column.get())) {
        findings.fault(
            header,
            column.get(),
            "columns "
                + letters(positions.get(column.get()))
                + " and "
                + letters(position)
                + " both have this name. Remove or rename one.");
      } else {
        positions.put(column.get(), position);
      }
    }
    for (Integer position : List.copyOf(others)) {
      meant(position)
          .ifPresent(
              column -> {
                findings.fault(
                    header,
                    "column " + letters(position),
                    Field.quote(header.get(position).text())
                        + " is not a known column. Did you mean "
                        + column
                        + "? Rename or remove it.");
                // Read as meant, so that its faults are listed now and it is not missed in every
                // row.
                positions.put(column, position);
                others.remove(position);
              });
    }
  }

  /** Finds the expected column that a header names, perhaps with a currency: "Unit price (EUR)". */
  static Function<String, Optional<String>> recogniser(List<String> expected) {
    Map<String, String> byKey =
        expected.stream().collect(Collectors.toMap(Names::key, name -> name));
    return text -> {
      Matcher noted = BRACKETED.matcher(text.length() > 100 ? "" : text);
      boolean priced =
          noted.matches()
              && WrittenNumber.typed("1 " + noted.group(2), DecimalMark.POINT)
                  .filter(one -> !one.currency().isEmpty())
                  .isPresent();
      return Optional.ofNullable(byKey.get(Names.key(priced ? noted.group(1) : text)));
    };
  }

  /** The name that a spreadsheet gives a column: A, B and so on. */
  static String letters(int position) {
    return (position < 26 ? "" : letters(position / 26 - 1)) + (char) ('A' + position % 26);
  }

  boolean has(String column) {
    return positions.containsKey(column);
  }

  boolean isEmpty() {
    return positions.isEmpty();
  }

  Field get(Row row, String column) {
    return has(column) ? row.get(positions.get(column)) : Field.EMPTY;
  }

  /** The header of a column that is present, as it was typed. */
  String headerOf(String column) {
    return get(header, column).text();
  }

  /** The positions under the header that hold none of the expected columns. */
  List<Integer> others() {
    return others;
  }

  /** The absent column that the header at a position seems to mean. */
  private Optional<String> meant(int position) {
    String text = header.get(position).text();
    List<String> absent = expected.stream().filter(column -> !has(column)).toList();
    int note = text.replace('[', '(').indexOf('(');
    return Names.closest(text, absent)
        .or(() -> note < 0 ? Optional.empty() : Names.closest(text.substring(0, note), absent));
  }
}
