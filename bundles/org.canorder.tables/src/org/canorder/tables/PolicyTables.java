package org.canorder.tables;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.input.InputException;
import org.canorder.model.Limits;
import org.canorder.tables.ItemMatcher.Key;

/** Reads the levels of a policy table. */
public final class PolicyTables {
  private static final List<String> LEVELS = List.of("must_order", "can_order", "order_up_to");

  /** The headers of a policy table, in their usual order. */
  public static final List<String> HEADERS =
      Stream.concat(Stream.of(ItemMatcher.GROUP, ItemMatcher.ITEM), LEVELS.stream()).toList();

  private final HeldTable table;
  private final Findings findings;
  private final ItemMatcher matcher;
  private final Map<Key, Levels> levels = new HashMap<>();

  private PolicyTables(HeldTable table, List<Group> groups) {
    this.table = table;
    findings = table.findings();
    matcher = new ItemMatcher(table, groups, "levels", "Remove one of the rows.");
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
    List<String> strangers = reading.matcher.strangers();
    if (!strangers.isEmpty()) {
      table
          .findings()
          .warn("rows of other groups or items are ignored: " + Findings.some(strangers) + ".");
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
        HEADERS.stream()
            .filter(column -> !ItemMatcher.GROUP.equals(column) && !columns.has(column))
            .toList();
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
    matcher.match(row).ifPresent(key -> levels(row).ifPresent(read -> levels.put(key, read)));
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
    for (int level = 0; level < values.length; level++) {
      if (Math.abs(values[level]) > Limits.LARGEST_LEVEL) {
        String column = LEVELS.get(level);
        findings.fault(
            row,
            column,
            Field.quote(table.columns().get(row, column).text())
                + " is too large for a level. Check that it is in the right column.");
        return Optional.empty();
      }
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
    List<Item> lacking = matcher.lacking(group);
    if (lacking.isEmpty()) {
      return;
    }
    String hint =
        matcher.strangers().stream()
            .findFirst()
            .map(row -> " The table has " + row + ", which the model lacks.")
            .orElse("");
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
