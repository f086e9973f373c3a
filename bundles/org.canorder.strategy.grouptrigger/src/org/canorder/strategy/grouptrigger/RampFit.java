package org.canorder.strategy.grouptrigger;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Moves all ramps at once so that the group waits at the moments at which that is cheap, and orders
 * at the others. The cost is the sum of the moments' waiting costs, each times the chance that a
 * slightly blurred trigger has not yet fired. That is smooth in the ramps, and Adam's method
 * (Kingma and Ba, 2015) follows its gradient.
 */
final class RampFit {
  private static final int STEPS = 60;

  /**
   * The first step, in deviations for a start, and in the logarithm for a span. The steps shrink to
   * nothing.
   */
  private static final double FIRST_STEP = 0.08;

  /** The trigger is blurred over sums within this of 1. */
  private static final double BLUR = 0.25;

  private static final double GRADIENT_MEMORY = 0.8;
  private static final double SQUARE_MEMORY = 0.95;

  private final List<Moment> moments;
  private final List<Ramp.Bounds> bounds;
  private final List<Ramp> ramps;
  private final Pace[] ofStarts;
  private final Pace[] ofSpans;

  /** Adam's running means for one parameter. */
  private static final class Pace {
    private double mean;
    private double square;
    private int steps;

    /** The way down, of about 1 while the gradients agree. */
    double after(double gradient) {
      steps++;
      mean += (1 - GRADIENT_MEMORY) * (gradient - mean);
      square += (1 - SQUARE_MEMORY) * (gradient * gradient - square);
      return square == 0
          ? 0
          : -mean
              / (1 - Math.pow(GRADIENT_MEMORY, steps))
              / Math.sqrt(square / (1 - Math.pow(SQUARE_MEMORY, steps)));
    }
  }

  RampFit(List<Moment> moments, List<Ramp> from, List<Ramp.Bounds> bounds) {
    this.moments = moments;
    this.bounds = bounds;
    ramps = new ArrayList<>(from);
    ofStarts = Stream.generate(Pace::new).limit(from.size()).toArray(Pace[]::new);
    ofSpans = Stream.generate(Pace::new).limit(from.size()).toArray(Pace[]::new);
  }

  /** The fitted ramps, which keep their starts unless those may move. */
  List<Ramp> run(boolean movingStarts) {
    for (int step = 0; step < STEPS; step++) {
      descend(FIRST_STEP * (STEPS - step) / STEPS, movingStarts);
    }
    return List.copyOf(ramps);
  }

  private void descend(double length, boolean movingStarts) {
    int items = ramps.size();
    double[] starts = ramps.stream().mapToDouble(Ramp::start).toArray();
    double[] slopes = ramps.stream().mapToDouble(ramp -> 1 / ramp.span()).toArray();
    double[] urgencies = new double[items];
    double[] whileUrgent = new double[items];
    double[] timesUrgency = new double[items];
    for (Moment moment : moments) {
      double sum = 0;
      for (int item = 0; item < items; item++) {
        double beyond = moment.deficits()[item] - starts[item];
        urgencies[item] = (beyond + Math.abs(beyond)) / 2 * slopes[item];
        sum += urgencies[item];
      }
      double nearness = 1 - Math.abs(sum - 1) / BLUR;
      for (int item = 0; item < items && nearness > 0; item++) {
        whileUrgent[item] += nearness * moment.waitingCost() * Math.signum(urgencies[item]);
        timesUrgency[item] += nearness * moment.waitingCost() * urgencies[item];
      }
    }
    for (int item = 0; item < items; item++) {
      Ramp ramp = ramps.get(item);
      Ramp.Bounds its = bounds.get(item);
      // A ramp whose end is held gets steeper as its start moves on.
      boolean held = ramp.end() >= its.deepest() * (1 - 1e-9) && timesUrgency[item] < 0;
      double move =
          ofStarts[item].after(whileUrgent[item] - (held ? timesUrgency[item] : 0))
              * length
              * Math.min(its.deviation(), ramp.span());
      double shift = movingStarts ? move : 0;
      ramps.set(
          item,
          its.nearest(
              ramp.start() + shift,
              ramp.span() * Math.exp(length * ofSpans[item].after(timesUrgency[item]))
                  - (held ? shift : 0)));
    }
  }
}
