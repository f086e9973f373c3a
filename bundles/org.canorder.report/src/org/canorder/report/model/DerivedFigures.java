package org.canorder.report.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.report.DisplayTable;
import org.canorder.report.ExactTable;
import org.canorder.report.Numbers;
import org.canorder.service.IndependentControl;
import org.canorder.service.ItemFormulas;
import org.canorder.tables.write.OutputTable;

/** What follows from a group's inputs by formula, to check them by before any run. */
public final class DerivedFigures {
  private DerivedFigures() {}

  /** A row an item. */
  public static DisplayTable table(Group group, Locale locale) {
    Numbers numbers = new Numbers(locale);
    List<ItemFormulas> items = formulasOf(group).toList();
    return DisplayTable.of(items)
        .text("Item", row -> row.item().name())
        .numeric("Units\na year", row -> numbers.number(row.item().demand()))
        .numeric("Demands\na year", row -> numbers.number(row.item().demandRate()))
        .numeric("Holding\ncost", row -> numbers.number(row.item().holdingCost()))
        .numeric("Lead time\nin days", row -> numbers.number(leadTimeDays(row)))
        .numeric("Lead-time\ndemand", row -> numbers.number(row.leadTimeDemand()))
        .numeric("Its\ndeviation", row -> numbers.number(row.leadTimeDeviation()))
        .numeric("Undershoot", row -> numbers.number(row.undershoot()))
        .numeric("EOQ", row -> numbers.number(row.economicOrderQuantity()))
        .build();
  }

  /** The main figures of a group's first item in a line, with its unit unless that is empty. */
  public static String ofFirstItem(Group group, String unit, Locale locale) {
    Numbers numbers = new Numbers(locale);
    ItemFormulas item = new ItemFormulas(group.item(0), group.orderCost());
    String inUnits = unit.isEmpty() ? "" : " " + unit;
    return "%s: %s demands a year · lead-time demand %s (deviation %s) · EOQ %s"
        .formatted(
            item.item().name(),
            numbers.number(item.item().demandRate()),
            numbers.number(item.leadTimeDemand()) + inUnits,
            numbers.number(item.leadTimeDeviation()),
            numbers.number(item.economicOrderQuantity()) + inUnits);
  }

  /** The table unrounded, for all groups. */
  public static OutputTable exact(List<Group> groups) {
    List<Row> rows = new ArrayList<>();
    for (Group group : groups) {
      OptionalDouble saving =
          control(group).stream().mapToDouble(IndependentControl::maximumPossibleSaving).findAny();
      formulasOf(group).forEach(formulas -> rows.add(new Row(group.name(), formulas, saving)));
    }
    return new ExactTable<Row>()
        .text("group", Row::group)
        .text("item", row -> row.formulas().item().name())
        .number("demand", row -> row.formulas().item().demand())
        .number("demands_a_year", row -> row.formulas().item().demandRate())
        .number("holding_cost", row -> row.formulas().item().holdingCost())
        .number("lead_time_days", row -> leadTimeDays(row.formulas()))
        .number("lead_time_demand", row -> row.formulas().leadTimeDemand())
        .number("lead_time_demand_sd", row -> row.formulas().leadTimeDeviation())
        .number("undershoot", row -> row.formulas().undershoot())
        .number("eoq", row -> row.formulas().economicOrderQuantity())
        .optional("group_maximum_possible_saving", Row::saving)
        .of(rows);
  }

  /** What joint ordering can save by the thesis's formulas, or why they do not say. */
  public static String saving(Group group, Locale locale) {
    Numbers numbers = new Numbers(locale);
    return control(group)
        .map(
            control ->
                "By the 1981 formulas, ordering each item on its own costs "
                    + numbers.money(control.cost())
                    + " a year, and the maximum possible saving from ordering jointly is about "
                    + numbers.percent(control.maximumPossibleSaving(), 2)
                    + ".")
        .orElseGet(
            () ->
                "The 1981 formulas give no maximum possible saving here. "
                    + IndependentControl.objections(group).get(0));
  }

  private static Optional<IndependentControl> control(Group group) {
    return IndependentControl.objections(group).isEmpty()
        ? Optional.of(IndependentControl.of(group))
        : Optional.empty();
  }

  private static Stream<ItemFormulas> formulasOf(Group group) {
    return group.items().stream().map(item -> new ItemFormulas(item, group.orderCost()));
  }

  private static double leadTimeDays(ItemFormulas formulas) {
    return formulas.item().leadTime() * Group.DAYS_A_YEAR;
  }

  private record Row(String group, ItemFormulas formulas, OptionalDouble saving) {}
}
