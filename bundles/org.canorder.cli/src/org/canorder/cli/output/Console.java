package org.canorder.cli.output;

import java.io.PrintWriter;
import java.util.Locale;
import org.canorder.report.Medium;
import org.canorder.tables.Loaded;

/**
 * Where a command writes.
 *
 * @param out for results, and nothing else
 * @param err for progress, warnings and errors
 * @param interactive whether a person is watching {@code err} on a terminal
 */
public record Console(PrintWriter out, PrintWriter err, boolean interactive) {
  /** The command line writes numbers in one way, so that its output is the same everywhere. */
  public static final Locale LOCALE = Locale.ROOT;

  /** Its sentences name options and columns as they are typed. */
  public static final Medium MEDIUM = Medium.COMMAND_LINE;

  /** Prints a message for the user that is not a result. */
  public void note(String message) {
    err.println(TextTable.printable(message));
  }

  /** A note that is marked as a warning. */
  public void warn(String message) {
    note("Warning: " + message);
  }

  /** A note that is marked as an error. */
  public void error(String message) {
    note("Error: " + message);
  }

  /** What was read, after its notes and warnings have been shown. */
  public <T> T accept(Loaded<T> loaded) {
    loaded.notes().forEach(this::note);
    loaded.warnings().forEach(this::warn);
    return loaded.value();
  }
}
