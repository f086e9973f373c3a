package org.canorder.optimizer.search;

import java.util.List;
import org.canorder.core.OrderingRule;
import org.canorder.core.Policy;
import org.canorder.simulator.DemandPath;

/** Follows the items' positions along a demand path, without lead times or stock. */
final class PositionWalk {
  private final ItemModel[] models;
  private final OrderingRule rule;
  private final double[] deficits;
  private final double[] lastChange;
  private final int[] lineItems;
  private final double[] lineQuantities;

  final double[][] yearsInCell;
  final int[] orderLines;
  final int[] triggers;
  final double years;

  PositionWalk(List<ItemModel> items, Policy policy, DemandPath path) {
    models = items.toArray(ItemModel[]::new);
    rule = new OrderingRule(policy);
    deficits = new double[models.length];
    lastChange = new double[models.length];
    lineItems = new int[models.length];
    lineQuantities = new double[models.length];
    yearsInCell = new double[models.length][ItemModel.CELLS + 1];
    orderLines = new int[models.length];
    triggers = new int[models.length];
    years = path.time(path.count() - 1);
    walk(path);
  }

  private void walk(DemandPath path) {
    for (int demand = 0; demand < path.count(); demand++) {
      int item = path.item(demand);
      change(item, path.time(demand), path.size(demand));
      if (rule.triggers(item, deficits[item])) {
        order(item, path.time(demand));
      }
    }
    for (int item = 0; item < models.length; item++) {
      change(item, years, 0);
    }
  }

  private void order(int trigger, double time) {
    triggers[trigger]++;
    int lines = rule.compose(deficits, lineItems, lineQuantities);
    for (int line = 0; line < lines; line++) {
      orderLines[lineItems[line]]++;
      change(lineItems[line], time, -lineQuantities[line]);
    }
  }

  private void change(int item, double time, double units) {
    yearsInCell[item][models[item].cell(deficits[item])] += time - lastChange[item];
    lastChange[item] = time;
    deficits[item] += units;
  }
}
