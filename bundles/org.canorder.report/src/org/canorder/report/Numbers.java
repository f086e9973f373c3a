package org.canorder.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.result.Estimate;
import org.canorder.core.result.Figure;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;

/** Numbers as an analyst reads them: with separators, and no more digits than mean something. */
public final class Numbers {
  private static final int MOST_DECIMALS = 8;

  /**
   * A cost that rests on a history is rounded to the power of ten that fits into it 30 to 300
   * times.
   */
  private static final double ROUGH_STEPS = 30;

  /** The same for a difference between such costs, which is less certain still. */
  private static final double ROUGH_DIFFERENCE_STEPS = 10;

  private final DecimalFormatSymbols symbols;
  private final boolean rough;

  /** Takes its separators from a locale. */
  public Numbers(Locale locale) {
    this(locale, false);
  }

  private Numbers(Locale locale, boolean rough) {
    symbols = DecimalFormatSymbols.getInstance(locale);
    this.rough = rough;
  }

  /**
   * For the simulated figures of some groups. If any rests on a history, sums of money are rounded
   * and have no interval: a longer simulation narrows that, but says no more about next year's
   * demand.
   */
  public static Numbers forGroups(Stream<Group> groups, Locale locale) {
    return new Numbers(locale, groups.anyMatch(Numbers::restsOnHistory));
  }

  /** The same for the groups of a run that have levels. */
  public static Numbers forRun(Run run, Locale locale) {
    return forRuns(Stream.of(run), locale);
  }

  /** The same for runs that stand side by side. */
  public static Numbers forRuns(Stream<Run> runs, Locale locale) {
    return forGroups(runs.flatMap(run -> run.solved().stream()).map(GroupRun::group), locale);
  }

  /** Whether a group's demand was fitted to sales, and not stated. */
  public static boolean restsOnHistory(Group group) {
    return group.items().stream().anyMatch(item -> item.sales().count() > 0);
  }

  /** Whether these are the numbers of figures that rest on a history. */
  public boolean isRough() {
    return rough;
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
    return money(value, moneyDecimalsFor(value));
  }

  /** A sum of money among others, which have so many decimals unless they are rough. */
  public String money(double value, int decimals) {
    return rough ? rounded(value, ROUGH_STEPS, decimals) : fixed(value, decimals);
  }

  /** The same with its interval, unless it is rough. */
  public String money(Estimate value, int decimals) {
    return rough ? money(value.mean(), decimals) : plusMinus(value, decimals);
  }

  /** A sum of money in a sentence, with "about" if it is rough. */
  public String cost(double value) {
    return (rough ? "about " : "") + money(value);
  }

  /** A saving or another difference in money, with its interval unless it is rough. */
  public String difference(Estimate value, int decimals) {
    return rough
        ? rounded(value.mean(), ROUGH_DIFFERENCE_STEPS, decimals)
        : plusMinus(value, decimals);
  }

  /** The same in a sentence. */
  public String difference(Estimate value) {
    return rough ? "about " + difference(value, moneyDecimalsFor(value.mean())) : money(value);
  }

  /** A change in cost as a share, with a plus sign if it is above 0. */
  public String costChange(double share) {
    return (share > 0 ? "+" : "") + costShare(share);
  }

  /** One cost as a share of another. */
  public String costShare(double share) {
    return percent(share, rough && Math.abs(share) >= 0.02 ? 0 : 1);
  }

  /** A sum of money in a sentence: with its interval, or else with "about". */
  public String money(Estimate value) {
    return rough
        ? cost(value.mean())
        : plusMinus(value, moneyDecimalsFor(Math.max(Math.abs(value.mean()), value.halfWidth())));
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
    return (difference.mean() > 0 ? "+" : "") + difference(difference, decimals);
  }

  /** A share, where 1 is 100%, with so many decimals. */
  public String percent(double share, int decimals) {
    return fixed(100 * share, decimals) + "%";
  }

  /** A fill rate on real sales, which reads 100% only if nothing was short. */
  public String served(double share) {
    return percent(share < 1 - 1e-9 ? Math.min(share, 0.999) : 1, 1);
  }

  /** A share with its interval, with so many decimals. */
  public String percent(Estimate share, int decimals) {
    return percent(share.mean(), decimals) + " " + margin(100 * share.halfWidth(), decimals);
  }

  /** A share that the analyst stated, with just the decimals it has. */
  public String statedPercent(double share) {
    return percent(share, decimalsIn(100 * share));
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

  private String rounded(double value, double steps, int exactDecimals) {
    if (value == 0) {
      return fixed(0, 0);
    }
    // Exact sums have four digits, so rough ones beside each other get two decimals fewer.
    int decimals =
        Math.min(
            Math.max(0, exactDecimals - 2), -(int) Math.floor(Math.log10(Math.abs(value) / steps)));
    return fixed(
        BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).doubleValue(),
        Math.max(0, decimals));
  }
}
