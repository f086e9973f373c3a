package org.canorder.tables.columns;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.canorder.tables.Role;
import org.canorder.tables.TableKind;
import org.canorder.tables.vocabulary.Headers;
import org.canorder.tables.vocabulary.Vocabulary;

/** Ranks the columns that could have a role, by their headers and their values. */
final class ColumnCandidates {
  /** Past these, columns are only looked at for their headers. */
  private static final int COLUMNS_SEARCHED = 300;

  private final TableKind kind;
  private final Headers headers;
  private final ColumnValues values;

  /** A column whose header fits a role. */
  record Candidate(int column, Vocabulary.Match match, ColumnValues.Suitability suitability) {
    boolean isSuited() {
      return suitability == ColumnValues.Suitability.SUITED;
    }

    boolean isNamed() {
      return match.certainty() == Vocabulary.Certainty.NAMED;
    }

    boolean tiesWith(Candidate other) {
      return match.equals(other.match) && suitability == other.suitability;
    }
  }

  ColumnCandidates(TableKind kind, Headers headers, ColumnValues values) {
    this.kind = kind;
    this.headers = headers;
    this.values = values;
  }

  /** Those among some columns, the best first. */
  List<Candidate> of(Role role, IntStream free) {
    return free.boxed()
        .flatMap(
            column ->
                Vocabulary.match(kind, role, headers.heading(column))
                    .map(match -> new Candidate(column, match, values.suitability(column, role)))
                    .stream())
        .filter(candidate -> isCredible(role, candidate))
        .sorted(
            Comparator.comparing(Candidate::suitability)
                .thenComparingInt(candidate -> candidate.match().rank()))
        .toList();
  }

  /** The same for the item: one that holds the known names comes first, and a line number last. */
  List<Candidate> ofItem(IntStream free, Set<String> known) {
    List<Candidate> ranked = of(Role.ITEM, free);
    Map<Integer, Long> found =
        ranked.stream()
            .collect(Collectors.toMap(Candidate::column, one -> values.found(one.column(), known)));
    long most = found.values().stream().max(Long::compare).orElse(0L);
    return ranked.stream()
        .sorted(
            Comparator.<Candidate, Boolean>comparing(one -> 2 * found.get(one.column()) < most)
                .thenComparing(Candidate::suitability)
                .thenComparing(one -> numbersLines(one, ranked)))
        .toList();
  }

  /**
   * The column that holds most of the known names, whatever its header, if it holds more than
   * another.
   */
  OptionalInt holding(IntStream free, Set<String> known, long beyond) {
    return free
        .limit(COLUMNS_SEARCHED)
        .filter(column -> !values.countsRows(column) && isNamedForNothingElse(column, Role.ITEM))
        .filter(column -> values.found(column, known) > beyond)
        .boxed()
        .max(Comparator.comparingLong(column -> values.found(column, known)))
        .stream()
        .mapToInt(column -> column)
        .findFirst();
  }

  /** The columns whose values would suit a role, the likeliest first. */
  List<Integer> likeliest(Role role, IntStream free) {
    return free.limit(COLUMNS_SEARCHED)
        .filter(
            column ->
                values.suitability(column, role) == ColumnValues.Suitability.SUITED
                    && !isUnlike(column, role))
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(column -> !isNamedForNothingElse(column, role))
                .thenComparing(values::countsRows)
                .thenComparing(values::isConstant)
                .thenComparing(column -> !values.isWhole(column)))
        .toList();
  }

  private boolean isUnlike(int column, Role role) {
    List<String> words = headers.heading(column).words();
    return switch (role.content()) {
      case DATES -> !values.isPlainlyDates(column);
      case TEXT, WORDS ->
          values.isPlainlyDates(column)
              || values.isSparse(column)
              || values.isMoney(column)
              || words.stream().anyMatch(Vocabulary.Words.NO_ITEM::has);
      case NUMBERS, QUANTITIES -> words.stream().anyMatch(Vocabulary.Words.NO_QUANTITY::has);
    };
  }

  private boolean numbersLines(Candidate one, List<Candidate> all) {
    return kind == TableKind.SALES
        && !headers.heading(one.column()).words().contains("sku")
        && all.stream()
            .anyMatch(
                rival ->
                    !rival.equals(one)
                        && rival.isSuited()
                        && (values.numbersLines(one.column(), rival.column())
                            || isSapLine(one, rival)));
  }

  /** Beside its "Material", SAP's "Item" is the line of a document. */
  private boolean isSapLine(Candidate one, Candidate rival) {
    return "item".equals(headers.heading(one.column()).key())
        && "material".equals(headers.heading(rival.column()).key())
        && values.hasOnlyShortNumbers(one.column());
  }

  private boolean isCredible(Role role, Candidate candidate) {
    int column = candidate.column();
    if (!candidate.isNamed()) {
      return candidate.isSuited()
          && isNamedForNothingElse(column, role)
          && (candidate.match().certainty() == Vocabulary.Certainty.WORDED
              || values.isWhole(column));
    }
    if (candidate.suitability() != ColumnValues.Suitability.UNSUITED || kind.requires(role)) {
      return true;
    }
    // Its faults are then told row by row.
    return headers.heading(column).isOwnNameOf(role)
        && (kind != TableKind.SALES && kind != TableKind.STOCK
            || role.equals(Role.POSITION)
            || role.equals(Role.ON_ORDER)
            || values.hasAny(column, role));
  }

  private boolean isNamedForNothingElse(int column, Role role) {
    return kind.roles().stream()
        .filter(other -> !other.equals(role) && !other.equals(Role.DESCRIPTION))
        .flatMap(other -> Vocabulary.match(kind, other, headers.heading(column)).stream())
        .noneMatch(match -> match.certainty() == Vocabulary.Certainty.NAMED);
  }
}
