package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.function.IntToDoubleFunction;
import org.canorder.forecast.Past;
import org.example.theta.ThetaMethod;
import org.junit.jupiter.api.Test;

/** The example of an outside forecasting method. */
class ThetaExampleTest {
  private final ThetaMethod theta = new ThetaMethod();

  @Test
  void aTrendGoesOnAtHalfItsSlope() {
    double[] rates = theta.forecast(new Weeks(100, week -> 5 + 0.2 * week, week -> 1), 11);
    assertEquals(10 * 0.1, rates[10] - rates[0], 1e-9);
  }

  @Test
  void aPureSeasonRepeats() {
    IntToDoubleFunction season = week -> week % 2 == 0 ? 0.5 : 1.5;
    Past past = new Weeks(9, week -> 4 * season.applyAsDouble(week), season);
    assertArrayEquals(new double[] {6, 2, 6}, theta.forecast(past, 3), 1e-9);
  }

  @Test
  void aDeclineEndsAtNothing() {
    assertEquals(0, theta.forecast(new Weeks(20, week -> 20 - week, week -> 1), 52)[51]);
  }

  private record Weeks(int periods, IntToDoubleFunction sold, IntToDoubleFunction season)
      implements Past {
    @Override
    public double periodsAYear() {
      return 365.25 / 7;
    }

    @Override
    public LocalDate start(int period) {
      return LocalDate.of(2024, 1, 1).plusWeeks(period);
    }

    @Override
    public double rate(int period) {
      return sold.applyAsDouble(period);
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
      return season.applyAsDouble(period);
    }
  }
}
