package org.canorder.simulator;

/** Demand over a stretch of time, handed out a block at a time. */
@FunctionalInterface
interface DemandSource {
  /** Overwrites a block with the next demands, and says whether there were any. */
  boolean next(DemandPath block);

  /** All that is left, in one piece. */
  default DemandPath toPath(double expectedDemands) {
    var block = new DemandPath(DemandPath.BLOCK);
    var path = new DemandPath((int) (1.05 * expectedDemands) + DemandPath.BLOCK);
    while (next(block)) {
      path = path.followedBy(block);
    }
    return path;
  }
}
