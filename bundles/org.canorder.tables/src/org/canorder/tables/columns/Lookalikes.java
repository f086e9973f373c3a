package org.canorder.tables.columns;

import java.util.Set;
import java.util.regex.Pattern;
import org.canorder.model.values.Column;
import org.canorder.tables.Role;
import org.canorder.tables.TableKind;
import org.canorder.tables.vocabulary.Headers;
import org.canorder.tables.vocabulary.Vocabulary;

/** Tells the columns that are named like a role from those that have it. */
final class Lookalikes {
  /**
   * Beside Canorder's own cost columns, these would change the results of a table that is complete.
   */
  private static final Set<Role> UNASKED =
      Set.of(Role.GROUP, Role.of(Column.PACK_SIZE), Role.of(Column.MIN_ORDER_QUANTITY));

  /** A table with more unused columns is another system's export, and was not made for us. */
  private static final int FEW_COLUMNS = 2;

  /** As in "1× Peg, 2× Hook". */
  private static final Pattern ORDER_CONTENTS = Pattern.compile("(?s)\\d+ ?× \\D.*");

  private final RoleDraft draft;
  private final Headers headers;
  private final ColumnValues values;

  Lookalikes(RoleDraft draft) {
    this.draft = draft;
    headers = draft.headers();
    values = draft.values();
  }

  /** Whether a column whose header fits a role may have it. */
  boolean mayTake(Role role, int column) {
    if (draft.kind() != TableKind.ITEMS
        && draft.kind() != TableKind.SALES
        && role.content() == Role.Content.QUANTITIES
        && Vocabulary.Words.TIME.has(headers.heading(column).note())) {
      // Such as "Min (days)", which is no number of units.
      return role.equals(Role.REVIEW_DAYS) && headers.heading(column).words().contains("days");
    }
    return switch (draft.kind()) {
      case STOCK -> !role.equals(Role.POSITION) || isStockPosition(column);
      case SALES -> mayTakeInSales(role, column);
      case ITEMS ->
          headers.heading(column).isOwnNameOf(role)
              ? !isSellingPrice(role, column)
              : mayTakeInItems(role);
      case POLICY, ADJUSTMENTS -> true;
    };
  }

  /** Shops and order lists call a row's place in the list its position. */
  private boolean isStockPosition(int column) {
    boolean hasParts = draft.isSuited(Role.ON_HAND) || draft.isSuited(Role.AVAILABLE);
    long others =
        draft
            .free()
            .filter(other -> other != column && !headers.heading(other).isOwnNameOf(Role.GROUP))
            .count();
    if (hasParts && !values.hasAny(column, Role.POSITION)) {
      // Such as the place on the shelf.
      return false;
    }
    if (values.countsRows(column)) {
      return others == 0 && !hasParts
          || draft.has(Role.ON_HAND) && values.areEqual(column, draft.of(Role.ON_HAND))
          || passOver(column, "only numbers the rows");
    }
    boolean foreign =
        !draft.hasOwnName(Role.ITEM)
            && others > FEW_COLUMNS
            && headers.heading(column).isOwnNameOf(Role.POSITION);
    return !foreign
        || hasParts && draft.has(Role.ON_ORDER)
        || passOver(column, "may be a row's place in the list");
  }

  private boolean passOver(int column, String why) {
    draft
        .findings()
        .warn(
            "%s %s, and is not taken for the stock position. If it is that, give %s."
                .formatted(headers.quoted(column), why, draft.option(Role.POSITION, column)));
    return false;
  }

  private boolean mayTakeInSales(Role role, int column) {
    if (role.equals(Role.LINE)) {
      // An id that several items share is an order's.
      return headers
          .columns()
          .filter(
              other ->
                  other == draft.of(Role.ITEM) || Vocabulary.Words.VARIANT.has(headers.text(other)))
          .allMatch(other -> values.determines(column, other));
    }
    if (role.equals(Role.ITEM) && values.mostly(column, ORDER_CONTENTS)) {
      draft.refuse(
          role,
          headers.quoted(column)
              + " lists all that an order held. Export the orders with a line for each item.");
      return false;
    }
    if (role.equals(Role.DESCRIPTION) && "name".equals(headers.heading(column).key())) {
      // Beside the product's name, it is the order's or the customer's.
      return headers
          .columns()
          .noneMatch(
              other ->
                  Vocabulary.Words.PRODUCT_NAME.has(headers.text(other))
                      && headers.heading(other).words().contains("name"));
    }
    return true;
  }

  /** Another system's "Unit Price" beside its "Unit Cost". */
  private boolean isSellingPrice(Role role, int column) {
    return role.equals(Role.of(Column.UNIT_PRICE))
        && !role.id().equals(headers.text(column))
        && draft
            .free()
            .anyMatch(
                other ->
                    !headers.heading(other).isOwnNameOf(role)
                        && Vocabulary.names(TableKind.ITEMS, role, headers.text(other))
                        && values.hasUnits(other));
  }

  private boolean mayTakeInItems(Role role) {
    if (role.equals(Role.PRICE_PER)) {
      return draft.has(Role.of(Column.UNIT_PRICE));
    }
    return !(UNASKED.contains(role)
            && (hasOwn(Column.GROUP_ORDER_COST) || hasOwn(Column.ITEM_ORDER_COST)))
        && !(role.equals(Role.of(Column.LEAD_TIME_DAYS)) && hasOwn(Column.LEAD_TIME_YEARS));
  }

  private boolean hasOwn(Column wanted) {
    return headers
        .columns()
        .anyMatch(column -> headers.heading(column).isOwnNameOf(Role.of(wanted)));
  }
}
