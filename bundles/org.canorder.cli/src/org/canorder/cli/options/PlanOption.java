package org.canorder.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.canorder.cli.output.Console;
import org.canorder.core.input.InputException;
import org.canorder.tables.write.OutputTable;
import org.canorder.tables.write.TableWriter;
import picocli.CommandLine.Option;

/** The option {@code --plan}. */
public final class PlanOption {
  @Option(
      names = "--plan",
      paramLabel = "TABLE",
      description = "Also save the levels by date, as .csv or .xlsx. --policy reads such a table.")
  private Path file;

  /**
   * Refuses, before any work, a file that could not be written, or is another of the command's
   * files.
   */
  public void check(List<Path> inputs, Optional<Path> otherOutput) throws InputException {
    if (file != null) {
      TableWriter.checkName(file);
      OutputFiles.check(file, inputs);
      if (otherOutput
          .filter(
              other -> other.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize()))
          .isPresent()) {
        throw new InputException(
            file + " is named for two outputs, and one would be lost. Give --plan another name.");
      }
    }
  }

  /** Saves the table, if it was asked for. */
  public void save(Supplier<OutputTable> plan, Console console) throws InputException, IOException {
    if (file != null) {
      TableWriter.write(plan.get(), file);
      console.note("Saved " + file + ".");
    }
  }

  /** Says why nothing is saved, if something was asked for. */
  public void skip(String reason, Console console) {
    if (file != null) {
      console.warn(file + " is not written, as " + reason + ".");
    }
  }
}
