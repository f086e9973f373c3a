package org.canorder.simulator;

import org.canorder.simulator.demand.Demands;

/** Demands of all items of a group, numbered from 0 in the order of their times. */
public final class DemandPath {
  private final Demands demands;

  DemandPath(Demands demands) {
    this.demands = demands;
  }

  /** The number of demands. */
  public int count() {
    return demands.count();
  }

  /** When a demand arrives, in years. */
  public double time(int demand) {
    return demands.time(demand);
  }

  /** The index in the group of the item that is asked for. */
  public int item(int demand) {
    return demands.item(demand);
  }

  /** The units that are asked for. */
  public double size(int demand) {
    return demands.size(demand);
  }
}
