package org.canorder.report.model;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.canorder.model.inventory.Model;
import org.canorder.model.values.Adjustments;
import org.canorder.report.Numbers;
import org.canorder.report.Words;
import org.canorder.tables.adjustments.AdjustmentMerge;

/** A model's adjustments in words. */
public final class AdjustmentWords {
  private static final int NAMES_SHOWN = 5;

  private AdjustmentWords() {}

  /** What a table did to them. */
  public static String of(AdjustmentMerge merge, Locale locale) {
    var numbers = new Numbers(locale);
    return "Took "
        + numbers.count(merge.taken(), "adjustment")
        + " from the table"
        + (merge.replaced() == 0
            ? ""
            : ", in place of "
                + numbers.count(merge.replaced())
                + " that the model had for the same items and days")
        + "."
        + (merge.staying() == 0
            ? ""
            : " The model keeps " + numbers.count(merge.staying()) + " more that the table lacks.");
  }

  /** How many a model has, unless it has none. */
  public static Optional<String> kept(Model model, Locale locale) {
    return Optional.of(Adjustments.in(model).size())
        .filter(count -> count > 0)
        .map(
            count -> "The model keeps its " + new Numbers(locale).count(count, "adjustment") + ".");
  }

  /** Which groups have adjustments that change nothing, unless none has. */
  public static Optional<String> unused(Model model) {
    List<String> groups =
        model.getGroups().stream()
            .filter(group -> !group.isForecast() && !Adjustments.in(group).isEmpty())
            .map(group -> Objects.toString(group.getName(), ""))
            .toList();
    return groups.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Adjustments change only a forecast, so those of "
                + Words.list(groups, NAMES_SHOWN)
                + " are not used. Fit the model with demand that is forecast.");
  }
}
