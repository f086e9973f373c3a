package org.canorder.optimizer.search;

/** Whether an item sold in whole units must have a whole order-up-to level. */
public enum Precision {
  /** No: the cost is smooth in the gaps, which suits the start of a search. */
  SMOOTH,
  /** Yes: the cost is the real one, with its jumps. */
  WHOLE_STEPS
}
