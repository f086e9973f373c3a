package org.canorder.history;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canorder.tables.OptionNames;

/**
 * How a history's file was read.
 *
 * @param file as it was named
 * @param headers of the columns that have a role
 * @param dateOrder if it was stated, or a date needed it
 * @param period if the file holds totals for periods of this length, and not single sales
 * @param first the day of the first line
 * @param last the day of the last line, or the end of the last period
 * @param warnings each fit to be shown as it is
 * @param names by which messages about this history ask for an option
 */
public record HistorySource(
    Path file,
    Map<Role, String> headers,
    Optional<DateOrder> dateOrder,
    Optional<Period> period,
    LocalDate first,
    LocalDate last,
    List<String> warnings,
    OptionNames names) {
  /** Copies the collections. */
  public HistorySource {
    headers = Map.copyOf(headers);
    warnings = List.copyOf(warnings);
  }
}
