package org.canorder.tables;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the user says about a table. Whatever is left out is told from the file.
 *
 * @param encoding of a CSV file ({@code --encoding})
 * @param delimiter of a CSV file ({@code --delimiter})
 * @param decimal of numbers that are stored as text ({@code --decimal})
 * @param sheet of a workbook, by name or by position from 1 ({@code --sheet})
 * @param columns the header for a role; an empty one means that no column has it ({@code --column})
 * @param filters which all hold for a row that is used ({@code --where})
 * @param names by which messages ask for an option
 */
public record ReadOptions(
    Optional<Charset> encoding,
    Optional<Character> delimiter,
    Optional<DecimalMark> decimal,
    Optional<String> sheet,
    Map<Role, String> columns,
    List<RowFilter> filters,
    OptionNames names) {
  /** Tell everything from the file, on the command line. */
  public static final ReadOptions DETECT = detecting(OptionNames.COMMAND_LINE);

  /** Copies the collections. */
  public ReadOptions {
    columns = Map.copyOf(columns);
    filters = List.copyOf(filters);
  }

  /** Says only how the file is written, and nothing of its columns and rows. */
  public ReadOptions(
      Optional<Charset> encoding,
      Optional<Character> delimiter,
      Optional<DecimalMark> decimal,
      Optional<String> sheet,
      OptionNames names) {
    this(encoding, delimiter, decimal, sheet, Map.of(), List.of(), names);
  }

  /** Tell everything from the file. */
  public static ReadOptions detecting(OptionNames names) {
    return new ReadOptions(
        Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), names);
  }

  /** Whether everything is left to be told from the file. */
  public boolean saysNothing() {
    return equals(detecting(names));
  }

  /** The same with other columns. */
  public ReadOptions withColumns(Map<Role, String> other) {
    return new ReadOptions(encoding, delimiter, decimal, sheet, other, filters, names);
  }

  /** The same for messages that call the options otherwise. */
  public ReadOptions withNames(OptionNames other) {
    return new ReadOptions(encoding, delimiter, decimal, sheet, columns, filters, other);
  }

  /** The same with other filters. */
  public ReadOptions withFilters(List<RowFilter> other) {
    return new ReadOptions(encoding, delimiter, decimal, sheet, columns, other, names);
  }

  /** These, and from the others whatever these leave open. */
  public ReadOptions over(ReadOptions others) {
    Map<Role, String> roles = new HashMap<>(others.columns);
    roles.values().removeIf(header -> !header.isEmpty() && columns.containsValue(header));
    roles.putAll(columns);
    Set<String> filtered =
        filters.stream().map(filter -> Names.key(filter.header())).collect(Collectors.toSet());
    return new ReadOptions(
        encoding.or(others::encoding),
        delimiter.or(others::delimiter),
        decimal.or(others::decimal),
        sheet.or(others::sheet),
        roles,
        Stream.concat(
                others.filters.stream()
                    .filter(filter -> !filtered.contains(Names.key(filter.header()))),
                filters.stream())
            .toList(),
        names);
  }
}
