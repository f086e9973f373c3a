package org.canorder.model.runfiles;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Plan;
import org.canorder.core.run.Achieved;
import org.canorder.core.run.Outlook;
import org.canorder.core.run.Planned;
import org.canorder.model.run.HeldOutRecord;
import org.canorder.model.run.ItemPlanRecord;
import org.canorder.model.run.OutsideMethodRecord;
import org.canorder.model.run.PlanRecord;
import org.canorder.model.run.RunFactory;

/** Turns what a run holds for a forecast group into its record, with numbers as lists. */
final class PlanEncoder {
  private static final RunFactory RECORDS = RunFactory.eINSTANCE;

  private PlanEncoder() {}

  /** Throws {@link IllegalArgumentException} if a list does not match the group's items. */
  static PlanRecord encode(Planned planned, Group group) {
    Plan plan = planned.plan();
    Outlook outlook = planned.outlook();
    plan.steps().get(0).policy().requireFits(group);
    if (outlook.items().size() != group.size()
        || planned
            .heldOut()
            .filter(achieved -> achieved.items().size() != group.size())
            .isPresent()) {
      throw new IllegalArgumentException("Its forecast is not for the items of its inputs");
    }
    PlanRecord record = RECORDS.createPlanRecord();
    record.setStart(outlook.start());
    record.setSteps(
        numbers(plan.steps(), step -> ChronoUnit.DAYS.between(outlook.start(), step.from())));
    if (plan.steps().stream().anyMatch(step -> step.policy().reviewInterval() > 0)) {
      record.setReviewYears(numbers(plan.steps(), step -> step.policy().reviewInterval()));
    }
    record.setYearly(plan.yearly());
    for (int index = 0; index < group.size(); index++) {
      record.getItems().add(item(group.item(index).name(), planned, index));
    }
    planned.heldOut().map(PlanEncoder::heldOut).ifPresent(record::setHeldOut);
    for (String plugin : planned.outsideMethods()) {
      OutsideMethodRecord method = RECORDS.createOutsideMethodRecord();
      method.setPlugin(plugin);
      record.getOutsideMethods().add(method);
    }
    return record;
  }

  private static ItemPlanRecord item(String name, Planned planned, int index) {
    List<Levels> levels =
        planned.plan().steps().stream().map(step -> step.policy().get(index)).toList();
    Outlook.Weeks weeks = planned.outlook().items().get(index);
    ItemPlanRecord record = RECORDS.createItemPlanRecord();
    record.setName(name);
    record.setMustOrder(numbers(levels, Levels::mustOrder));
    record.setCanOrder(numbers(levels, Levels::canOrder));
    record.setOrderUpTo(numbers(levels, Levels::orderUpTo));
    if (levels.stream().anyMatch(Levels::hasWarningPoint)) {
      record.setWarningPoint(numbers(levels, Levels::warningPoint));
    }
    record.setUnits(numbers(weeks.units(), Double::doubleValue));
    record.setDispersion(numbers(weeks.dispersion(), Double::doubleValue));
    return record;
  }

  private static HeldOutRecord heldOut(Achieved achieved) {
    HeldOutRecord record = RECORDS.createHeldOutRecord();
    record.setFrom(achieved.from());
    record.setDays(achieved.days());
    record.setCost(achieved.cost());
    record.setOrders(achieved.orders());
    record.setUnits(numbers(achieved.items(), Achieved.Service::units));
    record.setFillRates(numbers(achieved.items(), Achieved.Service::fillRate));
    record.setStockoutShares(numbers(achieved.items(), Achieved.Service::stockoutShare));
    record.setMeanStocks(numbers(achieved.items(), Achieved.Service::meanStock));
    if (achieved.items().stream().anyMatch(item -> item.cycleServiceLevel().isPresent())) {
      record.setCycleServiceLevels(
          numbers(achieved.items(), item -> item.cycleServiceLevel().orElse(Double.NaN)));
    }
    return record;
  }

  private static <T> double[] numbers(List<T> values, ToDoubleFunction<T> number) {
    return values.stream().mapToDouble(number).toArray();
  }
}
