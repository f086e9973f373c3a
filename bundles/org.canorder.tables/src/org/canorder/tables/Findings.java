package org.canorder.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.canorder.core.input.InputException;

/** Collects the faults and warnings of one table, so that all are told at once and in order. */
final class Findings {
  private static final int NAMES_SHOWN = 5;

  private final Path file;
  private final List<Placed> faults = new ArrayList<>();
  private final List<String> warnings;

  private record Placed(int row, String message) {}

  Findings(Path file, List<String> warnings) {
    this.file = file;
    this.warnings = new ArrayList<>(warnings);
  }

  /** The first few of some names, and how many more there are. */
  static String some(Collection<String> names) {
    String first = names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
    return names.size() > NAMES_SHOWN
        ? first + " and " + (names.size() - NAMES_SHOWN) + " more"
        : first;
  }

  void fault(String message) {
    faults.add(new Placed(Integer.MAX_VALUE, file + ": " + message));
  }

  void fault(Row row, String message) {
    faults.add(new Placed(row.number(), file + ", row " + row.number() + ": " + message));
  }

  void fault(Row row, String column, String message) {
    faults.add(new Placed(row.number(), place(row, column) + message));
  }

  void warn(String message) {
    warnings.add(file + ": " + message);
  }

  void warn(Row row, String column, String message) {
    warnings.add(place(row, column) + message);
  }

  List<String> faults() {
    return faults.stream()
        .sorted(Comparator.comparingInt(Placed::row))
        .map(Placed::message)
        .distinct()
        .toList();
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  void refuseIfFaulty() throws InputException {
    if (!faults.isEmpty()) {
      throw new InputException(faults());
    }
  }

  private String place(Row row, String column) {
    return file + ", row " + row.number() + ", " + column + ": ";
  }
}
