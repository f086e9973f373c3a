package org.canorder.cli.options;

import java.io.IOException;
import java.util.function.Supplier;
import org.canorder.cli.output.Console;
import org.canorder.cli.output.Format;
import org.canorder.cli.output.Json;
import org.canorder.cli.output.TextPage;
import org.canorder.tables.write.OutputTable;
import org.canorder.tables.write.TableWriter;
import picocli.CommandLine.Option;

/** The option {@code --format}. */
public final class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      defaultValue = "table",
      description = "table (the default) to read, csv or json for programs.")
  private Format format;

  /** Whether the result is printed for a person to read. */
  public boolean isPage() {
    return format == Format.TABLE;
  }

  /** Prints a result in the chosen form, and makes no other. */
  public void print(
      Console console, Supplier<TextPage> page, Supplier<OutputTable> rows, Supplier<Json> json)
      throws IOException {
    switch (format) {
      case TABLE -> page.get().printTo(console);
      case CSV -> TableWriter.csv(rows.get(), console.out());
      case JSON -> json.get().printTo(console);
    }
  }
}
