package org.canorder.core;

/** What becomes of demand that the stock on hand cannot serve. Later versions may add kinds. */
public enum UnmetDemand {
  /** The customer waits, and is served from the next delivery. */
  BACKORDERED,
  /** The customer goes elsewhere. What is lost lowers neither stock nor position. */
  LOST;

  /**
   * The units of a demand that leave the net stock and the position.
   *
   * @param size of the demand
   * @param netStock before it: stock on hand less backorders
   */
  public double taken(double size, double netStock) {
    return this == LOST ? Math.min(size, Math.max(0, netStock)) : size;
  }
}
