package org.canorder.tables.policy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.Levels;
import org.canorder.core.Plan;
import org.canorder.core.Policy;
import org.canorder.core.input.InputException;
import org.canorder.model.values.ModelLimits;
import org.canorder.tables.Field;
import org.canorder.tables.Loaded;
import org.canorder.tables.Names;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.TableKind;
import org.canorder.tables.WrittenNumber;
import org.canorder.tables.columns.ColumnMap;
import org.canorder.tables.columns.HeldTable;
import org.canorder.tables.columns.ItemMatcher;
import org.canorder.tables.columns.ItemMatcher.Key;
import org.canorder.tables.columns.TableFindings;
import org.canorder.tables.write.Cell;

/**
 * Reads the levels of a policy table, which is a plan if it has dates. Min and max are s and S,
 * with c = s.
 */
public final class PolicyTables {

  private final HeldTable table;
  private final TableFindings findings;
  private final ItemMatcher matcher;
  private final Set<String> byQuantity = new LinkedHashSet<>();
  private final Map<Key, Item> items = new HashMap<>();
  private final Map<String, Group> groups = new HashMap<>();
  private final DatedLevels levels;
  private final ReviewColumn reviews;
  private final Set<String> aboveCap = new LinkedHashSet<>();
  private final Set<String> withoutGap = new LinkedHashSet<>();

  private PolicyTables(HeldTable table, List<Group> groups) {
    this.table = table;
    findings = table.findings();
    matcher = new ItemMatcher(table, groups);
    levels = new DatedLevels(table);
    reviews = new ReviewColumn(table);
    groups.forEach(group -> this.groups.put(group.name(), group));

    groups.forEach(group -> group.items().forEach(item -> items.put(Key.of(group, item), item)));
  }

  /**
   * Reads a plan for each of the groups. Without dates, it is {@linkplain Plan#isFixed fixed}.
   *
   * @return the plans by group name, in the order of the groups
   * @throws InputException with every fault of the table
   */
  public static Loaded<Map<String, Plan>> readPlans(
      Path file, ReadOptions options, List<Group> groups) throws InputException {
    HeldTable table = HeldTable.read(file, TableKind.POLICY, options, ItemMatcher.namesIn(groups));
    PolicyTables reading = new PolicyTables(table, groups);
    table
        .rows()
        .forEach(row -> reading.matcher.match(row).ifPresent(key -> reading.take(key, row)));
    groups.forEach(reading::requireItems);
    table.findings().refuseIfFaulty();
    reading.warn();

    Map<String, Plan> plans = new LinkedHashMap<>();
    groups.forEach(group -> plans.put(group.name(), reading.levels.planOf(group)));
    return table.loaded(Collections.unmodifiableMap(plans));
  }

  /** The same where levels cannot change by date: a policy for each of the groups. */
  public static Loaded<Map<String, Policy>> read(Path file, ReadOptions options, List<Group> groups)
      throws InputException {
    Loaded<Map<String, Plan>> plans = readPlans(file, options, groups);
    Map<String, Policy> policies = new LinkedHashMap<>();
    for (Map.Entry<String, Plan> entry : plans.value().entrySet()) {
      Plan plan = entry.getValue();
      if (!plan.isFixed()) {
        throw new InputException(
            file
                + " has levels for several dates, and only one set fits here. Keep the rows of one date.");
      }
      policies.put(entry.getKey(), plan.at(plan.start()));
    }
    return plans.then(new Loaded<>(Collections.unmodifiableMap(policies), List.of()));
  }

  /** What to write as an item's warning point: nothing, if it has none. */
  public static OptionalDouble warningPoint(Levels levels) {
    return levels.hasWarningPoint()
        ? OptionalDouble.of(levels.warningPoint())
        : OptionalDouble.empty();
  }

  /** What to write as a policy's review days: nothing, if it has none of its own. */
  public static OptionalDouble reviewDays(Group group, Policy policy) {
    return policy.reviewInterval() == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            ReviewColumn.tidy(group.under(policy).terms().reviewInterval() * Group.DAYS_A_YEAR));
  }

  private void take(Key key, Row row) {
    Optional<LocalDate> from = levels.admit(key, row);
    Item item = items.get(key);
    Optional<Levels> read = levels(row, item).flatMap(three -> withWarningPoint(three, row));
    if (read.filter(own -> own.orderUpTo() > item.terms().ceiling()).isPresent()) {
      aboveCap.add(Field.quote(item.name()));
    }
    from.ifPresent(
        date -> levels.put(key, date, row, read, reviews.read(groups.get(key.group()), date, row)));
  }

  private Optional<Levels> withWarningPoint(Levels three, Row row) {
    if (table.columns().get(row, Role.WARNING_POINT).isEmpty()) {
      return Optional.of(three);
    }
    Optional<Double> given = level(row, Role.WARNING_POINT);
    if (given.filter(point -> point < three.mustOrder() || point > three.orderUpTo()).isPresent()) {
      table.fault(
          row,
          Role.WARNING_POINT,
          "the warning point %s is not between the must-order point %s and the order-up-to level %s. Put it there, or leave the cell empty for none."
              .formatted(
                  Cell.number(given.get()).plain(),
                  Cell.number(three.mustOrder()).plain(),
                  Cell.number(three.orderUpTo()).plain()));
      return Optional.empty();
    }
    return given.map(three::withWarningPoint);
  }

  private Optional<Levels> levels(Row row, Item item) {
    boolean joins = table.columns().has(Role.CAN_ORDER);
    Optional<Double> must = level(row, Role.MUST_ORDER);
    Optional<Double> can = joins ? level(row, Role.CAN_ORDER) : must;
    Role top = topOf(row);
    if (top.equals(Role.ORDER_QUANTITY)) {
      byQuantity.add(Field.quote(item.name()));
    }
    Optional<Double> given = level(row, top);
    if (must.isEmpty() || can.isEmpty() || given.isEmpty()) {
      return Optional.empty();
    }
    double upTo = given.get() + (top.equals(Role.ORDER_UP_TO) ? 0 : must.get());
    if (Levels.areValid(must.get(), can.get(), upTo)) {
      return Optional.of(new Levels(must.get(), can.get(), upTo));
    }
    double below = upTo - item.resolution();
    if (!joins && must.get() == upTo && below < upTo) {
      withoutGap.add(Field.quote(item.name()));
      return Optional.of(new Levels(below, below, upTo));
    }
    String shown =
        (joins ? Stream.of(must.get(), can.get(), upTo) : Stream.of(must.get(), upTo))
            .map(value -> Cell.number(value).plain())
            .collect(Collectors.joining(", "));
    table.fault(
        row,
        must.get() > can.get() ? Role.CAN_ORDER : top,
        "the levels "
            + shown
            + " are out of order. "
            + (joins
                ? "Keep can_order between must_order and order_up_to, and order_up_to above must_order."
                : "Keep the maximum at or above the minimum."));
    return Optional.empty();
  }

  /** Other systems leave the maximum at 0 for an item that is ordered in a fixed quantity. */
  private Role topOf(Row row) {
    ColumnMap columns = table.columns();
    Predicate<Role> given = role -> !columns.get(row, role).text().matches("[0.,]*");
    return !columns.has(Role.ORDER_UP_TO)
            || !columns.hasOwnName(Role.ORDER_UP_TO)
                && !given.test(Role.ORDER_UP_TO)
                && given.test(Role.ORDER_QUANTITY)
        ? Role.ORDER_QUANTITY
        : Role.ORDER_UP_TO;
  }

  private Optional<Double> level(Row row, Role role) {
    Optional<Double> level = table.number(row, role, false).map(WrittenNumber::value);
    if (level.filter(value -> Math.abs(value) > ModelLimits.LARGEST_LEVEL).isPresent()) {
      table.fault(
          row,
          role,
          Field.quote(table.columns().get(row, role).text())
              + " is too large for a level. Check that it is in the right column.");
      return Optional.empty();
    }
    return level;
  }

  private void warn() {
    levels.warn();
    if (!matcher.strangers().isEmpty()) {
      findings.warn(
          "rows of other groups or items are ignored: " + Names.some(matcher.strangers()) + ".");
    }
    if (!byQuantity.isEmpty()) {
      findings.warn(
          "there is no maximum for %s, so the level to order up to is the minimum plus %s."
              .formatted(
                  Names.some(byQuantity), Field.quote(table.columns().label(Role.ORDER_QUANTITY))));
    }
    if (!aboveCap.isEmpty()) {
      findings.warn(
          "the order-up-to level of "
              + Names.some(aboveCap)
              + " is above the max_position, so orders stop short of it.");
    }
    if (!withoutGap.isEmpty()) {
      findings.warn(
          "minimum and maximum are equal for "
              + Names.some(withoutGap)
              + ", which is taken to mean an order after every sale.");
    }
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
