package org.canorder.service;

/**
 * How an item takes part in other items' orders.
 *
 * @param share P: the share of its replenishments that another item triggered
 * @param headroom ρ = R − O: by how many units its position is higher when it joins than when it
 *     triggers
 */
public record Joining(double share, double headroom) {
  /** An item that is only ever ordered for its own sake. */
  public static final Joining NEVER = new Joining(0, 0);

  /** Pρ: the mean position at ordering, in units above O. */
  public double meanHeadroom() {
    return share * headroom;
  }
}
