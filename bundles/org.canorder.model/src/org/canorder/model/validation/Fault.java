package org.canorder.model.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.model.values.ModelLimits;
import org.eclipse.emf.ecore.EObject;

/**
 * Something wrong, or probably wrong, in a model.
 *
 * @param severity whether it blocks a run
 * @param subject the model, group or item
 * @param column the cell, if one is to blame
 * @param message the cause and the fix, without the place
 */
public record Fault(Severity severity, EObject subject, Optional<Column> column, String message) {
  /** How bad a fault is. */
  public enum Severity {
    /** Blocks a run, but never a save. */
    ERROR,
    /** A likely slip. The value is used as it stands. */
    WARNING
  }

  /** Whether it blocks a run. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Whether it says of a sound order value that the group's items do not fit it. */
  public boolean restsOnPrices() {
    return column
        .filter(RuleChecks.ORDER_VALUES::contains)
        .map(own -> subject.eGet(own.attribute()))
        .filter(
            given ->
                given instanceof Double value
                    && value >= ModelLimits.SMALLEST
                    && value <= ModelLimits.LARGEST)
        .isPresent();
  }

  /** The place in words, such as {@code group 'North', item 'A', fill_rate}, or {@code model}. */
  public String place() {
    List<String> parts = new ArrayList<>();
    if (subject instanceof ModelItem item) {
      parts.add(label("group", item.getGroup(), item.getGroup().getName()));
      parts.add(label("item", item, item.getName()));
    } else if (subject instanceof ModelGroup group) {
      parts.add(label("group", group, group.getName()));
    } else {
      parts.add("model");
    }
    column.map(Column::header).ifPresent(parts::add);
    return String.join(", ", parts);
  }

  /** The whole fault in a line: file, place, cause and fix. */
  public String describe(String sourceName) {
    return sourceName + ", " + place() + ": " + message;
  }

  private static String label(String noun, EObject object, String name) {
    if (name != null && !name.isBlank()) {
      return noun + " '" + name + "'";
    }
    if (object.eContainer() == null) {
      return noun;
    }
    List<?> siblings = (List<?>) object.eContainer().eGet(object.eContainingFeature());
    return noun + " " + (siblings.indexOf(object) + 1);
  }
}
