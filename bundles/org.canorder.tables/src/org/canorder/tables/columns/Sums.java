package org.canorder.tables.columns;

/** Tells whether a figure in a table is the sum of others. */
public final class Sums {
  /** A figure that a spreadsheet has summed may be off by this much. */
  public static final double SUMMING_ERROR = 1e-6;

  private Sums() {}

  /** Whether a figure is this sum, to within the error as a share of it. A sum of 0 is no sign. */
  public static boolean matches(double figure, double sum) {
    return sum != 0 && Math.abs(figure - sum) <= SUMMING_ERROR * Math.abs(sum);
  }
}
