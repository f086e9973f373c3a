package org.canorder.simulator.demand;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.SalesLines;

/** The sales lines of all items as one path. */
public final class SalesPath {
  private SalesPath() {}

  /** In years; lines at the same time follow the order of the items. */
  public static Demands of(List<SalesLines> sales) {
    var path = new Demands(sales.stream().mapToInt(SalesLines::count).sum());
    int[] next = new int[sales.size()];
    Queue<Integer> waiting =
        new PriorityQueue<>(
            Comparator.<Integer>comparingDouble(item -> sales.get(item).day(next[item]))
                .thenComparing(Comparator.naturalOrder()));
    IntStream.range(0, sales.size())
        .filter(item -> sales.get(item).count() > 0)
        .forEach(waiting::add);
    while (!waiting.isEmpty()) {
      int item = waiting.remove();
      SalesLines lines = sales.get(item);
      path.add(lines.day(next[item]) / Group.DAYS_A_YEAR, item, lines.quantity(next[item]));
      next[item]++;
      if (next[item] < lines.count()) {
        waiting.add(item);
      }
    }
    return path;
  }
}
