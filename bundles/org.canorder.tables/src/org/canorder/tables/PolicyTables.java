package org.canorder.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.InputException;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;

/** Reads the levels of a policy table. */
public final class PolicyTables {
  private static final String GROUP = "group";
  private static final String ITEM = "item";
  private static final List<String> LEVELS = List.of("must_order", "can_order", "order_up_to");

  /** The headers of a policy table, in their usual order. */
  public static final List<String> HEADERS =
      Stream.concat(Stream.of(GROUP, ITEM), LEVELS.stream()).toList();

  private final HeldTable table;
  private final Findings findings;
  private final Map<String, List<Key>> keysByItem = new HashMap<>();
  private final Map<Key, Row> rows = new HashMap<>();
  private final Map<Key, Levels> levels = new HashMap<>();
  private final Set<String> strangers = new LinkedHashSet<>();

  private record Key(String group, String item) {
    static Key of(Group group, Item item) {
      return new Key(Field.clean(group.name()), Field.clean(item.name()));
    }
  }

  private PolicyTables(HeldTable table, List<Group> groups) {
    this.table = table;
    findings = table.findings();
    for (Group group : groups) {
      for (Item item : group.items()) {
        Key key = Key.of(group, item);
        keysByItem.computeIfAbsent(key.item(), name -> new ArrayList<>()).add(key);
      }
    }
  }

  /**
   * Reads a policy for each of the groups.
   *
   * @return the policies by group name, in the order of the groups
   * @throws InputException with every fault of the table
   */
  public static Loaded<Map<String, Policy>> read(Path file, ReadOptions options, List<Group> groups)
      throws InputException {
    HeldTable table = HeldTable.read(file, options, HEADERS, LEVELS);
    requireColumns(table);
    PolicyTables reading = new PolicyTables(table, groups);
    table.rows().forEach(reading::take);
    groups.forEach(reading::requireItems);
    table.findings().refuseIfFaulty();
    if (!reading.strangers.isEmpty()) {
      table
          .findings()
          .warn(
              "rows of other groups or items are ignored: "
                  + Findings.some(reading.strangers)
                  + ".");
    }
    Map<String, Policy> policies = new LinkedHashMap<>();
    for (Group group : groups) {
      policies.put(
          group.name(),
          Policy.of(group.size(), index -> reading.levels.get(Key.of(group, group.item(index)))));
    }
    return new Loaded<>(Collections.unmodifiableMap(policies), table.findings().warnings());
  }

  private static void requireColumns(HeldTable table) throws InputException {
    ColumnMap columns = table.columns();
    List<String> absent =
        HEADERS.stream().filter(column -> !GROUP.equals(column) && !columns.has(column)).toList();
    for (String column : absent) {
      table
          .findings()
          .fault(
              table.header(),
              "the column "
                  + column
                  + " is missing. A policy table has the columns "
                  + String.join(", ", HEADERS)
                  + ".");
    }
    if (!absent.isEmpty()) {
      table.findings().refuseIfFaulty();
    }
  }

  private void take(Row row) {
    String group = table.name(row, GROUP);
    String item = table.name(row, ITEM);
    List<Key> keys =
        keysByItem.getOrDefault(item, List.of()).stream()
            .filter(key -> group.isEmpty() || key.group().equals(group))
            .toList();
    if (keys.isEmpty()) {
      strangers.add(
          Field.quote(item)
              + (group.isEmpty() ? "" : " of " + Field.quote(group))
              + " in row "
              + row.number());
      return;
    }
    if (keys.size() > 1) {
      findings.fault(
          row,
          GROUP,
          Field.quote(item)
              + " is an item of several groups. Name the group in a column called group.");
      keys.forEach(key -> rows.putIfAbsent(key, row));
      return;
    }
    Row earlier = rows.putIfAbsent(keys.get(0), row);
    if (earlier != null) {
      findings.fault(
          row,
          ITEM,
          Field.quote(item)
              + " already has levels in row "
              + earlier.number()
              + ". Remove one of the rows.");
    }
    levels(row).ifPresent(read -> levels.put(keys.get(0), read));
  }

  private Optional<Levels> levels(Row row) {
    double[] values =
        LEVELS.stream()
            .flatMap(column -> table.number(row, column, false).stream())
            .mapToDouble(WrittenNumber::value)
            .toArray();
    if (values.length < LEVELS.size()) {
      return Optional.empty();
    }
    if (Levels.areValid(values[0], values[1], values[2])) {
      return Optional.of(new Levels(values[0], values[1], values[2]));
    }
    String shown =
        Arrays.stream(values)
            .mapToObj(value -> Cell.number(value).plain())
            .collect(Collectors.joining(", "));
    findings.fault(
        row,
        LEVELS.get(values[0] > values[1] ? 1 : 2),
        "the levels "
            + shown
            + " are out of order. Keep can_order between must_order and order_up_to, and order_up_to above must_order.");
    return Optional.empty();
  }

  private void requireItems(Group group) {
    List<Item> lacking =
        group.items().stream().filter(item -> !rows.containsKey(Key.of(group, item))).toList();
    String hint =
        strangers.isEmpty()
            ? ""
            : " The table has " + strangers.iterator().next() + ", which the model lacks.";
    if (lacking.size() == group.size() && group.size() > 1) {
      findings.fault(
          "there are no levels for the group "
              + Field.quote(group.name())
              + ". Add a row for each of its items."
              + hint);
      return;
    }
    for (Item item : lacking) {
      findings.fault(
          "there are no levels for the item "
              + Field.quote(item.name())
              + " of "
              + Field.quote(group.name())
              + ". Add a row for it."
              + hint);
    }
  }
}
