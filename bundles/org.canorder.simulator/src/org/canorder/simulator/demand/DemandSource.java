package org.canorder.simulator.demand;

/** Demand over a stretch of time, handed out a block at a time. */
@FunctionalInterface
public interface DemandSource {
  /** Overwrites a block with the next demands, and says whether there were any. */
  boolean next(Demands block);

  /** All that is left, in one piece. */
  default Demands toPath(double expectedDemands) {
    var block = new Demands(Demands.BLOCK);
    var path = new Demands((int) (1.05 * expectedDemands) + Demands.BLOCK);
    while (next(block)) {
      path = path.followedBy(block);
    }
    return path;
  }
}
