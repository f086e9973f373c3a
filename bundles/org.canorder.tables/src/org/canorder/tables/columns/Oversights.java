package org.canorder.tables.columns;

import java.util.List;
import org.canorder.tables.Names;
import org.canorder.tables.Role;
import org.canorder.tables.TableKind;
import org.canorder.tables.UserOption;
import org.canorder.tables.vocabulary.Headers;
import org.canorder.tables.vocabulary.Vocabulary;
import org.canorder.tables.vocabulary.Vocabulary.Words;

/** Points out what a table says that bears on its figures, and that its roles would pass over. */
final class Oversights {
  private final RoleDraft draft;
  private final Headers headers;
  private final ColumnValues values;

  Oversights(RoleDraft draft) {
    this.draft = draft;
    headers = draft.headers();
    values = draft.values();
  }

  void check() {
    switch (draft.kind()) {
      case SALES -> {
        checkBaseQuantity();
        checkVariants();
      }
      case STOCK -> {
        checkPacks();
        checkLedger();
        checkOutstanding();
        checkHeldBack();
      }
      case POLICY -> checkPacks();
      case ITEMS, ADJUSTMENTS -> {
        // Each column that is not used gets its own warning.
      }
    }
  }

  private void checkBaseQuantity() {
    if (draft.has(Role.QUANTITY) && draft.has(Role.UNIT) && draft.isOpen(Role.QUANTITY)) {
      draft
          .free()
          .filter(
              column ->
                  Words.BASE_QUANTITY.has(headers.text(column))
                      || Words.BASE_QUANTITY.has(headers.heading(column).stem()))
          .filter(column -> !values.areEqual(column, draft.of(Role.QUANTITY)))
          .findFirst()
          .ifPresent(
              column ->
                  warn(
                      "%s is counted, but %s differs from it. If that is in the unit of your stock, give %s, and prices for that unit.",
                      headers.quoted(draft.of(Role.QUANTITY)),
                      headers.quoted(column),
                      draft.option(Role.QUANTITY, column)));
    }
  }

  private void checkVariants() {
    if (draft.has(Role.ITEM) && Words.PRODUCT_NAME.has(headers.text(draft.of(Role.ITEM)))) {
      draft
          .free()
          .filter(
              column ->
                  Words.VARIANT.has(headers.text(column))
                      && !values.determines(draft.of(Role.ITEM), column))
          .findFirst()
          .ifPresent(
              column ->
                  warn(
                      "items are known by %s, so their variants in %s are added up. To keep them apart, export their SKUs.",
                      headers.quoted(draft.of(Role.ITEM)), headers.quoted(column)));
    }
  }

  private void checkPacks() {
    List<String> packed =
        draft.kind().roles().stream()
            .filter(
                role ->
                    draft.has(role)
                        && draft.isOpen(role)
                        && role.content() == Role.Content.QUANTITIES)
            .map(draft::of)
            .filter(column -> headers.heading(column).words().stream().anyMatch(Words.PACK::has))
            .map(headers::quoted)
            .toList();
    if (!packed.isEmpty()) {
      warn(
          "the figures in %s are taken as they stand. If the model counts single pieces, export them in pieces.",
          Names.some(packed));
    }
  }

  private void checkLedger() {
    if (draft.has(Role.DATE) && draft.isOpen(Role.DATE)) {
      draft
          .free()
          .filter(
              column ->
                  Vocabulary.names(TableKind.SALES, Role.MOVEMENT, headers.text(column))
                      && headers.heading(column).words().size() > 1)
          .findFirst()
          .ifPresent(
              column ->
                  draft.refuse(
                      Role.DATE,
                      "going by %s, the rows are movements and not the stock. Export the balances or, if an item's rows add up to its stock, give %s."
                          .formatted(headers.quoted(column), draft.option(Role.DATE, ""))));
    }
  }

  private void checkOutstanding() {
    for (Role role : List.of(Role.ON_ORDER, Role.COMMITTED)) {
      if (draft.has(role) && draft.isOpen(role)) {
        draft
            .free()
            .filter(column -> Vocabulary.fits(TableKind.STOCK, role, headers.heading(column)))
            .filter(column -> values.hasUnits(column) && !values.areEqual(column, draft.of(role)))
            .forEach(
                column ->
                    warn(
                        "%s is not counted, as %s gives the %s. For the other, give %s.",
                        headers.quoted(column),
                        headers.quoted(draft.of(role)),
                        role.noun(),
                        draft.option(role, column)));
      }
    }
  }

  private void checkHeldBack() {
    for (int column : draft.free().toArray()) {
      List<String> held = values.kinds(column).stream().filter(Words.HELD_BACK::has).toList();
      if (!held.isEmpty()
          && draft.options().filters().stream()
              .noneMatch(filter -> Headers.isSame(filter.header(), headers.text(column)))) {
        warn(
            "rows count as stock though %s is %s. To leave them out, give %s.",
            headers.quoted(column),
            Names.some(held),
            draft
                .options()
                .names()
                .of(
                    UserOption.WHERE,
                    headers.labels().get(column) + "!=" + String.join(",", held)));
      }
    }
  }

  private void warn(String sentence, String... parts) {
    draft.findings().warn(String.format(sentence, (Object[]) parts));
  }
}
