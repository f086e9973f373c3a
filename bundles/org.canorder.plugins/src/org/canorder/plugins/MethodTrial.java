package org.canorder.plugins;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.canorder.core.input.Guarded;
import org.canorder.forecast.ForecastMethod;
import org.canorder.forecast.Past;

/**
 * Tries a forecasting method on made-up sales, so that a plain fault shows when it is installed.
 */
final class MethodTrial {
  private static final int AHEAD = 13;
  private static final List<Weeks> PASTS =
      List.of(new Weeks(110, 3), new Weeks(1, 3), new Weeks(8, 0));

  private MethodTrial() {}

  static void check(ForecastMethod method) throws UnusableException {
    for (Weeks past : PASTS) {
      String fault = Guarded.call(() -> faultOf(method.forecast(past, AHEAD)), failure -> failure);
      if (!fault.isEmpty()) {
        throw new UnusableException("failed a trial on " + past.inWords() + ": " + fault);
      }
    }
  }

  /** Empty for a usable forecast. */
  private static String faultOf(double[] rates) {
    if (rates == null || rates.length != AHEAD) {
      return "it was asked for %s rates, and gave %s"
          .formatted(AHEAD, rates == null ? "null" : rates.length);
    }
    for (double rate : rates) {
      if (!Double.isFinite(rate) || rate < 0) {
        return "it gave the rate " + rate + ", and each must be finite and not below 0";
      }
    }
    return "";
  }

  /** Weeks that sell once, twice and three times a least rate, by turns. */
  private record Weeks(int periods, double least) implements Past {
    private static final LocalDate FIRST = LocalDate.of(2024, 1, 1);

    String inWords() {
      return (periods == 1 ? "one week" : periods + " weeks")
          + (least > 0 ? " of sales" : " without sales");
    }

    @Override
    public double periodsAYear() {
      return 365.25 / 7;
    }

    @Override
    public LocalDate start(int period) {
      return FIRST.plusWeeks(period);
    }

    @Override
    public double rate(int period) {
      return least * (1 + Objects.checkIndex(period, periods) % 3);
    }

    @Override
    public double weight(int period) {
      return 1;
    }

    @Override
    public double groupSeason(int period) {
      return 1;
    }

    @Override
    public double ownSeason(int period) {
      return 1;
    }
  }
}
