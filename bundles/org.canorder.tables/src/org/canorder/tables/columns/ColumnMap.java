package org.canorder.tables.columns;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.canorder.tables.Field;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.vocabulary.Headers;

/**
 * Which column of a table has which role.
 *
 * @param headers of all columns
 * @param positions the column of each role that has one, from 0
 * @param assigned the roles that the user has spoken of
 * @param standIn the column that names the item where its code is empty, or {@link #NONE}
 * @param periods of a history with an item a row: the columns that hold a period's total
 * @param items of a history with a date a row: the columns that hold an item's sales
 */
public record ColumnMap(
    Headers headers,
    Map<Role, Integer> positions,
    Set<Role> assigned,
    int standIn,
    List<Integer> periods,
    List<Integer> items) {
  /** Stands for no column. A row gives an empty field for it. */
  public static final int NONE = -1;

  /** Copies the collections, and keeps the order of the roles. */
  public ColumnMap {
    positions = Collections.unmodifiableMap(new LinkedHashMap<>(positions));
    assigned = Set.copyOf(assigned);
    periods = List.copyOf(periods);
    items = List.copyOf(items);
  }

  /** Whether a column has the role. */
  public boolean has(Role role) {
    return positions.containsKey(role);
  }

  /** The column of a role, or {@link #NONE}. */
  public int of(Role role) {
    return positions.getOrDefault(role, NONE);
  }

  /** The cell of a role; empty if no column has it. */
  public Field get(Row row, Role role) {
    return row.get(of(role));
  }

  /** The cell that names a row's item: its code, or else its name. */
  public Field item(Row row) {
    Field code = get(row, Role.ITEM);
    return code.isEmpty() ? row.get(standIn) : code;
  }

  /** The label of a role's column; empty if there is none. */
  public String label(Role role) {
    return has(role) ? headers.labels().get(of(role)) : "";
  }

  /** Whether a role's column bears the name that Canorder itself gives it. */
  public boolean hasOwnName(Role role) {
    return has(role) && headers.heading(of(role)).isOwnNameOf(role);
  }

  /** What a message calls a role's column. */
  public String nameOf(Role role) {
    return !has(role) || hasOwnName(role) ? role.id() : label(role);
  }

  /** The columns of the periods or of the items, if the table has either. */
  public List<Integer> spread() {
    return periods.isEmpty() ? items : periods;
  }

  /** The columns without a role. */
  public List<Integer> others() {
    return headers
        .columns()
        .filter(
            column ->
                !positions.containsValue(column)
                    && !periods.contains(column)
                    && !items.contains(column))
        .boxed()
        .toList();
  }

  /** Each column that is used, with its role unless that is its name. */
  public List<String> described() {
    return positions.keySet().stream()
        .map(role -> hasOwnName(role) ? label(role) : label(role) + " (as " + role.id() + ")")
        .toList();
  }
}
