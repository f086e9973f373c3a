package org.canorder.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.tables.read.NumberStyle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      1,234.5    | POINT | 1234.5
      1.234,5    | COMMA | 1234.5
      1 212 205  | COMMA | 1212205
      1’212’205  | POINT | 1212205
      12,12,205  | POINT | 1212205
      $1,234.50  | POINT | 1234.5
      -$5        | POINT | -5
      13,12 €    | COMMA | 13.12
      20.000 TL  | COMMA | 20000
      CHF 12.5   | POINT | 12.5
      99.9%      | POINT | 0.999
      %95        | COMMA | 0.95
      (12.5)     | POINT | -12.5
      12-        | POINT | -12
      −3         | POINT | -3
      1,2E+03    | COMMA | 1200
      １３．５    | POINT | 13.5
      +.5        | POINT | 0.5
      -0         | POINT | 0
      """)
  void readsNumbersAsPeopleWriteThem(String text, DecimalMark mark, double value) {
    assertEquals(value, WrittenNumber.parse(text, mark).orElseThrow().value());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NaN",
        "Infinity",
        "1e999",
        "0x10",
        "5d",
        "1,23",
        "1,2345",
        "0,125",
        "1.2.3",
        "--1",
        "-",
        ".",
        "12 kg",
        "12 PCS",
        "$5%",
        "1 2",
        "1,234 567",
        "3-4",
        ""
      })
  void refusesWhatIsNoNumber(String text) {
    assertEquals(Optional.empty(), WrittenNumber.parse(text, DecimalMark.POINT));
  }

  @Test
  void typingFollowsTheLocaleAndAcceptsAnUnmistakableOtherMark() {
    DecimalMark german = DecimalMark.of(Locale.GERMANY);
    assertEquals(1234, WrittenNumber.typed("1.234", german).orElseThrow().value());
    assertEquals(0.95, WrittenNumber.typed("0.95", german).orElseThrow().value());
  }

  @Test
  void oneClearNumberSettlesTheOthers() throws InputException {
    assertEquals(1234, read(';', "1.234", "0,5"));
    assertEquals(1.234, read(';', "1.234", "13.12"));
    assertEquals(1234, read(',', "1.234", "1.000.000"));
    assertEquals(1234, read(',', "1,234", "0.5"));
  }

  @Test
  void aPointAmongCommasIsDecimalUnlessShownOtherwise() throws InputException {
    assertEquals(1.931, read(',', "1.931", "12"));
  }

  @Test
  void anUnsettledNumberIsRefusedWithTheOption() {
    Fixtures.assertSays(
        assertThrows(InputException.class, () -> read(';', "1.234", "12")).getMessage(),
        "--decimal point if it is 1.234",
        "--decimal comma if it is 1234");
    Fixtures.assertSays(
        assertThrows(InputException.class, () -> read(',', "1,234", "12")).getMessage(),
        "--decimal");
  }

  @Test
  void aNumberAgainstTheRestOfTheTableIsRefused() {
    Fixtures.assertSays(
        assertThrows(InputException.class, () -> read(';', "1,25", "2.5", "3.5")).getMessage(),
        "decimal comma",
        "\"2.5\"");
  }

  /** The first of the texts, read in a table that holds them all. */
  private static double read(char delimiter, String... texts) throws InputException {
    NumberStyle style = new NumberStyle(ReadOptions.DETECT, Optional.of(delimiter));
    Stream.of(texts).map(Field::of).forEach(style::observe);
    return style.read(Field.of(texts[0])).value();
  }
}
