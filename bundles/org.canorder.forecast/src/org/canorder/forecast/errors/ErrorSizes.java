package org.canorder.forecast.errors;

import java.util.Arrays;
import java.util.List;
import org.canorder.forecast.series.Periods;
import org.canorder.forecast.series.Series;

/**
 * Finds the {@link ErrorSize} of each item by empirical Bayes. Its errors are stated as a multiple
 * of the noise that its own lines would make by chance. That multiple is drawn towards the one of
 * items that sell about as often, the more so the fewer errors it rests on and the less the items
 * differ.
 */
public final class ErrorSizes {

  /** The group's spread of sizes counts as so many of an item's lines. */
  private static final double BORROWED_LINES = 3;

  /**
   * Items are classed by powers of 2 in their lines a period. A class counts so much for the next.
   */
  private static final double NEIGHBOURS = 0.3;

  /**
   * The relative variance of one squared error. It would be 2 if errors were normal, but promotions
   * and rushes give them long tails.
   */
  private static final double NOISE_IN_A_SQUARE = 10;

  /** The precision with which a class's multiple is believed before any error is seen. */
  private static final double FIRST_BELIEF = 0.2;

  /** The relative variance that is expected at first of totals without gaps. */
  private static final double STEADY_TOTALS = 0.1;

  private static final int CLASSES = 24;

  /** Before any error is seen, doubling the horizon is taken to add so much to the dispersion. */
  private static final double USUAL_GROWTH = 1.2;

  /**
   * The variance between the items' logarithms that is believed at first, and the least that is.
   */
  private static final double USUAL_DIFFERENCE = 0.3;

  private static final double LEAST_DIFFERENCE = 0.01;

  /** One item that has sold. */
  private static final class Member {
    final Ledger ledger;
    final double byChance;
    final int speed;
    final double[] dispersions = new double[Horizons.COUNT];

    /** The logarithm of its multiple over its class's, as estimated up to the current horizon. */
    double departure;

    Member(Ledger ledger, double usualSpread, boolean totals) {
      this.ledger = ledger;
      Series series = ledger.series();
      double lines = Math.max(0, series.lines() - 1);
      // A period has one total or none, so there is less chance in their number.
      byChance =
          (totals ? Math.max(STEADY_TOTALS, 1 - series.linesAPeriod()) : 1)
              * series.meanSize()
              * (lines * series.sizeSpread() + BORROWED_LINES * usualSpread)
              / (lines + BORROWED_LINES);
      speed =
          Math.max(0, Math.min(CLASSES - 1, Math.getExponent(series.linesAPeriod()) + CLASSES / 3));
    }

    /** The number of its errors, allowing for their overlap. */
    double independent(int horizon) {
      return ledger.counts[horizon] / Math.max(1, Horizons.end(horizon) / 1.5);
    }

    double multiple(int horizon) {
      return ledger.squares[horizon] / ledger.scales[horizon] / byChance;
    }

    /** 1 over the relative variance of {@link #multiple}; 0 without errors. */
    double precision(int horizon) {
      return ledger.scales[horizon] > 0
          ? 1 / (NOISE_IN_A_SQUARE / independent(horizon) + 1 / ledger.series().lines())
          : 0;
    }
  }

  private ErrorSizes() {}

  /** For items that have sold, in their order. */
  public static List<ErrorSize> of(List<Ledger> ledgers, Periods periods) {
    double spreads = 0;
    double weight = 0;
    for (Ledger ledger : ledgers) {
      double lines = Math.max(0, ledger.series().lines() - 1);
      spreads += lines / (lines + BORROWED_LINES) * ledger.series().sizeSpread();
      weight += lines / (lines + BORROWED_LINES);
    }
    double usualSpread = weight > 0 ? spreads / weight : 1;
    List<Member> members =
        ledgers.stream()
            .map(ledger -> new Member(ledger, usualSpread, periods.calendar().period().isPresent()))
            .toList();
    double[] usual = new double[CLASSES];
    Arrays.fill(usual, 1 / USUAL_GROWTH);
    for (int horizon = 0; horizon < Horizons.COUNT; horizon++) {
      pool(members, horizon, usual);
      shrink(members, horizon, usual);
    }
    return members.stream()
        .map(
            member -> {
              Series series = member.ledger.series();
              return new ErrorSize(
                  member.dispersions,
                  new ErrorSize.Lumps(member.byChance, Math.max(0, 1 - 2 * series.linesAPeriod())),
                  periods.length(),
                  series.usualRate(),
                  series.count() - series.launch());
            })
        .toList();
  }

  /** Moves each class's multiple on from that of the horizon before. */
  private static void pool(List<Member> members, int horizon, double... usual) {
    double[] sums = new double[CLASSES];
    double[] weights = new double[CLASSES];
    for (Member member : members) {
      double precision = member.precision(horizon);
      if (precision > 0) {
        sums[member.speed] += precision * member.multiple(horizon);
        weights[member.speed] += precision;
      }
    }
    for (int speed = 0; speed < CLASSES; speed++) {
      double sum = 0;
      double weight = 0;
      for (int other = 0; other < CLASSES; other++) {
        double nearness = weights[other] > 0 ? Math.pow(NEIGHBOURS, Math.abs(other - speed)) : 0;
        sum += nearness * sums[other];
        weight += nearness * weights[other];
      }
      usual[speed] *= USUAL_GROWTH;
      if (weight > 0) {
        usual[speed] *=
            Math.pow(Math.max(1e-6, sum / weight / usual[speed]), weight / (weight + FIRST_BELIEF));
      }
    }
  }

  private static void shrink(List<Member> members, int horizon, double... usual) {
    double[] surprises = new double[members.size()];
    double beyondChance = 2 * USUAL_DIFFERENCE;
    double weight = 2;
    for (int index = 0; index < surprises.length; index++) {
      Member member = members.get(index);
      double precision = member.precision(horizon);
      if (precision > 0) {
        // The logarithm of a mean of few squares is too low by about half its variance.
        surprises[index] =
            Math.log(Math.max(1e-3, member.multiple(horizon) / usual[member.speed]))
                + 1 / (member.independent(horizon) + 2)
                - member.departure;
        double say = Math.pow(precision / (precision + 3), 2);
        beyondChance += say * (surprises[index] * surprises[index] - 1 / precision);
        weight += say;
      }
    }
    double difference = Math.max(LEAST_DIFFERENCE, beyondChance / weight);
    for (int index = 0; index < surprises.length; index++) {
      Member member = members.get(index);
      double sure = difference * member.precision(horizon);
      member.departure += sure / (sure + 1) * surprises[index];
      member.dispersions[horizon] =
          member.byChance * usual[member.speed] * Math.exp(member.departure);
    }
  }
}
