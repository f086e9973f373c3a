package org.canorder.cli.options;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.canorder.analysis.TableFile;
import org.canorder.core.input.InputException;
import org.canorder.tables.DecimalMark;
import org.canorder.tables.OptionNames;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.RowFilter;
import org.canorder.tables.TableKind;
import picocli.CommandLine.Option;

/** The options that settle how a table is read, where the file leaves it open. */
public final class TableOptions {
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

  @Option(
      names = "--column",
      paramLabel = "ROLE=HEADER",
      order = LAST - 3,
      description =
          "The column that holds a role, such as item, quantity or on_hand, if it is not found by itself. ROLE= uses none. Repeat it for several.")
  private final List<String> columns = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "HEADER=V1,V2",
      order = LAST - 2,
      description =
          "Only the rows with one of these values or, with !=, only the others. Repeat it for several columns.")
  private final List<String> filters = new ArrayList<>();

  @Option(
      names = "--forget-choices",
      order = LAST - 1,
      description = "Do without the options that the model has saved from earlier tables.")
  private boolean forgets;

  /**
   * The options for each of a command's tables. Filters are for the first in the order of the
   * kinds.
   */
  public TableInputs of(Map<TableKind, Path> files) throws InputException {
    if (files.isEmpty() && !(columns.isEmpty() && filters.isEmpty())) {
      throw new InputException(
          "--column and --where are for tables, and this command reads none. Drop them.");
    }
    var format =
        new ReadOptions(
            Optional.ofNullable(encoding),
            Optional.ofNullable(delimiter),
            Optional.ofNullable(decimal),
            Optional.ofNullable(sheet),
            OptionNames.COMMAND_LINE);
    Map<TableKind, Path> inOrder = new TreeMap<>(files);
    var roles = new ColumnOptions(inOrder, format);
    for (String text : columns) {
      roles.add(text);
    }
    Map<TableKind, TableFile> tables = new EnumMap<>(TableKind.class);
    for (Map.Entry<TableKind, Path> file : inOrder.entrySet()) {
      ReadOptions options =
          format
              .withColumns(roles.of(file.getKey()))
              .withFilters(tables.isEmpty() ? rowFilters() : List.of());
      tables.put(file.getKey(), new TableFile(file.getValue(), options));
    }
    return new TableInputs(tables, forgets);
  }

  private List<RowFilter> rowFilters() throws InputException {
    List<RowFilter> parsed = new ArrayList<>();
    for (String text : filters) {
      parsed.add(
          RowFilter.parse(text)
              .orElseThrow(
                  () ->
                      new InputException(
                          "--where "
                              + text
                              + " is no filter. Write HEADER=V1,V2 or HEADER!=V1,V2.")));
    }
    return parsed;
  }
}
