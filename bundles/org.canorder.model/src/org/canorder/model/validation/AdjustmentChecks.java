package org.canorder.model.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.canorder.core.Adjustment;
import org.canorder.model.inventory.ModelAdjustment;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.values.Adjustments;

/** The rules for adjustments. A fault is one of the item or the group that holds the adjustment. */
final class AdjustmentChecks {
  private AdjustmentChecks() {}

  static void check(ModelGroup group, ModelFindings findings) {
    check(group.getAdjustments(), findings);
    if (!group.isForecast() && !Adjustments.in(group).isEmpty()) {
      findings.warning(
          "Its demand is not forecast, so its adjustments are not used. Fit it with a forecast, or remove them.");
    }
  }

  static void check(List<ModelAdjustment> adjustments, ModelFindings findings) {
    Set<List<Object>> seen = new HashSet<>();
    for (ModelAdjustment adjustment : adjustments) {
      String name =
          adjustment.getFrom() == null
              ? "An adjustment"
              : "The adjustment from " + adjustment.getFrom();
      Optional<String> fault = Adjustments.faultOf(adjustment);
      if (fault.isPresent()) {
        findings.error(name + " cannot be used. " + fault.get());
      } else if (adjustment.getKind() != Adjustment.Kind.IGNORE
          && !seen.add(
              List.of(
                  adjustment.getFrom(),
                  adjustment.getUntil(),
                  adjustment.getKind(),
                  adjustment.getValue()))) {
        findings.warning(name + " is there twice, and both count. If it is one, remove the other.");
      }
    }
  }
}
