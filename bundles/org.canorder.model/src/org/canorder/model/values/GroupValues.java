package org.canorder.model.values;

import java.util.Objects;
import org.canorder.core.UnmetDemand;
import org.canorder.model.inventory.ModelGroup;

/** What a group's cells amount to where they are empty. */
public final class GroupValues {
  private GroupValues() {}

  /** What becomes of a group's unmet demand. Customers wait unless the group says otherwise. */
  public static UnmetDemand unmetDemand(ModelGroup group) {
    return Objects.requireNonNullElse(group.getUnmetDemand(), UnmetDemand.BACKORDERED);
  }
}
