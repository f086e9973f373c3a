package org.canorder.tables.adjustments;

/**
 * What became of a model's adjustments when a table's were put into it.
 *
 * @param taken the number of the table's, counted for each group that one is for
 * @param replaced those of the model's that gave way to one with other dates or another value
 * @param staying those of the model's that the table has no counterpart of
 */
public record AdjustmentMerge(int taken, int replaced, int staying) {}
