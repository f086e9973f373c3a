package org.canorder.model.values;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.SalesCalendar;
import org.canorder.core.SalesLines;
import org.canorder.core.SizeDistribution;
import org.canorder.model.inventory.InventoryFactory;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The sales that a model keeps, and copies with or without them. */
public final class Histories {
  private static final int LAST_YEAR = 9999;

  private Histories() {}

  /** Whether an item has a sales line. */
  public static boolean hasSales(ModelItem item) {
    return item.getSales() != null && item.getSales().count() > 0;
  }

  /** What an item sold under its own name. */
  public static SalesLines salesOf(ModelItem item) {
    return hasSales(item) ? item.getSales() : SalesLines.NONE;
  }

  /** Whether an item has a sale after the days that its model states. */
  public static boolean sellsAfterHistory(ModelItem item) {
    return hasSales(item)
        && item.getSales().day(item.getSales().count() - 1) >= days(item.getGroup());
  }

  /** The days of a model's sales, unless it states none or impossible ones. */
  public static Optional<SalesCalendar> calendar(Model model) {
    int days = Objects.requireNonNullElse(model.getHistoryDays(), 0);
    return start(model)
        .filter(start -> days >= 1 && days <= ModelLimits.HISTORY_DAYS)
        .map(
            start -> new SalesCalendar(start, days, Optional.ofNullable(model.getHistoryPeriod())));
  }

  /** That of a group's model, if it is in one. */
  public static Optional<SalesCalendar> calendar(ModelGroup group) {
    return Optional.ofNullable(group.getModel()).flatMap(Histories::calendar);
  }

  /** The first day of a model's sales, if it states a date. */
  public static Optional<LocalDate> start(Model model) {
    try {
      return Optional.ofNullable(model.getHistoryStart())
          .map(LocalDate::parse)
          .filter(day -> day.getYear() > 0 && day.getYear() <= LAST_YEAR);
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  /** Whether the sales of a group's model are the totals of periods. */
  public static boolean areTotals(ModelGroup group) {
    return group.getModel() != null && group.getModel().getHistoryPeriod() != null;
  }

  /** Whether the demand of any group is forecast. */
  public static boolean isForecast(Model model) {
    return model.getGroups().stream().anyMatch(ModelGroup::isForecast);
  }

  /** Whether a group's demand is pieced together from its sales. */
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

  /**
   * Copies of some groups of one model, in a new model with the calendar that their sales need.
   * After them come the items of other groups that replace theirs or that theirs replace, each in a
   * group that is not fit to be run.
   */
  public static Model copyOf(Collection<ModelGroup> groups, Replacements replacements) {
    Model copy = InventoryFactory.eINSTANCE.createModel();
    groups.stream()
        .findFirst()
        .map(ModelGroup::getModel)
        .ifPresent(
            model -> {
              copy.setHistoryStart(model.getHistoryStart());
              copy.setHistoryDays(model.getHistoryDays());
              copy.setHistoryPeriod(model.getHistoryPeriod());
            });
    copy.getGroups().addAll(EcoreUtil.copyAll(groups));
    Set<ModelGroup> chosen = new HashSet<>(groups);
    groups.stream()
        .flatMap(group -> group.getItems().stream())
        .flatMap(
            item ->
                Stream.concat(
                    replacements.lineOf(item).stream(), replacements.successorOf(item).stream()))
        .filter(item -> !chosen.contains(item.getGroup()))
        .distinct()
        .collect(
            Collectors.groupingBy(ModelItem::getGroup, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (group, linked) -> {
              ModelGroup part = InventoryFactory.eINSTANCE.createModelGroup();
              part.setName(group.getName());
              part.getItems().addAll(EcoreUtil.copyAll(linked));
              part.setModel(copy);
            });
    return copy;
  }

  /**
   * A copy that needs no sales: compound Poisson and without adjustments, with the nearest shape
   * for empirical sizes, and with the demand that an item inherits in its own cell.
   */
  public static Model withoutSales(Model model) {
    Model copy = EcoreUtil.copy(model);
    var replacements = Replacements.in(copy);
    itemsOf(copy).stream()
        .filter(
            item ->
                !replacements.isReplaced(item)
                    && replacements.lineOf(item).stream().skip(1).anyMatch(Histories::hasSales))
        .forEach(item -> item.setDemand(ItemDemands.demand(item, replacements)));
    copy.setHistoryPeriod(null);
    copy.setHistoryStart(null);
    copy.setHistoryDays(null);
    for (ModelGroup group : copy.getGroups()) {
      group.setResampleDays(null);
      group.setForecast(false);
      group.getAdjustments().clear();
      for (ModelItem item : group.getItems()) {
        SoldSizes.inUse(item).ifPresent(sizes -> state(sizes, item));
        item.setSales(null);
        item.getAdjustments().clear();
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
