package org.canorder.simulator;

/** Demands of all items of a group, in the order of their times. */
public final class DemandPath {
  final double[] times;
  final int[] items;
  final double[] sizes;
  int count;

  DemandPath(int capacity) {
    times = new double[capacity];
    items = new int[capacity];
    sizes = new double[capacity];
  }

  /** The number of demands. */
  public int count() {
    return count;
  }

  /** When a demand arrives, in years. */
  public double time(int demand) {
    return times[demand];
  }

  /** The index in the group of the item that is asked for. */
  public int item(int demand) {
    return items[demand];
  }

  /** The units that are asked for. */
  public double size(int demand) {
    return sizes[demand];
  }

  void add(double time, int item, double size) {
    times[count] = time;
    items[count] = item;
    sizes[count] = size;
    count++;
  }
}
