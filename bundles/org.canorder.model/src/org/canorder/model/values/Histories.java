package org.canorder.model.values;

import java.util.Collection;
import java.util.List;
import org.canorder.core.SizeDistribution;
import org.canorder.model.inventory.InventoryFactory;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The sales that a model keeps, and copies with or without them. */
public final class Histories {
  private Histories() {}

  /** Whether an item has a sales line. */
  public static boolean hasSales(ModelItem item) {
    return item.getSales() != null && item.getSales().count() > 0;
  }

  /** Whether a group takes its demand from its sales. */
  public static boolean isResampled(ModelGroup group) {
    return group.getResampleDays() != null && group.getResampleDays() > 0;
  }

  /** The items of all groups. */
  public static List<ModelItem> itemsOf(Model model) {
    return model.getGroups().stream().flatMap(group -> group.getItems().stream()).toList();
  }

  /** The sales lines of all items. */
  public static long salesLines(Model model) {
    return model.getGroups().stream()
        .flatMap(group -> group.getItems().stream())
        .filter(Histories::hasSales)
        .mapToLong(item -> item.getSales().count())
        .sum();
  }

  /** Copies of some groups of one model, in a new model with the calendar that their sales need. */
  public static Model copyOf(Collection<ModelGroup> groups) {
    Model copy = InventoryFactory.eINSTANCE.createModel();
    groups.stream()
        .findFirst()
        .map(ModelGroup::getModel)
        .ifPresent(
            model -> {
              copy.setHistoryStart(model.getHistoryStart());
              copy.setHistoryDays(model.getHistoryDays());
            });
    copy.getGroups().addAll(EcoreUtil.copyAll(groups));
    return copy;
  }

  /** A copy that needs no sales: compound Poisson, with the nearest shape for empirical sizes. */
  public static Model withoutSales(Model model) {
    Model copy = EcoreUtil.copy(model);
    copy.setHistoryStart(null);
    copy.setHistoryDays(null);
    for (ModelGroup group : copy.getGroups()) {
      group.setResampleDays(null);
      for (ModelItem item : group.getItems()) {
        SoldSizes.inUse(item).ifPresent(sizes -> state(sizes, item));
        item.setSales(null);
      }
    }
    return copy;
  }

  /**
   * Whether a shape is just the one that {@link #withoutSales} puts for an item's empirical size.
   */
  public static boolean isExportedAs(ModelItem item, SizeDistribution shape) {
    return SoldSizes.inUse(item).filter(sizes -> sizes.nearestShape() == shape).isPresent();
  }

  /** The length of the history that a group's model states, or 0. */
  public static int days(ModelGroup group) {
    Model model = group.getModel();
    return model == null || model.getHistoryDays() == null ? 0 : model.getHistoryDays();
  }

  private static void state(SoldSizes sizes, ModelItem item) {
    SizeDistribution shape = sizes.nearestShape();
    item.setSizeDistribution(shape);
    item.setSizeMean(sizes.mean());
    if (shape == SizeDistribution.POISSON) {
      Column.SIZE_SD.clear(item);
    } else {
      item.setSizeSd(sizes.deviation());
    }
  }
}
