package org.canorder.report.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.canorder.core.UnmetDemand;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.values.ChoiceWords;
import org.canorder.model.values.Column;
import org.canorder.report.Numbers;
import org.canorder.report.Words;
import org.canorder.report.model.SoldOut;
import org.canorder.tables.OptionNames;
import org.canorder.tables.UserOption;

/** Says whether a fitted model's customers wait, which sales do not show, and how to change it. */
final class FitUnmetDemand {
  private FitUnmetDemand() {}

  /** A remark on the groups that state it, and one on those for which it is assumed. */
  static List<String> notes(List<ModelGroup> groups, OptionNames options, Numbers numbers) {
    List<ModelGroup> stated =
        groups.stream().filter(group -> group.getUnmetDemand() != null).toList();
    List<String> assumed =
        groups.stream()
            .filter(group -> group.getUnmetDemand() == null)
            .map(group -> Objects.toString(group.getName(), ""))
            .toList();
    List<String> notes = new ArrayList<>();
    if (!stated.isEmpty()) {
      notes.add(
          "%s, %s. To change that for a group, use the model editor, or give its unmet demand in the %s table."
              .formatted(
                  SoldOut.QUESTION,
                  outcomes(stated, groups.size(), numbers),
                  options.of(UserOption.ITEMS)));
    }
    if (!assumed.isEmpty()) {
      notes.add(
          "Customers are assumed to wait when an item%s is sold out. If they go elsewhere, as in a shop, give %s."
              .formatted(
                  stated.isEmpty() ? "" : " of " + Words.list(assumed, HistorySummary.NAMES_SHOWN),
                  options.of(
                      UserOption.DEFAULT,
                      Column.UNMET_DEMAND.header() + "=" + ChoiceWords.wordFor(UnmetDemand.LOST))));
    }
    return notes;
  }

  private static String outcomes(List<ModelGroup> stated, int allGroups, Numbers numbers) {
    Map<UnmetDemand, Long> counts =
        stated.stream()
            .collect(
                Collectors.groupingBy(
                    ModelGroup::getUnmetDemand, TreeMap::new, Collectors.counting()));
    return counts.entrySet().stream()
        .map(
            count ->
                SoldOut.answer(count.getKey())
                    + (count.getValue() == allGroups
                        ? ""
                        : " in " + numbers.count(count.getValue(), "group")))
        .collect(Collectors.joining(" and "));
  }
}
