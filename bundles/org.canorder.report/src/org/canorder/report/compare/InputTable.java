package org.canorder.report.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.model.values.Adjustments;
import org.canorder.model.values.Column;
import org.canorder.model.values.GroupValues;
import org.canorder.report.DisplayTable;
import org.canorder.report.Numbers;

/** The inputs in which any number of runs differ, as far as those can affect a cost. */
final class InputTable {
  private static final String INCLUDED = "In the run";

  private final List<Map<String, ModelGroup>> groups;
  private final Numbers numbers;

  InputTable(List<StoredRun> runs, Numbers numbers) {
    groups = runs.stream().map(InputTable::groupsOf).toList();
    this.numbers = numbers;
  }

  DisplayTable table(List<String> headings) {
    var table = new SideBySide(headings, true);
    for (String group : namesIn(groups)) {
      List<Map<String, ModelItem>> items =
          groups.stream()
              .map(
                  ofRun ->
                      byName(
                          Stream.ofNullable(ofRun.get(group))
                              .flatMap(found -> found.getItems().stream()),
                          ModelItem::getName))
              .toList();
      table.add(run -> SideBySide.yesOrNo(groups.get(run).containsKey(group)), group, "", INCLUDED);
      addForecast(table, group);
      addCells(
          table,
          Column.Scope.GROUP,
          items.stream().map(ofRun -> ofRun.values().stream().findFirst()).toList(),
          group,
          "");
      for (String item : namesIn(items)) {
        // Where a whole group is lacking, its own row has said so.
        if (items.stream().anyMatch(ofRun -> !ofRun.isEmpty() && !ofRun.containsKey(item))) {
          table.add(
              run -> SideBySide.yesOrNo(items.get(run).containsKey(item)), group, item, INCLUDED);
        }
        addCells(
            table,
            Column.Scope.ITEM,
            items.stream().map(ofRun -> Optional.ofNullable(ofRun.get(item))).toList(),
            group,
            item);
      }
    }
    return table.table("Group", "Item", "Input");
  }

  private void addForecast(SideBySide table, String group) {
    List<Optional<ModelGroup>> inRuns =
        groups.stream().map(ofRun -> Optional.ofNullable(ofRun.get(group))).toList();
    Map<String, Function<ModelGroup, String>> rows = new LinkedHashMap<>();
    rows.put("Demand is forecast", found -> SideBySide.yesOrNo(found.isForecast()));
    rows.put("Adjustments", found -> numbers.count(Adjustments.in(found).size()));
    rows.forEach(
        (title, cell) -> {
          if (inRuns.stream().flatMap(Optional::stream).map(cell).distinct().count() > 1) {
            table.add(run -> inRuns.get(run).map(cell).orElse(SideBySide.ABSENT), group, "", title);
          }
        });
  }

  private void addCells(
      SideBySide table,
      Column.Scope scope,
      List<Optional<ModelItem>> inRuns,
      String group,
      String item) {
    for (Column column : Column.values()) {
      if (column.scope() == scope
          && column.affectsResults()
          && inRuns.stream()
                  .flatMap(Optional::stream)
                  .map(found -> value(column, found))
                  .distinct()
                  .count()
              > 1) {
        table.add(
            run -> inRuns.get(run).map(found -> cell(column, found)).orElse(SideBySide.ABSENT),
            group,
            item,
            column.title());
      }
    }
  }

  /** To state that customers wait, where that was assumed, changes nothing. */
  private static Optional<Object> value(Column column, ModelItem item) {
    return column == Column.UNMET_DEMAND
        ? Optional.of(GroupValues.unmetDemand(item.getGroup()))
        : column.get(item);
  }

  private String cell(Column column, ModelItem item) {
    OptionalDouble number = column.number(item);
    if (number.isEmpty()) {
      return column.get(item).isEmpty() ? "empty" : column.text(item);
    }
    return numbers.stated(column, number.getAsDouble());
  }

  private static Map<String, ModelGroup> groupsOf(StoredRun stored) {
    Set<String> run =
        stored.run().groups().stream().map(one -> one.group().name()).collect(Collectors.toSet());
    return byName(
        stored.inputs().getGroups().stream().filter(group -> run.contains(group.getName())),
        ModelGroup::getName);
  }

  private static <T> Map<String, T> byName(Stream<T> values, Function<T, String> name) {
    return values.collect(
        Collectors.toMap(name, value -> value, (first, second) -> first, LinkedHashMap::new));
  }

  private static List<String> namesIn(List<? extends Map<String, ?>> maps) {
    return maps.stream().flatMap(map -> map.keySet().stream()).distinct().toList();
  }
}
