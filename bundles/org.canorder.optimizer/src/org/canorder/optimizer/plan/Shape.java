package org.canorder.optimizer.plan;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.canorder.core.Levels;
import org.canorder.simulator.dated.OrderSample;

/**
 * One item's levels without their height, and where it stands when it is ordered. Deficits are S −
 * position.
 *
 * @param need for which they are meant
 * @param dispersion likewise
 * @param triggerGap S − s
 * @param joinGap S − c
 * @param warningGap S − w
 * @param joining its deficits when it joins an order above s; their weights add up to the share of
 *     such lines
 * @param undershoot how far below s it is on its other lines, on average
 * @param undershootVariance the variance of that
 * @param after its deficits just after an order
 */
record Shape(
    Need need,
    double dispersion,
    double triggerGap,
    double joinGap,
    double warningGap,
    Atoms joining,
    double undershoot,
    double undershootVariance,
    Atoms after) {

  /**
   * From a simulation of some levels. One made-up trigger stands in for those that a slow item did
   * not live to see, unless a warning point keeps it far from s.
   */
  static Shape of(Need need, Levels levels, OrderSample sample, double reviewInterval) {
    double gap = levels.triggerGap();
    double limit = gap * (1 - 1e-9);
    double[] below =
        Arrays.stream(sample.before())
            .filter(deficit -> deficit >= limit)
            .map(deficit -> Math.max(0, deficit - gap))
            .toArray();
    double usual = usualUndershoot(need, need.dispersion(1), reviewInterval);
    double triggers = below.length + 1.0;
    double madeUp = levels.hasWarningPoint() && sample.before().length > 0 ? 0 : 1;
    double mean = (Arrays.stream(below).sum() + usual) / triggers;
    double square =
        (Arrays.stream(below).map(units -> units * units).sum() + 2 * usual * usual) / triggers;
    return new Shape(
        need,
        need.dispersion(1),
        gap,
        levels.joinGap(),
        levels.warningGap(),
        Atoms.of(
            Arrays.stream(sample.before()).filter(deficit -> deficit < limit),
            1 - (below.length + madeUp) / (sample.before().length + madeUp)),
        mean,
        Math.max(0, square - mean * mean),
        Atoms.of(
            sample.after().length == 0 ? DoubleStream.of(0) : Arrays.stream(sample.after()), 1));
  }

  /**
   * The same, in proportion to another week's cycle, with the forecast's error taken so many times.
   */
  Shape scaled(Need other, double caution, double reviewInterval) {
    double step = other.whole() ? 1 : 0;
    DoubleUnaryOperator rounded = units -> other.whole() ? Math.max(1, Math.rint(units)) : units;
    double trigger = rounded.applyAsDouble(triggerGap * other.busyCycle() / need.busyCycle());
    double join =
        joinGap >= triggerGap
            ? trigger
            : Math.min(
                trigger, rounded.applyAsDouble(joinGap * other.cycleUnits() / need.cycleUnits()));
    double stretch = triggerGap > joinGap ? (trigger - join) / (triggerGap - joinGap) : 0;
    double below =
        Math.max(
            0,
            undershoot
                + usualUndershoot(other, other.dispersion(caution), reviewInterval)
                - usualUndershoot(need, dispersion, reviewInterval));
    return new Shape(
        other,
        other.dispersion(caution),
        trigger,
        join,
        warningGap < triggerGap ? warningGap * trigger / triggerGap : trigger,
        joining
            .moved(
                deficit ->
                    Math.min(Math.max(join, trigger - step), join + (deficit - joinGap) * stretch))
            .under(trigger),
        below,
        Math.max(0, undershootVariance + below * (below + step) - undershoot * (undershoot + step)),
        after);
  }

  /** The same without what is in this item's own units, and so would not scale to another's. */
  Shape forAnother(double reviewInterval) {
    double usual = usualUndershoot(need, dispersion, reviewInterval);
    return new Shape(
        need,
        dispersion,
        triggerGap,
        joinGap,
        warningGap,
        joining,
        usual,
        usual * usual,
        Atoms.of(DoubleStream.of(0), 1));
  }

  /** The same with all gaps multiplied by a factor below 1. */
  Shape narrowed(double factor) {
    double trigger =
        need.whole() ? Math.max(1, Math.rint(factor * triggerGap)) : factor * triggerGap;
    double ratio = trigger / triggerGap;
    // The others order as seldom as before, so the item now reaches s where it used to join.
    return new Shape(
        need,
        dispersion,
        trigger,
        joinGap < triggerGap ? ratio * joinGap : trigger,
        warningGap < triggerGap ? ratio * warningGap : trigger,
        joining.under(trigger),
        undershoot,
        undershootVariance,
        after);
  }

  Levels levels(double orderUpTo) {
    return new Levels(
        orderUpTo - triggerGap, orderUpTo - joinGap, orderUpTo, orderUpTo - warningGap);
  }

  /** The share of its lines on which it is at or below s. */
  double triggering() {
    return 1 - joining.sum(deficit -> 1);
  }

  /** The mean units of an order line. */
  double line() {
    return joining.sum(deficit -> deficit)
        + triggering() * (triggerGap + undershoot)
        - after.sum(deficit -> deficit);
  }

  /** By renewal theory: half the dispersion, and half the demand between two reviews. */
  private static double usualUndershoot(Need need, double dispersion, double reviewInterval) {
    return (dispersion - (need.whole() ? 1 : 0) + need.rate() * reviewInterval) / 2;
  }
}
