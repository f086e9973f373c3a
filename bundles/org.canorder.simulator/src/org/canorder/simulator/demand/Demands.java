package org.canorder.simulator.demand;

/** Demands of all items of a group, numbered from 0 in the order of their times. */
public final class Demands {
  /** Demands drawn at a time: few enough to stay in the fastest cache. */
  public static final int BLOCK = 1024;

  final double[] times;
  final int[] items;
  final double[] sizes;
  int count;

  public Demands(int capacity) {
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

  /** The first demand, from an index on, that is not before a time; or the count. */
  public int firstFrom(int first, double time) {
    int low = first;
    int high = count;
    while (low < high) {
      int middle = low + high >>> 1;
      if (times[middle] < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Drops the demands from a time on. */
  public Demands before(double time) {
    count = firstFrom(0, time);
    return this;
  }

  /** This path with a block appended: itself, or a larger copy if it is full. */
  Demands followedBy(Demands block) {
    Demands path =
        count + block.count <= times.length
            ? this
            : new Demands(2 * (count + block.count)).followedBy(this);
    System.arraycopy(block.times, 0, path.times, path.count, block.count);
    System.arraycopy(block.items, 0, path.items, path.count, block.count);
    System.arraycopy(block.sizes, 0, path.sizes, path.count, block.count);
    path.count += block.count;
    return path;
  }
}
