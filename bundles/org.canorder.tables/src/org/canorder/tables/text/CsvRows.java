package org.canorder.tables.text;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.canorder.core.input.InputException;
import org.canorder.tables.Field;
import org.canorder.tables.FormulaGuard;
import org.canorder.tables.OptionNames;
import org.canorder.tables.Row;
import org.canorder.tables.TableLimits;
import org.canorder.tables.source.RowSource;
import org.canorder.tables.source.TableFileKind;

/** Streams the rows of a CSV file whose encoding and delimiter are known. */
public final class CsvRows implements RowSource {
  private final Path file;
  private final Charset charset;
  private final OptionNames names;
  private final RowLimit text;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private int number;

  /** Opens the file. */
  public CsvRows(Path file, Charset charset, char delimiter, OptionNames names) throws IOException {
    this.file = file;
    this.charset = charset;
    this.names = names;
    text = new RowLimit(open(file, charset));
    parser = format(delimiter).parse(text);
    records = parser.iterator();
  }

  static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  static Row row(int number, CSVRecord record) {
    Field[] fields = new Field[record.size()];
    Arrays.setAll(fields, column -> Field.of(FormulaGuard.restore(record.get(column))));
    return new Row(number, List.of(fields));
  }

  @Override
  public Optional<Row> next() throws InputException {
    try {
      while (records.hasNext()) {
        number++;
        text.sinceRow = 0;
        Row row = row(number, withoutNul(records.next()));
        if (number == 1 && Delimiters.isDeclaration(row)) {
          // Excel does not show this line, so it has no row number.
          number--;
        } else if (row.width() > 0) {
          return Optional.of(row);
        }
      }
      return Optional.empty();
    } catch (UncheckedIOException e) {
      throw explain(e.getCause());
    }
  }

  @Override
  public void close() throws InputException {
    try {
      parser.close();
    } catch (IOException e) {
      throw TableFileKind.unreadable(file, e);
    }
  }

  /** Database exports write a lone NUL for empty text. Any other is a trace of lost data. */
  private CSVRecord withoutNul(CSVRecord record) throws InputException {
    for (int column = 0; column < record.size(); column++) {
      String cell = record.get(column);
      if (cell.length() > 1 && cell.indexOf(0) >= 0) {
        throw new InputException(
            file
                + ", row "
                + number
                + ", column "
                + Row.letters(column)
                + ": the cell holds an invisible NUL character, so the file may be damaged. Type the cell again, or export the table again as CSV UTF-8.");
      }
    }
    return record;
  }

  private InputException explain(IOException cause) {
    String place = file + ", row " + (number + 1) + ": ";
    if (text.sinceRow > TableLimits.ROW_CHARACTERS) {
      return new InputException(
          place
              + "the row is longer than the limit of "
              + TableLimits.grouped(TableLimits.ROW_CHARACTERS)
              + " characters. Look for a quotation mark that is never closed.",
          cause);
    }
    if (cause instanceof CSVException) {
      return new InputException(
          place
              + "a quotation mark is not closed at the end of its cell. Close it, and write a mark inside quoted text twice, as in \"12\"\" pipe\".",
          cause);
    }
    try {
      return cause instanceof CharacterCodingException
          ? Encodings.undecodable(file, charset, names)
          : TableFileKind.unreadable(file, cause);
    } catch (IOException e) {
      return TableFileKind.unreadable(file, e);
    }
  }

  private static Reader open(Path file, Charset charset) throws IOException {
    byte[] mark =
        charset.name().startsWith("UTF")
            ? Character.toString(0xFEFF).getBytes(charset)
            : new byte[0];
    byte[] head = TableFileKind.head(file);
    InputStream in = Files.newInputStream(file);
    if (Arrays.equals(mark, Arrays.copyOf(head, mark.length))) {
      in.skipNBytes(Math.min(mark.length, head.length));
    }
    return new InputStreamReader(in, charset.newDecoder());
  }

  /** Stops an unclosed quotation mark from pulling the rest of the file into memory. */
  private static final class RowLimit extends FilterReader {
    private int sinceRow;

    RowLimit(Reader source) {
      super(source);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (sinceRow > TableLimits.ROW_CHARACTERS) {
        throw new IOException("The row is too long");
      }
      int count = super.read(buffer, offset, length);
      sinceRow += count;
      return count;
    }
  }
}
