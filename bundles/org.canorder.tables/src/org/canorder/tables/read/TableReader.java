package org.canorder.tables.read;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.canorder.core.input.InputException;
import org.canorder.tables.Expectation;
import org.canorder.tables.Loaded;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.Row;
import org.canorder.tables.TableLimits;
import org.canorder.tables.source.HeaderRow;
import org.canorder.tables.source.MergedRange;
import org.canorder.tables.source.RowSource;
import org.canorder.tables.source.TableFileKind;
import org.canorder.tables.text.CsvRows;
import org.canorder.tables.text.Delimiters;
import org.canorder.tables.text.Encodings;
import org.canorder.tables.workbook.HtmlWorkbook;
import org.canorder.tables.workbook.Markup;
import org.canorder.tables.workbook.Workbook;
import org.canorder.tables.workbook.XmlWorkbook;
import org.canorder.tables.workbook.xls.XlsWorkbook;
import org.canorder.tables.workbook.xlsx.XlsxWorkbook;

/**
 * Streams the rows under the header of a CSV file or a workbook. Its memory does not grow with the
 * rows of a CSV file. Titles above the header, empty rows and repeats of the header are left out.
 */
public final class TableReader implements AutoCloseable {
  private final Path file;
  private final List<String> warnings = new ArrayList<>();
  private final Deque<Row> ahead = new ArrayDeque<>();
  private RowSource source = Optional::empty;
  private Optional<Character> delimiter = Optional.empty();
  private Optional<Workbook> workbook = Optional.empty();
  private Optional<String> sheet = Optional.empty();
  private List<String> sheets = List.of();
  private Row header;

  private TableReader(Path file) {
    this.file = file;
  }

  /**
   * Opens a table and finds its header.
   *
   * @param isColumn whether a text is one of the headers expected; these reveal the delimiter, the
   *     sheet and the header row. If there is none, the first of the fullest rows is the header.
   */
  @SuppressWarnings("resource") // The caller closes the reader, and the reader its source.
  public static TableReader open(Path file, ReadOptions options, Expectation expected)
      throws InputException {
    TableFileKind kind = TableFileKind.of(file);
    TableReader reader = new TableReader(file);
    try {
      if (kind == TableFileKind.TEXT) {
        reader.openText(options, expected);
      } else {
        reader.openSheet(reader.openWorkbook(kind, options), options, expected);
      }
      reader.warnings.addAll(kind.misnamed(file));
      reader.findHeader(expected);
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

  /** The name of the sheet that is read, if this is a workbook. */
  public Optional<String> sheet() {
    return sheet;
  }

  /** The names of all sheets in order, hidden ones too; none unless this is a workbook. */
  public List<String> sheets() {
    return sheets;
  }

  /** What the user should know about how the file was read. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The next row, until the table ends. */
  public Optional<Row> next() throws InputException {
    while (true) {
      Optional<Row> row = ahead.isEmpty() ? source.next() : Optional.of(ahead.remove());
      if (row.isPresent() && row.get().number() > TableLimits.STREAMED_ROWS) {
        throw TableLimits.tooManyRows(file, TableLimits.STREAMED_ROWS);
      }
      if (row.isEmpty() || !row.get().fields().equals(header.fields())) {
        return row;
      }
    }
  }

  @Override
  public void close() throws InputException {
    source.close();
    if (workbook.isPresent()) {
      workbook.get().close();
    }
  }

  private void openText(ReadOptions options, Expectation expected) throws InputException {
    try {
      Charset charset = accept(Encodings.of(file, options));
      delimiter = Optional.of(Delimiters.of(file, charset, options, expected));
      source = new CsvRows(file, charset, delimiter.get(), options.names());
    } catch (IOException e) {
      throw TableFileKind.unreadable(file, e);
    }
  }

  private Workbook openWorkbook(TableFileKind kind, ReadOptions options) throws InputException {
    return switch (kind) {
      case XLSX -> XlsxWorkbook.open(file);
      case XLS -> XlsWorkbook.read(file, options);
      case WEB_PAGE -> accept(Markup.read(file, options, HtmlWorkbook::read));
      case XML_SPREADSHEET -> accept(Markup.read(file, options, XmlWorkbook::read));
      case TEXT -> throw new IllegalArgumentException(file + " is no workbook");
    };
  }

  private void openSheet(Workbook opened, ReadOptions options, Expectation expected)
      throws InputException {
    workbook = Optional.of(opened);
    sheets = opened.tabs().stream().map(Workbook.Tab::name).toList();
    Workbook.Tab tab = accept(SheetChoice.of(file, opened, options, expected));
    sheet = Optional.of(tab.name());
    source = opened.open(tab);
  }

  private <T> T accept(Loaded<T> loaded) {
    warnings.addAll(loaded.warnings());
    return loaded.value();
  }

  private void findHeader(Expectation expected) throws InputException {
    List<Row> first = HeaderRow.firstRows(source);
    int index =
        HeaderRow.among(first, expected)
            .orElseThrow(
                () -> new InputException(file + " is empty. A table needs a header and a row."))
            .index();
    header = first.get(index);
    ahead.addAll(first.subList(index + 1, first.size()));
    source.merged().stream()
        .filter(range -> range.firstRow() > header.number())
        .findFirst()
        .ifPresent(this::warnOfMerged);
  }

  /** Repeating is right for a name or a date, but a quantity would count once a row. */
  private void warnOfMerged(MergedRange first) {
    warnings.add(
        file
            + " has cells that are merged over several rows, such as "
            + first.address()
            + ". Each of those rows was read with the value; unmerge any that must count only once.");
  }
}
