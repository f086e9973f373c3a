package org.canorder.tables.columns;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.TableKind;
import org.canorder.tables.columns.ColumnCandidates.Candidate;
import org.canorder.tables.vocabulary.Headers;

/** Gives the columns of one table their roles: as the user says, then by header and values. */
final class RoleFinder {
  private final RoleDraft draft;
  private final TableKind kind;
  private final Headers headers;
  private final ColumnValues values;
  private final ColumnCandidates candidates;
  private final Set<String> knownItems;

  private RoleFinder(RoleDraft draft, Set<String> knownItems) {
    this.draft = draft;
    this.knownItems = knownItems;
    kind = draft.kind();
    headers = draft.headers();
    values = draft.values();
    candidates = new ColumnCandidates(kind, headers, values);
  }

  /**
   * The roles, with their faults and doubts in the findings. The known items are {@link
   * Names#plain}.
   */
  static ColumnMap find(RoleDraft draft, Set<String> knownItems) {
    return new RoleFinder(draft, knownItems).find();
  }

  private ColumnMap find() {
    kind.roles().stream().filter(draft.options().columns()::containsKey).forEach(this::assign);
    for (Role role : kind.roles()) {
      if (draft.isOpen(role)) {
        recognise(role);
      }
    }
    var questions = new RoleQuestions(draft, candidates);
    if (kind == TableKind.SALES) {
      new SalesLayout(draft).settle();
    } else {
      questions.askOfMisspellings();
    }
    questions.askForNeeds();
    new Oversights(draft).check();
    return draft.finish();
  }

  private void assign(Role role) {
    String typed = draft.options().columns().get(role);
    OptionalInt column = headers.find(typed);
    if (column.isPresent()) {
      draft.put(role, column.getAsInt());
    } else if (!typed.isEmpty()) {
      draft.refuse(
          role,
          "there is no column %s for the %s. %s"
              .formatted(Field.quote(typed), role.noun(), headers.suggestion(typed)));
    }
  }

  private void recognise(Role role) {
    boolean isItem = role.equals(Role.ITEM);
    var lookalikes = new Lookalikes(draft);
    List<Candidate> ranked =
        (isItem ? candidates.ofItem(draft.free(), knownItems) : candidates.of(role, draft.free()))
            .stream().filter(one -> lookalikes.mayTake(role, one.column())).toList();
    if (isItem
        && !knownItems.isEmpty()
        && (ranked.isEmpty() || !holdsKnownItems(role, ranked.get(0)))) {
      OptionalInt holding =
          candidates.holding(
              draft.free(), knownItems, ranked.isEmpty() ? 0 : knownItems.size() / 2);
      if (holding.isPresent()) {
        draft.put(role, holding.getAsInt());
        return;
      }
    }
    if (ranked.isEmpty()) {
      return;
    }
    Candidate best = ranked.get(0);
    List<Integer> tied = ranked.stream().filter(best::tiesWith).map(Candidate::column).toList();
    if (tied.size() > 1 && !settlesTie(role, best, tied)) {
      return;
    }
    if (best.isNamed() || !isDecisive(role) || holdsKnownItems(role, best)) {
      draft.put(role, best.column());
    } else {
      draft.guess(role, best.column(), "its header");
    }
  }

  /** Whether the first of some equally good columns is taken. */
  private boolean settlesTie(Role role, Candidate best, List<Integer> tied) {
    if (kind != TableKind.SALES
        && headers.heading(best.column()).key().equals(Names.key(role.id()))) {
      draft
          .findings()
          .fault(
              headers.row(),
              role.id(),
              "columns %s and %s both have this name. Remove one, or choose with %s."
                  .formatted(
                      Row.letters(tied.get(0)),
                      Row.letters(tied.get(1)),
                      draft.option(role, tied.get(0))));
      return true;
    }
    if (!isDecisive(role)
        || tied.stream().allMatch(column -> values.areEqual(column, best.column()))
        || holdsKnownItems(role, best)) {
      return true;
    }
    List<String> shown =
        tied.stream()
            .map(
                column -> headers.quoted(column) + " (" + Field.quote(values.example(column)) + ")")
            .toList();
    draft.refuse(
        role,
        "%s could hold the %s. Choose one, as with %s."
            .formatted(
                tied.size() == 2
                    ? "both " + String.join(" and ", shown)
                    : "each of " + Names.some(shown),
                role.noun(),
                draft.option(role, best.column())));
    return false;
  }

  private boolean holdsKnownItems(Role role, Candidate candidate) {
    return role.equals(Role.ITEM) && values.found(candidate.column(), knownItems) > 0;
  }

  /** Whether a wrong column would change figures, and not just a label or a warning. */
  private boolean isDecisive(Role role) {
    return kind.requires(role)
        || role.content() == Role.Content.QUANTITIES
        || kind == TableKind.ITEMS && role.content().isNumeric();
  }
}
