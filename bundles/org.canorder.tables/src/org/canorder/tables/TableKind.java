package org.canorder.tables;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.model.values.Column;

/** What a table is read for, and so which roles its columns can have. */
public enum TableKind {
  /** A sales history. */
  SALES(
      List.of(
          Role.DATE,
          Role.ITEM,
          Role.QUANTITY,
          Role.GROUP,
          Role.PRICE,
          Role.VALUE,
          Role.DESCRIPTION,
          Role.STATUS,
          Role.CANCELLED,
          Role.MOVEMENT,
          Role.LOCATION,
          Role.UNIT,
          Role.CURRENCY,
          Role.LINE,
          Role.ORDER,
          Role.YEAR),
      List.of(List.of(Role.DATE), List.of(Role.ITEM), List.of(Role.QUANTITY))),
  /** Today's stock. */
  STOCK(
      List.of(
          Role.ITEM,
          Role.ON_HAND,
          Role.ON_ORDER,
          Role.COMMITTED,
          Role.BACKORDERS,
          Role.AVAILABLE,
          Role.UNAVAILABLE,
          Role.IN_PRODUCTION,
          Role.FOR_PRODUCTION,
          Role.POSITION,
          Role.GROUP,
          Role.LOCATION,
          Role.LOT,
          Role.UNIT,
          Role.DATE),
      List.of(List.of(Role.ITEM), List.of(Role.ON_HAND, Role.AVAILABLE, Role.POSITION))),
  /** The levels of each item. */
  POLICY(
      List.of(
          Role.ITEM,
          Role.MUST_ORDER,
          Role.CAN_ORDER,
          Role.ORDER_UP_TO,
          Role.ORDER_QUANTITY,
          Role.GROUP,
          Role.FROM,
          Role.WARNING_POINT,
          Role.REVIEW_DAYS),
      List.of(
          List.of(Role.ITEM),
          List.of(Role.MUST_ORDER),
          List.of(Role.ORDER_UP_TO, Role.ORDER_QUANTITY))),
  /** A model, or some of its columns. */
  ITEMS(
      Stream.of(
              Stream.of(Role.ITEM),
              Stream.of(Column.values()).map(Role::of),
              Stream.of(Role.PRICE_PER))
          .flatMap(some -> some)
          .distinct()
          .toList(),
      List.of(List.of(Role.ITEM))),
  /** What the analyst knows about some days. */
  ADJUSTMENTS(
      List.of(
          Role.FROM,
          Role.UNTIL,
          Role.ITEM,
          Role.GROUP,
          Role.FACTOR,
          Role.FORECAST,
          Role.QUANTITY,
          Role.IGNORE,
          Role.KIND,
          Role.AMOUNT,
          Role.NOTE),
      List.of(
          List.of(Role.FROM),
          List.of(Role.FACTOR, Role.QUANTITY, Role.FORECAST, Role.IGNORE, Role.KIND)));

  private final List<Role> roles;
  private final List<List<Role>> needs;

  TableKind(List<Role> roles, List<List<Role>> needs) {
    this.roles = roles;
    this.needs = needs;
  }

  /** As {@code headers.txt} and saved choices name it. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** All roles, in the order in which they choose among the columns. */
  public List<Role> roles() {
    return roles;
  }

  /** The role with this id. */
  public Optional<Role> role(String id) {
    return roles.stream().filter(role -> role.id().equals(id)).findFirst();
  }

  /** Whether a role is the usual way to meet one of the table's needs. */
  public boolean requires(Role role) {
    return needs.stream().anyMatch(need -> need.get(0).equals(role));
  }

  /** The table cannot be read without one role of each list. */
  public List<List<Role>> needs() {
    return needs;
  }
}
