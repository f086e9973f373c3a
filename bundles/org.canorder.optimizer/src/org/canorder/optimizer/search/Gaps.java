package org.canorder.optimizer.search;

/**
 * An item's levels without their height, in cells of its {@link ItemModel}.
 *
 * @param join S − c: the deficit from which it joins an order
 * @param trigger S − s: the deficit from which it triggers one
 */
public record Gaps(int join, int trigger) {
  /** Brings both within 1 to {@link ItemModel#cells}, and the first within the second. */
  public Gaps {
    trigger = Math.max(1, Math.min(ItemModel.CELLS, trigger));
    join = Math.max(1, Math.min(trigger, join));
  }
}
