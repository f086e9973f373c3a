package org.canorder.tables.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.canorder.core.input.InputException;
import org.canorder.tables.Expectation;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.Row;
import org.canorder.tables.TableLimits;
import org.canorder.tables.UserOption;
import org.canorder.tables.source.HeaderRow;

/** Tells the delimiter of a CSV file. */
public final class Delimiters {
  private static final List<Character> USUAL = List.of(',', ';', '\t', '|');
  private static final int SAMPLE_CHARACTERS = 1 << 16;
  private static final Pattern DECLARATION = Pattern.compile("(?i)\\x{FEFF}?\"?sep=([^\"\\r\\n])");

  private Delimiters() {}

  /** The user decides, then Excel's {@code sep=} line, then the delimiter that reveals a header. */
  public static char of(Path file, Charset charset, ReadOptions options, Expectation expected)
      throws IOException, InputException {
    Optional<Character> stated = options.delimiter();
    if (stated.isPresent()) {
      if ("\"\r\n".indexOf(stated.get()) >= 0) {
        throw new InputException(
            options.names().of(UserOption.DELIMITER)
                + " cannot be a quotation mark or a line break.");
      }
      return stated.get();
    }
    String sample;
    try (InputStream in = Files.newInputStream(file)) {
      sample = new String(in.readNBytes(SAMPLE_CHARACTERS), charset);
    }
    Matcher declared = DECLARATION.matcher(sample);
    if (declared.lookingAt()) {
      return declared.group(1).charAt(0);
    }
    char best = USUAL.get(0);
    Optional<HeaderRow> bestHeader = Optional.empty();
    for (char delimiter : USUAL) {
      Optional<HeaderRow> header = HeaderRow.among(firstRows(sample, delimiter), expected);
      if (header.isPresent() && (bestHeader.isEmpty() || header.get().beats(bestHeader.get()))) {
        best = delimiter;
        bestHeader = header;
      }
    }
    return best;
  }

  static boolean isDeclaration(Row row) {
    return row.width() == 1 && row.get(0).text().matches("(?i)sep=.?");
  }

  /** Reads leniently, as the sample ends anywhere and the delimiter may be the wrong one. */
  private static List<Row> firstRows(String sample, char delimiter) throws IOException {
    CSVFormat lenient =
        CsvRows.format(delimiter).builder().setTrailingData(true).setLenientEof(true).get();
    try (CSVParser parser = CSVParser.parse(sample, lenient)) {
      return parser.stream()
          .map(record -> CsvRows.row(0, record))
          .filter(row -> row.width() > 0)
          .limit(TableLimits.HEADER_ROWS)
          .toList();
    }
  }
}
