package org.canorder.tables.items;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.canorder.model.values.Column;
import org.canorder.tables.DecimalMark;
import org.canorder.tables.Field;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.WrittenNumber;
import org.canorder.tables.columns.HeldTable;
import org.canorder.tables.vocabulary.Heading;
import org.canorder.tables.write.Cell;

/**
 * The factor that brings a column of an item table into the model's units, as its header or a row
 * of units under it states them: "Demand (per month)", "weeks", "EUR/100", "%".
 */
final class ColumnScale {
  private static final MathContext DIGITS = MathContext.DECIMAL64;
  private static final Pattern PER_MANY = Pattern.compile("(?i)(?:/|per|pro|je) ?(10{1,4})\\b");
  private static final Pattern THOUSANDS =
      Pattern.compile("(?i).*(thousand|\\b000|\\bk ?[€$£]|\\bk(eur|usd)|\\bteur|million).*");

  /** How many of each make a year. */
  private enum Span {
    DAY(365, "days?|daily|tage?|d"),
    WEEK(365.0 / 7, "weeks?|weekly|wks?|wochen?"),
    MONTH(12, "months?|monthly|mo|mths?|monate?"),
    QUARTER(4, "quarters?|quarterly"),
    YEAR(1, "years?|yearly|annual|yrs?|jahre?");

    private final double aYear;
    private final String words;

    Span(double aYear, String words) {
      this.aYear = aYear;
      this.words = words;
    }

    static Optional<Span> in(String text) {
      return Heading.of(text).words().stream()
          .flatMap(word -> Stream.of(values()).filter(span -> word.matches(span.words)))
          .reduce((first, last) -> last);
    }
  }

  private ColumnScale() {}

  /**
   * The factor for a column that the table has. A conversion is warned of, and one that cannot be
   * made is a fault.
   */
  static double of(HeldTable table, Column column) {
    Role role = Role.of(column);
    String header = table.columns().label(role);
    String under = table.units().map(row -> table.columns().get(row, role).text()).orElse("");
    String stated = (header + " " + under).strip();
    Row place = under.isEmpty() ? table.header() : table.units().orElseThrow();

    double factor =
        Span.in(under).or(() -> Span.in(header)).map(span -> inTime(column, span)).orElse(1.0);
    Matcher many = PER_MANY.matcher(stated);
    if (many.find()) {
      factor /=
          column.kind() == Column.Kind.MONEY && column.scope() == Column.Scope.ITEM
              ? Integer.parseInt(many.group(1))
              : Double.NaN;
    }
    if (Double.isNaN(factor) || THOUSANDS.matcher(stated).matches()) {
      table.fault(
          place,
          role,
          "the unit in %s cannot be converted. %s Write the figures so, and remove the unit."
              .formatted(Field.quote(stated), column.help()));
      return 1;
    }
    if (factor != 1) {
      table
          .findings()
          .warn(
              place,
              table.columns().nameOf(role),
              "going by %s, the figures are multiplied by %s to give %s. If they are that already, remove the unit."
                  .formatted(
                      Field.quote(under.isEmpty() ? header : under),
                      Cell.number(apply(1, factor, new MathContext(6))).plain(),
                      column.header()));
    }
    return factor;
  }

  /** Whether a column is headed like "Fill rate (%)" and has figures like 95, not 0.95. */
  static boolean isInPercent(HeldTable table, Column column) {
    Role role = Role.of(column);
    String stated =
        table.columns().label(role)
            + table.units().map(row -> table.columns().get(row, role).text()).orElse("");
    if (column.kind() != Column.Kind.SHARE || !stated.contains("%")) {
      return false;
    }
    double largest =
        table.rows().stream()
            .flatMap(
                row ->
                    WrittenNumber.typed(table.columns().get(row, role).text(), DecimalMark.POINT)
                        .stream())
            .filter(number -> !number.percent())
            .mapToDouble(WrittenNumber::value)
            .max()
            .orElse(0);
    if (largest > 0 && largest < 1) {
      table
          .findings()
          .warn(
              table.header(),
              column.header(),
              "the header says %, but the values are read as shares: 0.5 is 50%. If it is half a percent, write 0.5%.");
    }
    return largest >= 1;
  }

  /** A value times a factor, without the stray digits of binary arithmetic. */
  static double apply(double value, double factor) {
    return factor == 1 ? value : apply(value, factor, DIGITS);
  }

  private static double apply(double value, double factor, MathContext digits) {
    return BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(factor), digits).doubleValue();
  }

  /** Not a number where the column is no rate and no length of time. */
  private static double inTime(Column column, Span span) {
    if (Set.of(Column.DEMAND, Column.HOLDING_RATE, Column.HOLDING_COST, Column.BACKORDER_COST)
        .contains(column)) {
      return span.aYear;
    }
    if (column.header().endsWith("_days")) {
      return span == Span.WEEK ? 7 : Span.DAY.aYear / span.aYear;
    }
    if (column == Column.LEAD_TIME_YEARS) {
      return 1 / span.aYear;
    }
    return span == Span.YEAR ? 1 : Double.NaN;
  }
}
