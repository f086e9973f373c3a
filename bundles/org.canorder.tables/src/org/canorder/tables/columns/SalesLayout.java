package org.canorder.tables.columns;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.tables.Role;
import org.canorder.tables.TableKind;
import org.canorder.tables.dates.DateColumn;
import org.canorder.tables.dates.PeriodHeaders;
import org.canorder.tables.vocabulary.Headers;
import org.canorder.tables.vocabulary.TotalLabels;
import org.canorder.tables.vocabulary.Vocabulary.Words;

/** Settles what the headers of a history leave open, by how its columns go together. */
final class SalesLayout {
  private static final Pattern QUARTER = Pattern.compile("(?i)(^|[^a-z])Q[1-4]");

  private final RoleDraft draft;
  private final Headers headers;
  private final ColumnValues values;

  SalesLayout(RoleDraft draft) {
    this.draft = draft;
    headers = draft.headers();
    values = draft.values();
  }

  void settle() {
    if (takesPeriods()) {
      return;
    }
    settleDates();
    if (draft.isWaived(Role.ITEM)) {
      draft.setItems(itemColumns(draft));
      Stream.of(Role.QUANTITY, Role.PRICE, Role.VALUE).forEach(draft::remove);
    }
    if (draft.has(Role.VALUE)
        && draft.has(Role.ORDER)
        && draft.isOpen(Role.VALUE)
        && values.isOncePer(draft.of(Role.VALUE), draft.of(Role.ORDER))) {
      // It is the total of the order, not of the line.
      draft.remove(Role.VALUE);
    }
    findByValues(Role.MOVEMENT, kinds -> has(kinds, Words.SALE) && has(kinds, Words.RECEIPT));
    findByValues(Role.STATUS, kinds -> kinds.size() > 1 && has(kinds, Words.CANCELLED));
  }

  /** The columns that would each hold an item's sales, if no column named the item. */
  static List<Integer> itemColumns(RoleDraft draft) {
    ColumnValues values = draft.values();
    return IntStream.concat(
            IntStream.of(draft.of(Role.QUANTITY)).filter(column -> column != ColumnMap.NONE),
            draft
                .free()
                .filter(
                    column ->
                        !MappedTable.isKnown(TableKind.SALES, draft.headers().heading(column))))
        .filter(
            column ->
                !draft.headers().text(column).isEmpty()
                    && !TotalLabels.isLabel(draft.headers().text(column)))
        .filter(
            column -> values.suitability(column, Role.QUANTITY) == ColumnValues.Suitability.SUITED)
        .sorted()
        .boxed()
        .toList();
  }

  private boolean takesPeriods() {
    boolean dated = draft.isSuited(Role.DATE) && !draft.isGuessed(Role.DATE);
    boolean counted =
        draft.has(Role.QUANTITY) || !draft.isOpen(Role.QUANTITY) || draft.isRefused(Role.QUANTITY);
    List<Integer> named =
        draft
            .free()
            .filter(column -> PeriodHeaders.isPeriod(headers.text(column)))
            .boxed()
            .toList();
    // The latest period alone, as in a weekly export.
    boolean single =
        named.size() == 1
            && !counted
            && DateColumn.detecting().isDate(headers.text(named.get(0)))
            && !draft.has(Role.DATE)
            && draft.free().noneMatch(values::isPlainlyDates);
    if (named.size() < 2 && !single || dated && counted) {
      return false;
    }
    List<Integer> shorter =
        named.stream().filter(column -> !QUARTER.matcher(headers.text(column)).find()).toList();
    // Between months, quarters are their totals.
    draft.setPeriods(shorter.size() > 1 ? shorter : named);
    // Beside periods, these could only be totals and the like.
    Stream.of(Role.DATE, Role.YEAR, Role.QUANTITY, Role.VALUE, Role.MOVEMENT, Role.ORDER, Role.LINE)
        .forEach(draft::remove);
    if (!draft.has(Role.ITEM) && draft.free().anyMatch(column -> column == 0)) {
      draft.put(Role.ITEM, 0);
    }
    return true;
  }

  /** A month beside its year, or the only column of dates. */
  private void settleDates() {
    if (draft.isOpen(Role.YEAR)
        && (!draft.has(Role.DATE)
            || values.suitability(draft.of(Role.DATE), Role.DATE)
                != ColumnValues.Suitability.UNSUITED)) {
      draft.remove(Role.YEAR);
    }
    int[] dates = draft.free().filter(values::isPlainlyDates).limit(2).toArray();
    boolean wanting = !draft.has(Role.DATE) || !values.hasAny(draft.of(Role.DATE), Role.DATE);
    if (wanting && draft.isOpen(Role.DATE) && !draft.isRefused(Role.DATE) && dates.length == 1) {
      draft.guess(Role.DATE, dates[0], "its values");
      draft.remove(Role.YEAR);
    }
  }

  /**
   * Whatever its header, such a column would else let receipts or cancelled lines pass for sales.
   */
  private void findByValues(Role role, Predicate<List<String>> tells) {
    if (draft.isOpen(role)
        && !(draft.has(role)
            && (role.equals(Role.STATUS) || tells.test(values.kinds(draft.of(role)))))) {
      draft
          .free()
          .filter(column -> tells.test(values.kinds(column)))
          .findFirst()
          .ifPresent(column -> draft.guess(role, column, "its values"));
    }
  }

  /** Numbers and single letters mean something only under a header that says so. */
  private static boolean has(List<String> kinds, Words list) {
    return kinds.stream()
        .anyMatch(kind -> kind.chars().filter(Character::isLetter).count() > 1 && list.has(kind));
  }
}
