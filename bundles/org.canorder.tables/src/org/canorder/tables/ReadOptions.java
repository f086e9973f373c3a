package org.canorder.tables;

import java.nio.charset.Charset;
import java.util.Optional;

/**
 * What the user says about a table. Whatever is left out is told from the file.
 *
 * @param encoding of a CSV file ({@code --encoding})
 * @param delimiter of a CSV file ({@code --delimiter})
 * @param decimal of numbers that are stored as text ({@code --decimal})
 * @param sheet of a workbook, by name or by position from 1 ({@code --sheet})
 */
public record ReadOptions(
    Optional<Charset> encoding,
    Optional<Character> delimiter,
    Optional<DecimalMark> decimal,
    Optional<String> sheet) {
  /** Tell everything from the file. */
  public static final ReadOptions DETECT =
      new ReadOptions(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

  /** The same with an encoding. */
  public ReadOptions withEncoding(Charset chosen) {
    return new ReadOptions(Optional.of(chosen), delimiter, decimal, sheet);
  }

  /** The same with a delimiter. */
  public ReadOptions withDelimiter(char chosen) {
    return new ReadOptions(encoding, Optional.of(chosen), decimal, sheet);
  }

  /** The same with a decimal mark. */
  public ReadOptions withDecimal(DecimalMark chosen) {
    return new ReadOptions(encoding, delimiter, Optional.of(chosen), sheet);
  }

  /** The same with a sheet. */
  public ReadOptions withSheet(String chosen) {
    return new ReadOptions(encoding, delimiter, decimal, Optional.of(chosen));
  }
}
