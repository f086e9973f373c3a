package org.canorder.history;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.tables.OptionNames;
import org.canorder.tables.Role;
import org.canorder.tables.dates.DateOrder;

/**
 * How a history's files were read.
 *
 * @param file the first file or folder, as it was named
 * @param files how many were read
 * @param headers of the first file's columns that have a role
 * @param dateOrder if it was stated, or a date needed it
 * @param period if the file holds totals for periods of this length, and not single sales
 * @param first the day of the first line
 * @param last the day of the last line, or the end of the last period
 * @param notes on how the files were understood
 * @param warnings each fit to be shown as it is
 * @param names by which messages about this history ask for an option
 */
public record HistorySource(
    Path file,
    int files,
    Map<Role, String> headers,
    Optional<DateOrder> dateOrder,
    Optional<Period> period,
    LocalDate first,
    LocalDate last,
    List<String> notes,
    List<String> warnings,
    OptionNames names) {
  /** Copies the collections. */
  public HistorySource {
    headers = Map.copyOf(headers);
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  /** The same with more to be said of it. */
  public HistorySource with(List<String> moreNotes, List<String> moreWarnings) {
    return new HistorySource(
        file,
        files,
        headers,
        dateOrder,
        period,
        first,
        last,
        Stream.concat(notes.stream(), moreNotes.stream()).toList(),
        Stream.concat(warnings.stream(), moreWarnings.stream()).toList(),
        names);
  }
}
