package org.canorder.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.canorder.core.Group;
import org.canorder.core.GroupTerms;
import org.canorder.core.Resampling;
import org.canorder.core.UnmetDemand;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;

/** Turns what the analyst typed into the engine's immutable problems. */
public final class Problems {
  private Problems() {}

  /**
   * The groups of a model, in its order.
   *
   * @param sourceName the file's name, for messages
   * @throws InputException with every error of the model
   */
  public static List<Group> of(Model model, String sourceName) throws InputException {
    refuseErrors(Validation.of(model), sourceName);
    return model.getGroups().stream().map(Problems::convert).toList();
  }

  /**
   * One group, whatever the state of the others.
   *
   * @param sourceName the file's name, for messages
   * @throws InputException with every error of the group
   */
  public static Group of(ModelGroup group, String sourceName) throws InputException {
    refuseErrors(Validation.of(group), sourceName);
    return convert(group);
  }

  /** What becomes of a group's unmet demand. Customers wait unless the group says otherwise. */
  public static UnmetDemand unmetDemand(ModelGroup group) {
    return Objects.requireNonNullElse(group.getUnmetDemand(), UnmetDemand.BACKORDERED);
  }

  private static void refuseErrors(List<Fault> faults, String sourceName) throws InputException {
    List<String> errors =
        faults.stream().filter(Fault::isError).map(fault -> fault.describe(sourceName)).toList();
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
  }

  private static Group convert(ModelGroup group) {
    ModelItem any = group.getItems().get(0);
    return new Group(
        group.getName(),
        group.getOrderCost(),
        group.getItems().stream().map(ItemValues::toItem).toList(),
        new GroupTerms(
            Column.GROUP_MIN_ORDER_VALUE.number(any).orElse(0),
            Column.TRUCK_CAPACITY.number(any).orElse(0),
            Column.REVIEW_DAYS.number(any).orElse(0) / Group.DAYS_A_YEAR),
        Histories.isResampled(group)
            ? Optional.of(new Resampling(Histories.days(group), group.getResampleDays().intValue()))
            : Optional.empty(),
        unmetDemand(group));
  }
}
