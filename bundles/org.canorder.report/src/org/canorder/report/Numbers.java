package org.canorder.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Figure;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;

/** Numbers as an analyst reads them: with separators, and no more digits than mean something. */
public final class Numbers {
  private static final int MOST_DECIMALS = 8;

  private final DecimalFormatSymbols symbols;

  /** Takes its separators from a locale. */
  public Numbers(Locale locale) {
    symbols = DecimalFormatSymbols.getInstance(locale);
  }

  /** The decimals that show four digits of a number, or all of its whole part. */
  public static int decimalsFor(double value) {
    if (value == 0) {
      return 0;
    }
    int wholeDigits = (int) Math.floor(Math.log10(Math.abs(value))) + 1;
    return Math.max(0, Math.min(MOST_DECIMALS, 4 - wholeDigits));
  }

  /** The decimals that show a number in full, as levels must be shown. */
  public static int decimalsIn(double value) {
    int scale = BigDecimal.valueOf(value).round(new MathContext(12)).stripTrailingZeros().scale();
    return Math.max(0, Math.min(MOST_DECIMALS, scale));
  }

  /** The decimals for sums of money that stand beside one of this size. */
  public static int moneyDecimalsFor(double value) {
    int decimals = decimalsFor(value);
    return decimals == 1 ? 2 : decimals;
  }

  /** A number with so many decimals. */
  public String fixed(double value, int decimals) {
    DecimalFormat format = new DecimalFormat("#,##0", symbols);
    format.setMinimumFractionDigits(decimals);
    format.setMaximumFractionDigits(decimals);
    // Rounded as a decimal, which has no negative zero.
    return format.format(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP));
  }

  /** A count. */
  public String count(long value) {
    return fixed(value, 0);
  }

  /** A count with its noun, such as "1 item" or "3 items". */
  public String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** A quantity or a rate, to four digits at least. */
  public String number(double value) {
    return fixed(value, Math.min(decimalsFor(value), decimalsIn(value)));
  }

  /** A level, a position or a stated figure, with all the decimals it has. */
  public String inFull(double value) {
    return fixed(value, decimalsIn(value));
  }

  /** A quantity or a rate with its interval. */
  public String number(Estimate value) {
    return plusMinus(value, Math.min(3, decimalsFor(value.mean())));
  }

  /** A sum of money. */
  public String money(double value) {
    return fixed(value, moneyDecimalsFor(value));
  }

  /** A sum of money with its interval. */
  public String money(Estimate value) {
    return plusMinus(value, moneyDecimalsFor(Math.max(Math.abs(value.mean()), value.halfWidth())));
  }

  /** A figure and the half-width of its interval, with so many decimals. */
  public String plusMinus(Estimate value, int decimals) {
    return fixed(value.mean(), decimals) + " " + margin(value.halfWidth(), decimals);
  }

  /** The half-width of an interval. One that would round to 0 is rounded up, as 0 means exact. */
  public String margin(double halfWidth, int decimals) {
    return "± "
        + fixed(halfWidth > 0 ? Math.max(halfWidth, Math.pow(10, -decimals)) : halfWidth, decimals);
  }

  /** A difference and its interval, with a plus sign if it is above 0. */
  public String signed(Estimate difference, int decimals) {
    return (difference.mean() > 0 ? "+" : "") + plusMinus(difference, decimals);
  }

  /** A share, where 1 is 100%, with so many decimals. */
  public String percent(double share, int decimals) {
    return fixed(100 * share, decimals) + "%";
  }

  /** A share with its interval, with so many decimals. */
  public String percent(Estimate share, int decimals) {
    return percent(share.mean(), decimals) + " " + margin(100 * share.halfWidth(), decimals);
  }

  /** A share that the analyst stated, with just the decimals it has. */
  public String statedPercent(double share) {
    return percent(share, decimalsIn(100 * share));
  }

  /** A change as a share, with a plus sign if it is above 0. */
  public String signedPercent(double share, int decimals) {
    return (share > 0 ? "+" : "") + percent(share, decimals);
  }

  /** A value of one of a model's columns, with all the decimals it has. */
  public String stated(Column column, double value) {
    return column.kind() == Column.Kind.SHARE ? statedPercent(value) : inFull(value);
  }

  /**
   * The same for a column of items, with the decimals of the one that has most, so that they line
   * up.
   */
  public Function<ModelItem, String> stated(Column column, List<ModelItem> items) {
    boolean share = column.kind() == Column.Kind.SHARE;
    int decimals =
        items.stream()
            .flatMapToDouble(item -> column.number(item).stream())
            .mapToInt(value -> decimalsIn(share ? 100 * value : value))
            .max()
            .orElse(0);
    return item ->
        column.number(item).stream()
            .mapToObj(value -> share ? percent(value, decimals) : fixed(value, decimals))
            .findFirst()
            .orElse("");
  }

  /** A strategy's figure, as its kind asks. */
  public String figure(Figure figure) {
    return switch (figure.kind()) {
      case COST -> money(figure.value());
      case SHARE -> percent(figure.value(), 2);
      case QUANTITY, NUMBER -> number(figure.value());
    };
  }
}
