package org.canorder.tables;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.canorder.core.input.InputException;

/**
 * Streams the rows under the header of a CSV file or a workbook. Its memory does not grow with the
 * rows of a CSV file. Titles above the header, empty rows and repeats of the header are left out.
 */
public final class TableReader implements AutoCloseable {
  private final Path file;
  private final RowSource source;
  private final List<String> warnings = new ArrayList<>();
  private final Optional<Character> delimiter;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private Row header;

  private TableReader(Path file, RowSource source, Optional<Character> delimiter) {
    this.file = file;
    this.source = source;
    this.delimiter = delimiter;
  }

  /**
   * Opens a table and finds its header.
   *
   * @param isColumn whether a text is one of the headers expected; these reveal the delimiter, the
   *     sheet and the header row. If there is none, the first of the fullest rows is the header.
   */
  @SuppressWarnings("resource") // The caller closes the reader, and the reader its source.
  public static TableReader open(Path file, ReadOptions options, Predicate<String> isColumn)
      throws InputException {
    FileKind kind = FileKind.of(file);
    TableReader reader =
        kind == FileKind.WORKBOOK
            ? new TableReader(file, new WorkbookRows(file), Optional.empty())
            : openText(file, options, isColumn);
    reader.warnings.addAll(kind.misnamed(file));
    try {
      reader.findHeader(options, isColumn);
      return reader;
    } catch (InputException e) {
      reader.close();
      throw e;
    }
  }

  /** The row that names the columns. */
  public Row header() {
    return header;
  }

  /** The delimiter, unless this is a workbook. */
  public Optional<Character> delimiter() {
    return delimiter;
  }

  /** What the user should know about how the file was read. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The next row, until the table ends. */
  public Optional<Row> next() throws InputException {
    while (true) {
      Optional<Row> row = ahead.isEmpty() ? source.next() : Optional.of(ahead.remove());
      if (row.isPresent() && row.get().number() > Limits.STREAMED_ROWS) {
        throw Limits.tooManyRows(file, Limits.STREAMED_ROWS);
      }
      if (row.isEmpty() || !row.get().fields().equals(header.fields())) {
        return row;
      }
    }
  }

  @Override
  public void close() throws InputException {
    source.close();
  }

  @SuppressWarnings("resource") // The reader closes its source.
  private static TableReader openText(Path file, ReadOptions options, Predicate<String> isColumn)
      throws InputException {
    try {
      Loaded<Charset> charset = Encodings.of(file, options);
      char delimiter = Delimiters.of(file, charset.value(), options, isColumn);
      TableReader reader =
          new TableReader(
              file,
              new CsvRows(file, charset.value(), delimiter, options.names()),
              Optional.of(delimiter));
      reader.warnings.addAll(charset.warnings());
      return reader;
    } catch (IOException e) {
      throw FileKind.unreadable(file, e);
    }
  }

  private void findHeader(ReadOptions options, Predicate<String> isColumn) throws InputException {
    if (source instanceof WorkbookRows) {
      ((WorkbookRows) source).choose(options, isColumn);
    }
    List<Row> first = Header.firstRows(source);
    int index =
        Header.among(first, isColumn)
            .orElseThrow(
                () -> new InputException(file + " is empty. A table needs a header and a row."))
            .index();
    header = first.get(index);
    ahead.addAll(first.subList(index + 1, first.size()));
  }
}
