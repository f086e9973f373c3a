package org.canorder.report.order;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.report.DisplayTable;
import org.canorder.report.ExactTable;
import org.canorder.report.Numbers;
import org.canorder.report.ReviewDays;
import org.canorder.tables.write.OutputTable;

/** The supplier's rules of each item, as tables. */
public final class ItemRules {
  private ItemRules() {}

  /** A row for each item that has a rule of its own. */
  public static DisplayTable table(Group group, Locale locale) {
    var numbers = new Numbers(locale);
    return DisplayTable.of(
            group.items().stream()
                .filter(
                    item ->
                        item.terms().leastLine() + item.terms().unitLoad() + deviationDays(item)
                            > 0)
                .toList())
        .text("Item", Item::name)
        .numeric("Pack size", stated(numbers, item -> item.terms().packSize()))
        .numeric("Minimum\nquantity", stated(numbers, item -> item.terms().minQuantity()))
        .numeric("Load of\na unit", stated(numbers, item -> item.terms().unitLoad()))
        .numeric("Lead time\nin days", item -> numbers.number(item.leadTime() * Group.DAYS_A_YEAR))
        .numeric("Its deviation\nin days", stated(numbers, ItemRules::deviationDays))
        .build();
  }

  /** A row for each item of the groups that have rules, under the item table's headers. */
  public static OutputTable exact(List<Group> groups) {
    return new ExactTable<Row>()
        .text("group", row -> row.group().name())
        .text("item", row -> row.item().name())
        .positive("pack_size", row -> row.item().terms().packSize())
        .positive("min_order_quantity", row -> row.item().terms().minQuantity())
        .positive("group_min_order_value", row -> row.group().terms().minOrderValue())
        .positive("unit_load", row -> row.item().terms().unitLoad())
        .positive("truck_capacity", row -> row.group().terms().truckCapacity())
        .positive("review_days", row -> ReviewDays.of(row.group().terms().reviewInterval()))
        .positive("lead_time_sd_days", row -> deviationDays(row.item()))
        .optional("min_must_order", row -> row.item().minMustOrder())
        .positive("max_position", row -> row.item().terms().maxPosition())
        .positive("group_free_order_value", row -> row.group().terms().freeOrderValue())
        .of(
            groups.stream()
                .filter(
                    group ->
                        group.hasTerms()
                            || group.items().stream()
                                .anyMatch(item -> item.minMustOrder().isPresent()))
                .flatMap(group -> group.items().stream().map(item -> new Row(group, item)))
                .toList());
  }

  private static Function<Item, String> stated(Numbers numbers, ToDoubleFunction<Item> figure) {
    return item -> figure.applyAsDouble(item) > 0 ? numbers.inFull(figure.applyAsDouble(item)) : "";
  }

  private static double deviationDays(Item item) {
    return ReviewDays.of(item.terms().leadTimeDeviation());
  }

  private record Row(Group group, Item item) {}
}
