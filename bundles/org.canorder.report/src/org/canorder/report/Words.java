package org.canorder.report;

import java.util.List;
import java.util.Locale;
import org.canorder.core.UnmetDemand;
import org.canorder.core.result.Figure;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.Method;

/** The names by which an analyst knows the engine's values. */
public final class Words {
  /** What every saving is measured against. */
  public static final String BASELINE = "the best independent ordering";

  /** What every simulated figure depends on, and a figure that rests on a history must say. */
  public static final String AS_MODELLED = "if demand is as modelled";

  /** How to read w. */
  public static final String WARNING_POINT =
      "An item below its warning point w counts towards an order, by the share of the way that it has come from w down to s. An order goes out once the shares add up to 100%.";

  /** Heads a count of unjudged targets. */
  public static final String UNJUDGED_HEADING = "Too little\nevidence";

  private Words() {}

  /** A verdict in a table. */
  public static String of(Verdict verdict) {
    return switch (verdict) {
      case NO_TARGET -> "no target";
      case MET -> "met";
      case TOO_CLOSE -> "too close to call";
      case MISSED -> "missed";
      case UNJUDGED -> "too little evidence";
    };
  }

  /** What becomes of demand that the stock cannot serve. */
  public static String sentence(UnmetDemand unmet) {
    return switch (unmet) {
      case BACKORDERED -> "Sales that the stock cannot serve are backordered: customers wait.";
      case LOST -> "Sales that the stock cannot serve are lost.";
    };
  }

  /** A constant as it is written in files and on the command line, such as {@code too_close}. */
  public static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** A figure's name, by which scripts know it, and what a reader must know besides. */
  public static String of(Figure figure) {
    return figure.name() + (figure.name().endsWith("Z_I") ? ", by formula" : "");
  }

  /** The strategy's name, and whether its levels were moved afterwards. */
  public static String of(Method method) {
    return method.strategyName() + (method.calibrated() ? ", calibrated" : "");
  }

  /** The first few names as "a, b and c", and how many more there are. */
  public static String list(List<String> names, int most) {
    // "And 1 more" would be no shorter than the name.
    if (names.size() > most + 1) {
      return String.join(", ", names.subList(0, most)) + " and " + (names.size() - most) + " more";
    }
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }

  /** A sum of money with the currency, which may be empty, after it. */
  public static String priced(String amount, String currency) {
    return (amount + " " + currency).strip();
  }
}
