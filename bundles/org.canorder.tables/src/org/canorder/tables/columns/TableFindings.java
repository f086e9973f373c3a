package org.canorder.tables.columns;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.canorder.core.input.InputException;
import org.canorder.tables.Row;

/** Collects the faults and warnings of one table, so that all are told at once and in order. */
public final class TableFindings {

  private final Path file;
  private final List<Placed> faults = new ArrayList<>();
  private final List<String> warnings;

  private record Placed(int row, String message) {}

  TableFindings(Path file, List<String> warnings) {
    this.file = file;
    this.warnings = new ArrayList<>(warnings);
  }

  /** A fault of the whole table. */
  public void fault(String message) {
    faults.add(new Placed(Integer.MAX_VALUE, file + ": " + message));
  }

  /** A fault of a row. */
  public void fault(Row row, String message) {
    faults.add(new Placed(row.number(), file + ", row " + row.number() + ": " + message));
  }

  /** A fault of a cell. */
  public void fault(Row row, String column, String message) {
    faults.add(new Placed(row.number(), place(row, column) + message));
  }

  /** A warning on the whole table. */
  public void warn(String message) {
    warnings.add(file + ": " + message);
  }

  /** A warning on a cell. */
  public void warn(Row row, String column, String message) {
    warnings.add(place(row, column) + message);
  }

  /** The faults, by row. */
  public List<String> faults() {
    return faults.stream()
        .sorted(Comparator.comparingInt(Placed::row))
        .map(Placed::message)
        .distinct()
        .toList();
  }

  /** The warnings, as they came. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Throws all faults, if there is one. */
  public void refuseIfFaulty() throws InputException {
    if (!faults.isEmpty()) {
      throw new InputException(faults());
    }
  }

  private String place(Row row, String column) {
    return file + ", row " + row.number() + ", " + column + ": ";
  }
}
