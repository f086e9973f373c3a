package org.canorder.sweep;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.model.EngineGroups;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.validation.Validation;
import org.canorder.model.values.Column;
import org.canorder.model.values.Histories;
import org.canorder.model.values.Replacements;
import org.canorder.tables.Names;

/** Makes and validates the points of one {@link SweepPlan}. */
final class Planner {
  private final Variation variation;
  private final Column column;
  private final List<String> itemNames;
  private final List<ModelGroup> today;
  private final String sourceName;
  private final Restatement restatement;
  private final List<String> notes = new ArrayList<>();

  Planner(Variation variation, List<ModelGroup> groups, String sourceName) {
    this.variation = variation;
    this.sourceName = sourceName;
    column = variation.column();
    itemNames = variation.items().stream().map(Planner::composed).toList();
    today = copyOf(groups);
    restatement = new Restatement(column);
  }

  SweepPlan plan() throws InputException {
    problems(today, sourceName);
    checkItemNames();
    var replacements = Replacements.around(today.get(0));
    for (ModelItem item : chosen(today)) {
      restatement.restate(item, replacements);
    }
    if (chosen(today).isEmpty()) {
      throw new InputException(
          sourceName
              + ": Every item to be varied is replaced by another, and has no demand. Vary those that replace them.");
    }
    if (variation.steps().stream().anyMatch(Step::relative)) {
      checkThereIsAValueToChange();
    }
    List<Point> points = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    for (Step step : variation.steps()) {
      try {
        points.add(point(step));
      } catch (InputException e) {
        faults.addAll(firstOf(e.faults()));
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    if (points.size() > 1 && points.stream().map(Point::groups).distinct().count() == 1) {
      throw new InputException(
          "Every value of "
              + column.header()
              + " gives the same problem. Give values that differ.");
    }
    notes.addAll(0, restatement.notes());
    return new SweepPlan(variation, points, notes);
  }

  private Point point(Step step) throws InputException {
    List<ModelGroup> groups = copyOf(today);
    List<ModelItem> items =
        chosen(groups).stream().filter(item -> !step.relative() || value(item) != 0).toList();
    // All are read before any is set, since items share their group's order cost.
    List<Double> values = items.stream().map(item -> step.appliedTo(value(item))).toList();
    for (int index = 0; index < items.size(); index++) {
      restatement.set(items.get(index), values.get(index));
    }
    String source = sourceName + " with " + variation.describe(step);
    List<Group> problems = problems(groups, source);
    var replacements = Replacements.around(groups.get(0));
    notes.addAll(
        firstOf(
            groups.stream()
                .flatMap(group -> Validation.of(group, replacements).stream())
                .filter(fault -> fault.column().filter(column::equals).isPresent())
                .map(fault -> fault.describe(source))
                .toList()));
    boolean shared = values.stream().distinct().count() == 1;
    return new Point(
        step, shared ? OptionalDouble.of(values.get(0)) : OptionalDouble.empty(), problems);
  }

  private void checkItemNames() throws InputException {
    List<String> known = items(today).stream().map(item -> composed(item.getName())).toList();
    List<String> faults =
        itemNames.stream()
            .filter(name -> !known.contains(name))
            .map(
                name ->
                    sourceName
                        + ": There is no item '"
                        + name
                        + "' in the groups to be run."
                        + Names.closest(name, known).map(" Did you mean %s?"::formatted).orElse(""))
            .toList();
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
  }

  private void checkThereIsAValueToChange() throws InputException {
    List<ModelItem> items = chosen(today);
    long without = items.stream().filter(item -> value(item) == 0).count();
    String empty = column.header() + " is empty or 0 for ";
    if (without == items.size()) {
      throw new InputException(
          sourceName
              + ": "
              + empty
              + "every item to be varied, so a percentage of it changes nothing. Give values instead.");
    }
    if (without > 0) {
      notes.add(
          empty
              + without
              + " of "
              + items.size()
              + " items, which a change in percent leaves as they are.");
    }
  }

  private double value(ModelItem item) {
    return column.number(item).orElse(0);
  }

  /** An item that is replaced has no demand, so nothing of it is worth varying. */
  private List<ModelItem> chosen(List<ModelGroup> groups) {
    var replacements = Replacements.around(groups.get(0));
    return items(groups).stream()
        .filter(item -> !replacements.isReplaced(item))
        .filter(item -> itemNames.isEmpty() || itemNames.contains(composed(item.getName())))
        .toList();
  }

  private static List<ModelItem> items(Collection<ModelGroup> groups) {
    return groups.stream().flatMap(group -> group.getItems().stream()).toList();
  }

  private static List<ModelGroup> copyOf(List<ModelGroup> groups) {
    return Histories.copyOf(groups, Replacements.around(groups.get(0)))
        .getGroups()
        .subList(0, groups.size());
  }

  private static List<Group> problems(List<ModelGroup> groups, String source)
      throws InputException {
    var replacements = Replacements.around(groups.get(0));
    List<Group> problems = new ArrayList<>();
    for (ModelGroup group : groups) {
      problems.add(EngineGroups.of(group, replacements, source));
    }
    return problems;
  }

  /** One bad value is the same fault in every item, so one message a point is enough. */
  private static List<String> firstOf(List<String> messages) {
    return messages.size() < 2
        ? messages
        : List.of(messages.get(0) + " (And " + (messages.size() - 1) + " more at this value.)");
  }

  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}
