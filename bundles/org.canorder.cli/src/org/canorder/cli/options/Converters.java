package org.canorder.cli.options;

import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.canorder.cli.output.Format;
import org.canorder.core.Effort;
import org.canorder.history.SalesSign;
import org.canorder.history.Totals;
import org.canorder.model.values.DemandKind;
import org.canorder.report.Words;
import org.canorder.report.order.SupplierOrder.Missing;
import org.canorder.tables.DecimalMark;
import org.canorder.tables.dates.DateOrder;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, with messages in the user's words instead of Java's. */
public final class Converters {
  private Converters() {}

  /** Has a command line and its subcommands read values with these converters. */
  public static void register(CommandLine line) {
    line.registerConverter(Path.class, Converters::path)
        .registerConverter(Charset.class, Converters::charset)
        .registerConverter(Character.class, Converters::delimiter)
        .registerConverter(Long.TYPE, text -> wholeNumber(text, Long.MIN_VALUE, Long.MAX_VALUE))
        .registerConverter(Format.class, text -> constant("format", text, Format.values()))
        .registerConverter(LocalDate.class, Converters::date)
        .registerConverter(DateOrder.class, text -> constant("order", text, DateOrder.values()))
        .registerConverter(
            DemandKind.class, text -> constant("kind of demand", text, DemandKind.values()))
        .registerConverter(SalesSign.class, text -> constant("sign", text, SalesSign.values()))
        .registerConverter(Totals.class, text -> constant("period", text, Totals.values()))
        .registerConverter(Effort.class, text -> constant("effort", text, Effort.values()))
        .registerConverter(Missing.class, text -> constant("rule", text, Missing.values()))
        .registerConverter(DecimalMark.class, Converters::decimalMark);
  }

  /** Reads a whole number, and refuses one outside the bounds. */
  public static long wholeNumber(String text, long min, long max) {
    String refusal =
        "'"
            + text
            + "' is not a whole number"
            + (min == Long.MIN_VALUE
                ? " of at most 18 digits."
                : " from " + min + " to " + max + ".");
    // Not Long.parseLong alone, which would throw in its own words.
    if (!text.matches("[-+]?\\d{1,19}") || new BigInteger(text).bitLength() >= Long.SIZE) {
      throw new TypeConversionException(refusal);
    }
    long value = Long.parseLong(text);
    if (value < min || value > max) {
      throw new TypeConversionException(refusal);
    }
    return value;
  }

  private static Path path(String text) {
    if (text.isEmpty()) {
      throw new TypeConversionException("The file name is empty.");
    }
    return Path.of(text);
  }

  private static LocalDate date(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      var refusal =
          new TypeConversionException(
              "'" + text + "' is not a date. Write one such as 2025-03-31.");
      refusal.initCause(e);
      throw refusal;
    }
  }

  private static Charset charset(String text) {
    if (!text.matches("\\p{Alnum}[-+.:\\w]*") || !Charset.isSupported(text)) {
      throw new TypeConversionException(
          "'" + text + "' is not an encoding. Try UTF-8, UTF-16, windows-1252 or windows-1254.");
    }
    return Charset.forName(text);
  }

  private static Character delimiter(String text) {
    if (text.length() == 1) {
      return text.charAt(0);
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "tab", "\\t" -> '\t';
      case "comma" -> ',';
      case "semicolon" -> ';';
      default ->
          throw new TypeConversionException("Give one character, or comma, semicolon or tab.");
    };
  }

  private static DecimalMark decimalMark(String text) {
    return switch (text) {
      case "." -> DecimalMark.POINT;
      case "," -> DecimalMark.COMMA;
      default -> constant("decimal mark", text, DecimalMark.values());
    };
  }

  private static <E extends Enum<E>> E constant(String noun, String text, E[] constants) {
    List<String> names = Stream.of(constants).map(Words::id).toList();
    int index = names.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new TypeConversionException(UnknownName.unknown(noun, text, names));
    }
    return constants[index];
  }
}
