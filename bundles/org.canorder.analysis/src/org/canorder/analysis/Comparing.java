package org.canorder.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.optimizer.run.Comparison;
import org.canorder.report.Medium;
import org.canorder.report.compare.ComparisonSummary;
import org.canorder.report.compare.ComparisonTables;
import org.canorder.report.compare.WarehouseComparison;

/**
 * Saved runs against one of them, on the same demand.
 *
 * @param names of the runs, as the reader knows them
 * @param runs as they were stored, in the same order
 * @param comparison of those runs
 * @param locale of the numbers in its words and tables
 */
public record Comparing(
    List<String> names, List<StoredRun> runs, Comparison comparison, Locale locale) {
  /** Copies the lists. */
  public Comparing {
    names = List.copyOf(names);
    runs = List.copyOf(runs);
  }

  /** Compares the runs with the one at an index. This may take as long as a check. */
  public static Comparing of(
      List<String> names, List<StoredRun> runs, int reference, int threads, Locale locale) {
    return new Comparing(
        names,
        runs,
        Comparison.of(runs.stream().map(StoredRun::run).toList(), reference, threads),
        locale);
  }

  /** Refuses a run without levels, which gives nothing to compare, report or order by. */
  public static StoredRun requireLevels(StoredRun stored, String fileName) throws InputException {
    if (stored.run().solved().isEmpty()) {
      throw new InputException(fileName + " has no levels. Run the model again.");
    }
    return stored;
  }

  /** The ranks and the findings. */
  public ComparisonSummary summary() {
    return new ComparisonSummary(comparison, names, runs, locale);
  }

  /** The tables with a column for each run, perhaps without the rows on which all agree. */
  public ComparisonTables tables(boolean differencesOnly) {
    return new ComparisonTables(comparison, names, runs, locale, differencesOnly);
  }

  /** The summary by supplier, if the runs have several groups in common. */
  public Optional<WarehouseComparison> warehouse() {
    return comparison.groups().size() > 1
        ? Optional.of(new WarehouseComparison(comparison, names, locale))
        : Optional.empty();
  }

  /** What to know before the costs: missed and unjudged targets, then what is not like for like. */
  public List<String> warnings(Medium medium) {
    ComparisonSummary summary = summary();
    return Stream.concat(summary.shortfalls(medium).stream(), summary.cautions().stream()).toList();
  }
}
