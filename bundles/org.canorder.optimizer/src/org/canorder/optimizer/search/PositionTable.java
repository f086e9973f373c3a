package org.canorder.optimizer.search;

/**
 * A quantity as a function of the position, given at evenly spaced nodes. It is 0 above them and
 * continues in a straight line below them.
 */
record PositionTable(long firstNode, double[] values, double slopeBelow) {
  double at(long node) {
    long index = node - firstNode;
    if (index < 0) {
      return values[0] - index * slopeBelow;
    }
    return index < values.length ? values[(int) index] : 0;
  }

  /** The weighted sum over the nodes top, top − stride, top − 2·stride and so on. */
  double sum(double[] weights, int count, long top, int stride) {
    double sum = 0;
    for (int cell = 0; cell < count; cell++) {
      sum += weights[cell] * at(top - (long) stride * cell);
    }
    return sum;
  }

  long lastNode() {
    return firstNode + values.length;
  }
}
