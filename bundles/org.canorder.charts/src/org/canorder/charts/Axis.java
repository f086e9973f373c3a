package org.canorder.charts;

import java.text.NumberFormat;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;

/**
 * One direction of a chart.
 *
 * @param label with the unit
 * @param kind what its values are
 * @param names those of the values 0, 1, 2 and so on; empty unless the kind is {@code NAMES}
 */
public record Axis(String label, Kind kind, List<String> names) {
  /** The axis of most charts. */
  static final Axis COST = number("Cost a year");

  /** What the values on an axis are. */
  public enum Kind {
    /** Any number. */
    NUMBER,
    /** Whole numbers. */
    COUNT,
    /** Parts of a whole, where 1 is 100%. */
    SHARE,
    /** Days, counted as {@link LocalDate#toEpochDay} does. */
    DATE,
    /** Places in a list of names. */
    NAMES
  }

  /** Copies the list. */
  public Axis {
    names = List.copyOf(names);
  }

  /** An axis of any numbers. */
  public static Axis number(String label) {
    return new Axis(label, Kind.NUMBER, List.of());
  }

  /** An axis of whole numbers. */
  public static Axis count(String label) {
    return new Axis(label, Kind.COUNT, List.of());
  }

  /** An axis of percentages. */
  static Axis share(String label) {
    return new Axis(label, Kind.SHARE, List.of());
  }

  /** An axis of days. */
  static Axis dates(String label) {
    return new Axis(label, Kind.DATE, List.of());
  }

  /** An axis with a row for each name. */
  static Axis names(List<String> names) {
    return new Axis("", Kind.NAMES, names);
  }

  /** A value in words: its name, its date, or the number to four digits at least. */
  public String text(double value, Locale locale) {
    if (kind == Kind.NAMES) {
      return names.get((int) Math.round(value));
    }
    if (kind == Kind.DATE) {
      return LocalDate.ofEpochDay((long) Math.floor(value)).toString();
    }
    double shown = Math.abs(kind == Kind.SHARE ? 100 * value : value);
    int digits = kind == Kind.SHARE && shown > 99 ? 5 : 4;
    int decimals = shown == 0 ? 0 : digits - 1 - (int) Math.floor(Math.log10(shown));
    return format(0, Math.max(0, decimals), locale).format(value);
  }

  /** How a value on this axis is written: a share as a percentage. */
  public NumberFormat format(int leastDecimals, int mostDecimals, Locale locale) {
    NumberFormat format =
        kind == Kind.SHARE
            ? NumberFormat.getPercentInstance(locale)
            : NumberFormat.getNumberInstance(locale);
    format.setMaximumFractionDigits(mostDecimals);
    format.setMinimumFractionDigits(leastDecimals);
    return format;
  }
}
