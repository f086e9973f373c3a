package org.canorder.optimizer.search;

import java.util.List;
import org.canorder.core.Group;
import org.canorder.core.Order;
import org.canorder.core.OrderingRule;
import org.canorder.core.Policy;
import org.canorder.core.ordering.Lookout;
import org.canorder.core.ordering.Reviews;
import org.canorder.simulator.DemandPath;

/** Follows the items' positions along a demand path, without lead times or stock. */
final class PositionWalk {
  private final ItemModel[] models;
  private final Reviews reviews;
  private final OrderingRule rule;
  private final Lookout lookout;
  private final Order order;
  private final double[] deficits;
  private final double[] lastChange;

  final double[][] yearsInSlot;

  /** How often each item was in each cell when an order went out. */
  final double[][] cellsAtOrders;

  final int[] orderLines;
  final int[] charges;
  final double years;
  int orders;

  PositionWalk(Group group, List<ItemModel> items, Policy policy, DemandPath path) {
    models = items.toArray(ItemModel[]::new);
    reviews = new Reviews(group, policy);
    rule = new OrderingRule(group, policy);
    lookout = new Lookout(group, policy, rule);
    order = new Order(models.length);
    deficits = new double[models.length];
    lastChange = new double[models.length];
    yearsInSlot = items.stream().map(item -> new double[item.slots()]).toArray(double[][]::new);
    cellsAtOrders = new double[models.length][ItemModel.CELLS + 1];
    orderLines = new int[models.length];
    charges = new int[models.length];
    years = path.time(path.count() - 1);
    walk(path);
  }

  private void walk(DemandPath path) {
    for (int demand = 0; demand < path.count(); demand++) {
      int item = path.item(demand);
      double time = path.time(demand);
      if (reviews.isDue(time)) {
        look(reviews.hold());
      }
      change(item, time, path.size(demand));
      if (lookout.notice(item, deficits[item]) && !reviews.defer(time)) {
        look(time);
      }
    }
    for (int item = 0; item < models.length; item++) {
      change(item, years, 0);
    }
  }

  private void look(double time) {
    rule.decide(deficits, order).ifPresent(trigger -> place(trigger, time));
    lookout.reset(deficits);
  }

  private void place(int trigger, double time) {
    orders++;
    for (int item = 0; item < models.length; item++) {
      cellsAtOrders[item][Math.max(0, models[item].cell(deficits[item]))]++;
    }
    charges[trigger] += order.charges();
    for (int line = 0; line < order.lines(); line++) {
      orderLines[order.item(line)]++;
      change(order.item(line), time, -order.quantity(line));
    }
  }

  private void change(int item, double time, double units) {
    yearsInSlot[item][models[item].slot(deficits[item])] += time - lastChange[item];
    lastChange[item] = time;
    deficits[item] += units;
  }
}
