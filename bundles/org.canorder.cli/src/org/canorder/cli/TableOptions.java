package org.canorder.cli;

import java.nio.charset.Charset;
import java.util.Optional;
import org.canorder.tables.DecimalMark;
import org.canorder.tables.OptionNames;
import org.canorder.tables.ReadOptions;
import picocli.CommandLine.Option;

/** The options that settle how a table is read, where the file leaves it open. */
final class TableOptions {
  private static final int LAST = 100;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = LAST,
      description =
          "Of a CSV file, such as windows-1254. This and the next three are told from the file unless you give them.")
  private Charset encoding;

  @Option(
      names = "--delimiter",
      paramLabel = "SIGN",
      order = LAST + 1,
      description = "Between the columns of a CSV file: a character, or tab.")
  private Character delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      order = LAST + 2,
      description = "point (1,234.5) or comma (1.234,5).")
  private DecimalMark decimal;

  @Option(
      names = "--sheet",
      paramLabel = "SHEET",
      order = LAST + 3,
      description = "Of a workbook: its name, or its position from 1.")
  private String sheet;

  ReadOptions toReadOptions() {
    return new ReadOptions(
        Optional.ofNullable(encoding),
        Optional.ofNullable(delimiter),
        Optional.ofNullable(decimal),
        Optional.ofNullable(sheet),
        OptionNames.COMMAND_LINE);
  }
}
