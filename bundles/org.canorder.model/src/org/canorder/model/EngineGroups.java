package org.canorder.model;

import java.util.List;
import java.util.Optional;
import org.canorder.core.Forecasting;
import org.canorder.core.Group;
import org.canorder.core.GroupTerms;
import org.canorder.core.Resampling;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.validation.Fault;
import org.canorder.model.validation.Validation;
import org.canorder.model.values.Adjustments;
import org.canorder.model.values.Column;
import org.canorder.model.values.GroupValues;
import org.canorder.model.values.Histories;
import org.canorder.model.values.ItemValues;
import org.canorder.model.values.Replacements;

/** Turns what the analyst typed into the engine's immutable groups. */
public final class EngineGroups {
  private EngineGroups() {}

  /**
   * The groups of a model, in its order.
   *
   * @param sourceName the file's name, for messages
   * @throws InputException with every error of the model
   */
  public static List<Group> of(Model model, String sourceName) throws InputException {
    refuseErrors(Validation.of(model), sourceName);
    var replacements = Replacements.in(model);
    return model.getGroups().stream().map(group -> convert(group, replacements)).toList();
  }

  /**
   * One group, whatever the state of the others.
   *
   * @param sourceName the file's name, for messages
   * @throws InputException with every error of the group
   */
  public static Group of(ModelGroup group, String sourceName) throws InputException {
    return of(group, Replacements.around(group), sourceName);
  }

  /** The same for one of many groups, which share the search for their model's replacements. */
  public static Group of(ModelGroup group, Replacements replacements, String sourceName)
      throws InputException {
    refuseErrors(Validation.of(group, replacements), sourceName);
    return convert(group, replacements);
  }

  private static void refuseErrors(List<Fault> faults, String sourceName) throws InputException {
    List<String> errors =
        faults.stream().filter(Fault::isError).map(fault -> fault.describe(sourceName)).toList();
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
  }

  private static Group convert(ModelGroup group, Replacements replacements) {
    ModelItem any = group.getItems().get(0);
    return new Group(
        group.getName(),
        Column.GROUP_ORDER_COST.number(any).orElse(0),
        group.getItems().stream().map(item -> ItemValues.toItem(item, replacements)).toList(),
        new GroupTerms(
            Column.GROUP_MIN_ORDER_VALUE.number(any).orElse(0),
            Column.TRUCK_CAPACITY.number(any).orElse(0),
            Column.REVIEW_DAYS.number(any).orElse(0) / Group.DAYS_A_YEAR,
            Column.GROUP_FREE_ORDER_VALUE.number(any).orElse(0)),
        Histories.isResampled(group)
            ? Optional.of(new Resampling(Histories.days(group), group.getResampleDays().intValue()))
            : Optional.empty(),
        GroupValues.unmetDemand(group),
        Histories.calendar(group)
            .filter(calendar -> group.isForecast())
            .map(calendar -> new Forecasting(calendar, Adjustments.of(group, replacements))));
  }
}
