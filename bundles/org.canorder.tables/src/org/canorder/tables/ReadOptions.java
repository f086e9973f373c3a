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
 * @param names by which messages ask for an option
 */
public record ReadOptions(
    Optional<Charset> encoding,
    Optional<Character> delimiter,
    Optional<DecimalMark> decimal,
    Optional<String> sheet,
    OptionNames names) {
  /** Tell everything from the file, on the command line. */
  public static final ReadOptions DETECT = detecting(OptionNames.COMMAND_LINE);

  /** Tell everything from the file. */
  public static ReadOptions detecting(OptionNames names) {
    return new ReadOptions(
        Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), names);
  }
}
