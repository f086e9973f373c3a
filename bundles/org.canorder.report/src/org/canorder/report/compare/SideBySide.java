package org.canorder.report.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.canorder.report.DisplayTable;

/** Collects rows that have a cell for each run, and makes a table with the runs as columns. */
final class SideBySide {
  /** Stands where a run has no such figure. */
  static final String ABSENT = "–";

  private static final int FEW_RUNS = 3;
  private static final Pattern HEADING_LINE = Pattern.compile("\\S.{0,11}\\S(?!\\S)|\\S+");

  private final List<String> runHeadings;
  private final boolean differencesOnly;
  private final List<Row> rows = new ArrayList<>();

  SideBySide(List<String> runHeadings, boolean differencesOnly) {
    this.runHeadings = runHeadings;
    this.differencesOnly = differencesOnly;
  }

  /**
   * Adds a row under some labels, unless it is to be left out for having the same cell all along.
   */
  void add(IntFunction<String> cellOfRun, String... labels) {
    List<String> cells = IntStream.range(0, runHeadings.size()).mapToObj(cellOfRun).toList();
    boolean same = cells.stream().allMatch(cells.get(0)::equals);
    if (!same || !differencesOnly && !ABSENT.equals(cells.get(0))) {
      rows.add(new Row(List.of(labels), cells));
    }
  }

  /** The same for a figure that a run may lack, and then gives as empty text. */
  void addIfAny(IntFunction<String> cellOfRun, String... labels) {
    add(
        run -> Optional.of(cellOfRun.apply(run)).filter(cell -> !cell.isEmpty()).orElse(ABSENT),
        labels);
  }

  DisplayTable table(String... labelHeadings) {
    DisplayTable.Builder<Row> table = DisplayTable.of(rows);
    IntStream.range(0, labelHeadings.length)
        .forEach(label -> table.text(labelHeadings[label], row -> row.labels().get(label)));
    IntStream.range(0, runHeadings.size())
        .forEach(run -> table.numeric(runHeadings.get(run), row -> row.cells().get(run)));
    return table.build();
  }

  /** Whether so many runs fit on a screen only with narrow columns. */
  static boolean isCrowded(int runs) {
    return runs > FEW_RUNS;
  }

  /** The name of one of some runs as a heading, in short lines if they are many. */
  static String heading(List<String> names, int run) {
    return isCrowded(names.size())
        ? HEADING_LINE
            .matcher(names.get(run).strip())
            .results()
            .map(MatchResult::group)
            .collect(Collectors.joining("\n"))
        : names.get(run);
  }

  static String yesOrNo(boolean answer) {
    return answer ? "yes" : "no";
  }

  private record Row(List<String> labels, List<String> cells) {}
}
