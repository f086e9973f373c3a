package org.canorder.optimizer.search;

/** The renewal equation on the cells of an {@link ItemModel}. */
public final class Renewal {
  private Renewal() {}

  /**
   * The mean number of visits to each cell, of a walk that starts in cell 0.
   *
   * @param stepChances the chance of a step of 0, 1, 2 and more cells; at least {@link
   *     ItemModel#cells} of them
   */
  public static double[] visits(double... stepChances) {
    double[] visits = new double[ItemModel.CELLS];
    double moving = 1 - stepChances[0];
    for (int cell = 0; cell < visits.length; cell++) {
      double arrivals = cell == 0 ? 1 : 0;
      for (int from = 0; from < cell; from++) {
        arrivals += visits[from] * stepChances[cell - from];
      }
      visits[cell] = arrivals / moving;
    }
    return visits;
  }
}
