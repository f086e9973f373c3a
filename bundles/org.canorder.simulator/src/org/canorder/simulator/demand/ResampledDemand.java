package org.canorder.simulator.demand;

import org.apache.commons.rng.UniformRandomProvider;
import org.canorder.core.Group;

/** Random blocks of a history laid end to end, merged with the demand of the items it lacks. */
final class ResampledDemand implements DemandSource {
  private final HistoryRing ring;
  private final UniformRandomProvider random;
  private final double end;
  private final DemandSource others;
  private final Demands othersAhead = new Demands(Demands.BLOCK);
  private int other;
  private boolean othersLeft;

  private final double start;
  private long daysLaid;
  private int ringDay;
  private int blockDaysLeft;

  /** The stretch of the ring that is being copied, and what its times are moved by. */
  private int line;

  private int endLine;
  private double shift;
  private long copiesLeft;
  private double nextTime;

  ResampledDemand(
      HistoryRing ring,
      DemandSource others,
      UniformRandomProvider random,
      double start,
      double end) {
    this.ring = ring;
    this.others = others;
    this.random = random;
    this.start = start;
    this.end = end;
    nextTime = start;
    othersLeft = others.next(othersAhead);
    findNextLine();
  }

  @Override
  public boolean next(Demands block) {
    block.count = 0;
    while (block.count < block.times.length && (othersLeft || nextTime < end)) {
      if (othersLeft && othersAhead.times[other] < nextTime) {
        takeOther(block);
      } else {
        block.add(nextTime, ring.lines.items[line], ring.lines.sizes[line]);
        copiesLeft--;
        if (copiesLeft == 0) {
          findNextLine();
        }
      }
    }
    return block.count > 0;
  }

  private void takeOther(Demands block) {
    block.add(othersAhead.times[other], othersAhead.items[other], othersAhead.sizes[other]);
    other++;
    if (other == othersAhead.count) {
      other = 0;
      othersLeft = others.next(othersAhead);
    }
  }

  private void findNextLine() {
    while (copiesLeft == 0) {
      line++;
      while (line >= endLine) {
        if (laidUntil() >= end) {
          nextTime = end;
          return;
        }
        layStretch();
      }
      double repeats = ring.repeats[ring.lines.items[line]];
      copiesLeft = repeats == 1 ? 1 : (long) (repeats + random.nextDouble());
    }
    nextTime = Math.max(nextTime, ring.lines.times[line] + shift);
  }

  /** Takes the rest of the block, or of the ring if the block goes round its end. */
  private void layStretch() {
    if (blockDaysLeft == 0) {
      ringDay = random.nextInt(ring.days);
      blockDaysLeft = ring.blockDays;
    }
    int length = Math.min(blockDaysLeft, ring.days - ringDay);
    line = ring.firstOn(ringDay);
    endLine = ring.firstOn(ringDay + length);
    shift = laidUntil() - (double) ringDay / Group.DAYS_A_YEAR;
    daysLaid += length;
    blockDaysLeft -= length;
    ringDay = (ringDay + length) % ring.days;
  }

  private double laidUntil() {
    return start + (double) daysLaid / Group.DAYS_A_YEAR;
  }
}
