package org.canorder.history;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.tables.OptionNames;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.TableReader;

/**
 * What the user says about a history's file. Whatever is left out is told from the file.
 *
 * @param table its encoding, delimiter, decimal mark and sheet
 * @param columns the header for a role; an empty one means that no column has the role
 * @param dateOrder for dates that leave it open
 * @param skipUnreadable whether a line that cannot be read is counted and left out, not refused
 */
public record HistoryOptions(
    ReadOptions table,
    Map<Role, String> columns,
    Optional<DateOrder> dateOrder,
    boolean skipUnreadable) {
  /** Tell everything from the file. */
  public static final HistoryOptions DETECT =
      new HistoryOptions(ReadOptions.DETECT, Map.of(), Optional.empty(), false);

  /** Copies the map. */
  public HistoryOptions {
    columns = Map.copyOf(columns);
  }

  OptionNames names() {
    return table.names();
  }

  TableReader open(Path file) throws InputException {
    return TableReader.open(file, table, this::isColumn);
  }

  private boolean isColumn(String header) {
    return Stream.of(Role.values()).anyMatch(role -> role.rank(header).isPresent())
        || columns.values().stream().anyMatch(named -> Layout.isSame(named, header));
  }
}
