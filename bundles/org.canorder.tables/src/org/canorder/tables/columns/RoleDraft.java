package org.canorder.tables.columns;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.TableKind;
import org.canorder.tables.UserOption;
import org.canorder.tables.vocabulary.Headers;
import org.canorder.tables.vocabulary.Vocabulary;

/** The roles of one table's columns, while they are being worked out. */
final class RoleDraft {
  private final TableKind kind;
  private final Headers headers;
  private final ColumnValues values;
  private final ReadOptions options;
  private final TableFindings findings;
  private final Map<Role, Integer> positions = new HashMap<>();
  private final Map<Role, String> doubts = new LinkedHashMap<>();
  private final Set<Role> refused = new HashSet<>();
  private List<Integer> periods = List.of();
  private List<Integer> items = List.of();

  RoleDraft(
      TableKind kind,
      Headers headers,
      List<Row> rows,
      ReadOptions options,
      TableFindings findings) {
    this.kind = kind;
    this.headers = headers;
    this.options = options;
    this.findings = findings;
    values = new ColumnValues(rows);
  }

  TableKind kind() {
    return kind;
  }

  Headers headers() {
    return headers;
  }

  ColumnValues values() {
    return values;
  }

  ReadOptions options() {
    return options;
  }

  TableFindings findings() {
    return findings;
  }

  boolean has(Role role) {
    return positions.containsKey(role);
  }

  int of(Role role) {
    return positions.getOrDefault(role, ColumnMap.NONE);
  }

  /** Whether a role has a column whose values suit it. */
  boolean isSuited(Role role) {
    return has(role) && values.suitability(of(role), role) == ColumnValues.Suitability.SUITED;
  }

  /** Whether a role's column bears the name that Canorder itself gives it. */
  boolean hasOwnName(Role role) {
    return has(role) && headers.heading(of(role)).isOwnNameOf(role);
  }

  /** Whether the user has left a role to us. A line's value that they name also gives the price. */
  boolean isOpen(Role role) {
    return !options.columns().containsKey(role) && !(role.equals(Role.PRICE) && has(Role.VALUE));
  }

  /** Whether the user has said that no column has a role. */
  boolean isWaived(Role role) {
    return "".equals(options.columns().get(role));
  }

  boolean isGuessed(Role role) {
    return doubts.containsKey(role);
  }

  boolean isRefused(Role role) {
    return refused.contains(role);
  }

  /** Whether the quantities stand in a column for each period, or for each item. */
  boolean isWide() {
    return !periods.isEmpty() || !items.isEmpty();
  }

  /** The columns without a role so far. */
  IntStream free() {
    Set<Integer> taken = new HashSet<>(positions.values());
    taken.addAll(periods);
    taken.addAll(items);
    return headers.columns().filter(column -> !taken.contains(column));
  }

  void put(Role role, int column) {
    positions.put(role, column);
  }

  /** The same for a choice that the user is to be told of, with what it rests on. */
  void guess(Role role, int column, String evidence) {
    put(role, column);
    doubts.put(role, evidence);
  }

  void remove(Role role) {
    positions.remove(role);
    doubts.remove(role);
  }

  void setPeriods(List<Integer> columns) {
    periods = columns;
  }

  void setItems(List<Integer> columns) {
    items = columns;
  }

  /** Records why no column can be given a role. */
  void refuse(Role role, String message) {
    refused.add(role);
    findings.fault(headers.row(), message);
  }

  /** The option that gives a column a role. */
  String option(Role role, int column) {
    return option(role, headers.labels().get(column));
  }

  String option(Role role, String header) {
    return options.names().of(UserOption.COLUMN, role.id() + "=" + header);
  }

  /** Warns of the guesses, and gives the roles as they stand. */
  ColumnMap finish() {
    doubts.forEach(
        (role, evidence) ->
            findings.warn(
                "going by %s, %s is taken for the %s. If it is not, name another column with %s."
                    .formatted(
                        evidence, headers.quoted(of(role)), role.noun(), option(role, "HEADER"))));
    Map<Role, Integer> ordered = new LinkedHashMap<>();
    kind.roles().stream().filter(this::has).forEach(role -> ordered.put(role, of(role)));
    return new ColumnMap(headers, ordered, options.columns().keySet(), standIn(), periods, items);
  }

  private int standIn() {
    if (!has(Role.ITEM) || hasOwnName(Role.ITEM) || !isOpen(Role.ITEM)) {
      return ColumnMap.NONE;
    }
    return headers
        .columns()
        .filter(
            column ->
                column != of(Role.ITEM) && Vocabulary.Words.PRODUCT_NAME.has(headers.text(column)))
        .filter(column -> !values.isNumeric(column))
        .findFirst()
        .orElse(ColumnMap.NONE);
  }
}
