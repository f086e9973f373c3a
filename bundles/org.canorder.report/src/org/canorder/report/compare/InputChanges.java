package org.canorder.report.compare;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.model.ModelDifferences;
import org.canorder.model.ModelDifferences.Change;
import org.canorder.model.ModelDifferences.ItemName;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.tables.write.Cell;

/** How the inputs of two runs differ, a phrase a difference. */
final class InputChanges {
  private InputChanges() {}

  /** What the second run has instead of the first one's inputs, as far as it can affect a cost. */
  static List<String> between(StoredRun first, StoredRun second) {
    Set<String> before = groupsOf(first);
    Set<String> after = groupsOf(second);
    Predicate<String> inBoth = group -> before.contains(group) && after.contains(group);
    ModelDifferences differences = ModelDifferences.between(first.inputs(), second.inputs());
    return Stream.of(
            before.stream().filter(inBoth.negate()).map(group -> "it lacks the group " + group),
            after.stream().filter(inBoth.negate()).map(group -> "it adds the group " + group),
            items("it lacks the item ", differences.removed(), inBoth),
            items("it adds the item ", differences.added(), inBoth),
            items("it has other sales for the item ", differences.otherSales(), inBoth),
            differences.otherForecasts().stream()
                .filter(inBoth)
                .map(group -> "only one of them forecasts the demand of " + group),
            differences.otherAdjustments().stream()
                .filter(inBoth)
                .map(group -> "it has other adjustments for " + group),
            differences.changes().stream()
                .filter(change -> inBoth.test(change.group()))
                .filter(change -> change.column().affectsResults())
                .map(InputChanges::describe))
        .flatMap(Function.identity())
        .toList();
  }

  private static Set<String> groupsOf(StoredRun stored) {
    return stored.run().groups().stream()
        .map(run -> run.group().name())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Stream<String> items(String verb, List<ItemName> items, Predicate<String> groups) {
    return items.stream()
        .filter(name -> groups.test(name.group()))
        .map(name -> verb + name.item() + " of " + name.group());
  }

  private static String describe(Change change) {
    return change.column().header()
        + " of "
        + change.item().orElse(change.group())
        + " is "
        + text(change.right())
        + " instead of "
        + text(change.left());
  }

  private static String text(Optional<Object> cell) {
    return cell.map(
            value ->
                value instanceof Double number ? Cell.number(number).plain() : value.toString())
        .orElse("empty");
  }
}
