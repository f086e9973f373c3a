package org.canorder.history;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.tables.Names;
import org.canorder.tables.TableLimits;

/** The files that a history is named by: single ones, and the tables in folders. */
public final class SalesFiles {
  private static final Pattern TABLE =
      Pattern.compile("(?is)(?![.~]).*\\.(csv|tsv|txt|xlsx|xlsm|xls)");

  /** No line with a date, an item and a quantity is shorter. */
  private static final int SHORTEST_LINE = 10;

  private SalesFiles() {}

  /**
   * The files, each once: those of a folder by name, without hidden ones and subfolders.
   *
   * @throws InputException if a folder holds no table
   */
  public static List<Path> in(List<Path> named) throws InputException {
    Map<Path, Path> files = new LinkedHashMap<>();
    for (Path path : named) {
      for (Path file : Files.isDirectory(path) ? tablesIn(path) : List.of(path)) {
        files.putIfAbsent(file.toAbsolutePath().normalize(), file);
      }
    }
    return List.copyOf(files.values());
  }

  /** Refuses too many rows before they fill the memory. Only large text files need be counted. */
  public static void checkRows(List<Path> files) throws InputException {
    if (files.stream().mapToLong(file -> file.toFile().length()).sum()
        < (long) SHORTEST_LINE * TableLimits.STREAMED_ROWS) {
      return;
    }
    long rows = 0;
    for (Path file : files) {
      rows += rowsOfText(file);
      if (rows > TableLimits.STREAMED_ROWS) {
        throw pastTheLimit(file);
      }
    }
  }

  /** The refusal of the file with which a history has too many rows. */
  public static InputException pastTheLimit(Path file) {
    return new InputException(
        "%s takes the history past the limit of %s. Export a shorter time, fewer warehouses, or daily totals."
            .formatted(file, Names.count(TableLimits.STREAMED_ROWS, "row")));
  }

  private static List<Path> tablesIn(Path folder) throws InputException {
    try (Stream<Path> all = Files.list(folder)) {
      List<Path> tables =
          all.filter(
                  file ->
                      TABLE.matcher(file.getFileName().toString()).matches()
                          && Files.isRegularFile(file))
              .sorted()
              .toList();
      if (tables.isEmpty()) {
        throw new InputException(
            folder
                + " is a folder without a CSV file or a workbook. Name the folder of the exports, or a file.");
      }
      return tables;
    } catch (IOException e) {
      throw new InputException(folder + " cannot be listed. Check its permissions.", e);
    }
  }

  /** A file that cannot be read has none here, and gets its message when it is opened. */
  private static long rowsOfText(Path file) {
    if (!Files.isRegularFile(file)) {
      return 0;
    }
    long rows = 0;
    boolean quoted = false;
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = in.read(buffer);
          count > 0 && rows <= TableLimits.STREAMED_ROWS;
          count = in.read(buffer)) {
        for (int at = 0; at < count; at++) {
          quoted ^= buffer[at] == '"';
          rows += buffer[at] == '\n' && !quoted ? 1 : 0;
        }
      }
    } catch (IOException e) {
      return 0;
    }
    return rows;
  }
}
