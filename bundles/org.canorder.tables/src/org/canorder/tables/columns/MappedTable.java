package org.canorder.tables.columns;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.canorder.core.input.InputException;
import org.canorder.tables.Names;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.Row;
import org.canorder.tables.TableKind;
import org.canorder.tables.read.TableReader;
import org.canorder.tables.vocabulary.Headers;
import org.canorder.tables.vocabulary.Heading;
import org.canorder.tables.vocabulary.Vocabulary;

/** Streams the rows of a table whose header has been found, and whose columns have their roles. */
public final class MappedTable implements AutoCloseable {
  /** The rows by which a guess is checked. */
  private static final int SAMPLE_ROWS = 2000;

  private static final int SAMPLE_CELLS = 200_000;

  private final Path file;
  private final TableKind kind;
  private final ReadOptions options;
  private final TableReader reader;
  private final TableFindings findings;
  private final List<Row> sample = new ArrayList<>();
  private final ColumnMap columns;
  private final RowFilters filters;
  private int served;

  private MappedTable(
      Path file, TableKind kind, ReadOptions options, TableReader reader, Set<String> knownItems)
      throws InputException {
    this.file = file;
    this.kind = kind;
    this.options = options;
    this.reader = reader;
    findings = new TableFindings(file, reader.warnings());
    int cells = 0;
    while (sample.size() < SAMPLE_ROWS && cells < SAMPLE_CELLS) {
      Optional<Row> row = reader.next();
      if (row.isEmpty()) {
        break;
      }
      sample.add(row.get());
      cells += row.get().fields().size();
    }
    columns =
        RoleFinder.find(
            new RoleDraft(kind, new Headers(reader.header()), sample, options, findings),
            knownItems.stream().map(Names::plain).collect(Collectors.toSet()));
    filters = new RowFilters(kind, columns, options, findings);
  }

  /**
   * Opens a table. What is wrong with its columns is in the {@link #findings}.
   *
   * @param knownItems the names of a model's items, which help to tell the column that holds them
   * @throws InputException if the file is no table at all
   */
  @SuppressWarnings("resource") // The caller closes the table, and the table its reader.
  public static MappedTable open(
      Path file, TableKind kind, ReadOptions options, Set<String> knownItems)
      throws InputException {
    TableReader reader = read(file, kind, options);
    try {
      return new MappedTable(file, kind, options, reader, knownItems);
    } catch (InputException e) {
      reader.close();
      throw e;
    }
  }

  /** The roles. */
  public ColumnMap columns() {
    return columns;
  }

  /** The user's filters, which the reader of the rows is to apply. */
  public RowFilters filters() {
    return filters;
  }

  /** The faults and warnings so far, to which the reader of the rows adds. */
  public TableFindings findings() {
    return findings;
  }

  /** The first rows. */
  public List<Row> sample() {
    return Collections.unmodifiableList(sample);
  }

  /** The names of all sheets, if this is a workbook. */
  public List<String> sheets() {
    return reader.sheets();
  }

  /** The delimiter, unless this is a workbook. */
  public Optional<Character> delimiter() {
    return reader.delimiter();
  }

  /** Whether a row of a text file has more values than headers, so that they may have slipped. */
  public boolean overflows(Row row) {
    int headers = reader.header().fields().size();
    return row.fields().size() > headers && row.width() > headers && delimiter().isPresent();
  }

  /** The next row, from the first on. */
  public Optional<Row> next() throws InputException {
    if (served < sample.size()) {
      served++;
      return Optional.of(sample.get(served - 1));
    }
    return reader.next();
  }

  /** Shows the rows to a test, from the first on and without moving, until one passes. */
  public void lookAhead(Predicate<Row> settles) throws InputException {
    if (sample.stream().anyMatch(settles)) {
      return;
    }
    try (TableReader again = read(file, kind, options)) {
      Optional<Row> row = again.next();
      while (row.isPresent() && !settles.test(row.get())) {
        row = again.next();
      }
    }
  }

  @Override
  public void close() throws InputException {
    reader.close();
  }

  /** Whether a header points to any role. */
  static boolean isKnown(TableKind kind, Heading heading) {
    return kind.roles().stream().anyMatch(role -> Vocabulary.fits(kind, role, heading));
  }

  private static TableReader read(Path file, TableKind kind, ReadOptions options)
      throws InputException {
    return TableReader.open(file, options, new ExpectedHeaders(kind, options));
  }
}
