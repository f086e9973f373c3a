package org.canorder.tables.columns;

import java.util.List;
import java.util.stream.Collectors;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.TableKind;
import org.canorder.tables.UserOption;
import org.canorder.tables.vocabulary.Headers;
import org.canorder.tables.vocabulary.Heading;

/**
 * Asks for the columns that a table needs and that were not found, with the option that answers.
 */
final class RoleQuestions {
  private static final int LIKELIEST_SHOWN = 4;

  private final RoleDraft draft;
  private final Headers headers;
  private final ColumnCandidates candidates;

  RoleQuestions(RoleDraft draft, ColumnCandidates candidates) {
    this.draft = draft;
    this.candidates = candidates;
    headers = draft.headers();
  }

  /** Only in a table that uses Canorder's own names: another system's headers are not misspelt. */
  void askOfMisspellings() {
    if (draft.has(Role.ITEM) && !draft.hasOwnName(Role.ITEM)) {
      return;
    }
    TableKind kind = draft.kind();
    for (int column : draft.free().toArray()) {
      Heading heading = headers.heading(column);
      // A short name such as lot or unit is a slip away from too many words.
      List<String> absent =
          kind.roles().stream()
              .filter(role -> !draft.has(role) && draft.isOpen(role))
              .map(Role::id)
              .filter(id -> kind == TableKind.ITEMS || id.length() > Role.GROUP.id().length())
              .toList();
      if (!MappedTable.isKnown(kind, heading)) {
        Names.closest(heading.key(), absent)
            .or(() -> Names.closest(heading.stem(), absent))
            .flatMap(kind::role)
            .ifPresent(role -> misspelt(column, role));
      }
    }
  }

  void askForNeeds() {
    List<Role> unmet =
        draft.kind().needs().stream().filter(this::isUnmet).map(need -> need.get(0)).toList();
    if (unmet.equals(List.of(Role.ITEM, Role.QUANTITY)) && mayHaveAnItemAColumn()) {
      draft.refuse(
          Role.ITEM,
          "no column is known to hold the item or the quantity. If each of %s is an item, give %s; or else name both, with %s and %s."
              .formatted(
                  Names.some(SalesLayout.itemColumns(draft).stream().map(headers::quoted).toList()),
                  draft.option(Role.ITEM, ""),
                  draft.option(Role.ITEM, "HEADER"),
                  draft.option(Role.QUANTITY, "HEADER")));
    } else {
      unmet.forEach(this::ask);
    }
  }

  private boolean mayHaveAnItemAColumn() {
    int numeric = SalesLayout.itemColumns(draft).size();
    return numeric > 1 && 2 * numeric > draft.free().count();
  }

  private void misspelt(int column, Role role) {
    draft
        .findings()
        .fault(
            headers.row(),
            "column " + Row.letters(column),
            "%s is not a known column. Did you mean %s? Say so with %s, or else give %s."
                .formatted(
                    headers.quoted(column),
                    role.id(),
                    draft.option(role, column),
                    draft.option(role, "")));
    // Read as meant, so that its faults are listed now and it is not missed in every row.
    draft.put(role, column);
  }

  private boolean isUnmet(List<Role> need) {
    boolean waived =
        need.contains(Role.QUANTITY) && (draft.isWide() || draft.isWaived(Role.QUANTITY))
            || need.contains(Role.ITEM) && draft.isWide() && draft.isWaived(Role.ITEM)
            || need.contains(Role.DATE) && draft.isWide() && !draft.isWaived(Role.ITEM);
    return !waived && need.stream().noneMatch(role -> draft.has(role) || draft.isRefused(role));
  }

  private void ask(Role role) {
    List<Integer> likely =
        candidates.likeliest(role, draft.free()).stream().limit(LIKELIEST_SHOWN).toList();
    String way =
        likely.isEmpty()
            ? "None looks like it. Name one with %s, or export the table with one."
                .formatted(draft.option(role, "HEADER"))
            : "The likeliest: %s. Name it, as with %s."
                .formatted(
                    likely.stream()
                        .map(
                            column ->
                                headers.quoted(column)
                                    + " ("
                                    + Field.quote(draft.values().example(column))
                                    + ")")
                        .collect(Collectors.joining(", ")),
                    draft.option(role, likely.get(0)));
    String single =
        role.equals(Role.QUANTITY)
            ? " If each line is one unit, give " + draft.option(role, "") + "."
            : "";
    String split =
        headers.labels().size() == 1
            ? " If the file has several columns, name the sign between them with "
                + draft.options().names().of(UserOption.DELIMITER)
                + "."
            : "";
    String all =
        likely.isEmpty() || draft.free().count() > likely.size() ? " " + headers.listed() : "";
    draft.refuse(
        role, "no column is known to hold the " + role.noun() + ". " + way + single + split + all);
  }
}
