package org.canorder.history.reading;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.canorder.history.Fate;
import org.canorder.history.HistoryOptions;
import org.canorder.history.SalesSign;
import org.canorder.tables.DecimalMark;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.OptionNames;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.UserOption;
import org.canorder.tables.WrittenNumber;
import org.canorder.tables.columns.ColumnMap;
import org.canorder.tables.columns.MappedTable;
import org.canorder.tables.columns.TableFindings;
import org.canorder.tables.vocabulary.Heading;
import org.canorder.tables.vocabulary.Vocabulary.Words;

/** Tells the sales in a history from the other movements of stock, by their sign and their kind. */
final class Movements {
  private static final int KINDS_KEPT = 200;

  /** The list that counts where a kind has words from several. */
  private static final List<Words> LISTS =
      List.of(Words.RETURN, Words.INTERNAL, Words.SALE, Words.RECEIPT);

  private final HistoryOptions options;
  private final ColumnMap columns;
  private final int kindColumn;
  private final boolean chosen;
  private final boolean negative;
  private final boolean isLedger;
  private final Map<String, Optional<Words>> meanings = new HashMap<>();
  private final Map<String, Integer> kindsKept = new LinkedHashMap<>();
  private final Set<String> kindsLeftOut = new LinkedHashSet<>();
  private long positives;
  private long negatives;

  Movements(MappedTable table, HistoryOptions options) {
    this.options = options;
    columns = table.columns();
    kindColumn = columns.of(Role.MOVEMENT);
    chosen = table.filters().choosesIn(kindColumn);
    negative = options.sign().equals(Optional.of(SalesSign.NEGATIVE));
    // Without sales beside it, a "purchase" is a customer's; a receipt's number is never that.
    isLedger =
        negative
            || table.sample().stream()
                .anyMatch(
                    row ->
                        is(row, Words.SALE)
                            || is(row, Words.RECEIPT)
                                && row.get(kindColumn).text().matches("\\d+"));
  }

  /** The units that a line's quantity takes from stock. */
  double sold(Row row, double quantity) {
    if (negative) {
      return 0 - quantity;
    }
    return quantity > 0 && !chosen && is(row, Words.RETURN) ? -quantity : quantity;
  }

  /** {@link Fate#KEPT} for a sale or its reversal. */
  Fate of(Row row, double quantity) {
    positives += quantity > 0 ? 1 : 0;
    negatives += quantity < 0 ? 1 : 0;
    Fate fate = fateOf(row, quantity);
    String kind = row.get(kindColumn).text();
    if (!kind.isEmpty() && kindsKept.size() + kindsLeftOut.size() < KINDS_KEPT) {
      if (fate != Fate.KEPT) {
        kindsLeftOut.add(kind);
      } else if (sold(row, quantity) > 0) {
        kindsKept.merge(kind, 1, Integer::sum);
      }
    }
    return fate;
  }

  /** Refuses a ledger whose sign was not stated, and warns of what was counted and what not. */
  void check(TableFindings findings, List<Row> sample) {
    OptionNames names = options.names();
    String counts =
        "%s are negative and %s positive"
            .formatted(
                Names.count(negatives, "line"),
                Names.count(positives, "line").replaceFirst(" .*", ""));
    if (options.sign().isEmpty() && (negatives > positives || salesAreNegative(sample))) {
      findings.fault(
          "%s, as in a stock ledger. If what goes out is negative, give %s; if sales are positive, %s."
              .formatted(
                  counts, SalesSign.NEGATIVE.option(names), SalesSign.POSITIVE.option(names)));
    } else if (options.sign().isEmpty() && negatives > 2 && 3 * negatives > positives) {
      findings.warn(
          "%s. The negative ones are taken for returns; if this is a stock ledger, give %s."
              .formatted(counts, SalesSign.NEGATIVE.option(names)));
    }
    if (negative && kindColumn == ColumnMap.NONE && !columns.assigned().contains(Role.MOVEMENT)) {
      findings.warn(
          "every negative line counts as demand, also a transfer or a correction. If a column tells the kind of movement, name it with "
              + names.of(UserOption.COLUMN, "movement=HEADER")
              + ".");
    }
    boolean doubtful =
        kindsKept.keySet().stream()
            .anyMatch(kind -> meaning(kind).filter(list -> list != Words.SALE).isPresent());
    if (!chosen
        && (isLedger && (kindsKept.size() > 1 || !kindsLeftOut.isEmpty()) || doubtful)
        && !kindsKept.isEmpty()) {
      findings.warn(
          "by %s, these count as demand: %s.%s To choose, give %s."
              .formatted(
                  Field.quote(columns.label(Role.MOVEMENT)),
                  Names.some(
                      kindsKept.entrySet().stream()
                          .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                          .map(
                              kind ->
                                  kind.getKey() + " (" + Names.count(kind.getValue(), "line") + ")")
                          .toList()),
                  kindsLeftOut.isEmpty() ? "" : " Left out: " + Names.some(kindsLeftOut) + ".",
                  names.of(UserOption.WHERE, columns.label(Role.MOVEMENT) + "=V1,V2")));
    }
  }

  private Fate fateOf(Row row, double quantity) {
    if (!isLedger || quantity == 0) {
      return Fate.KEPT;
    }
    if (!chosen && is(row, Words.INTERNAL)) {
      return Fate.OTHER_MOVEMENT;
    }
    if (!chosen && is(row, Words.RECEIPT)) {
      return quantity > 0 ? Fate.RECEIPT : Fate.OTHER_MOVEMENT;
    }
    return negative && quantity > 0 && !is(row, Words.SALE) && !is(row, Words.RETURN)
        ? Fate.RECEIPT
        : Fate.KEPT;
  }

  private boolean salesAreNegative(List<Row> sample) {
    return sample.stream()
            .filter(row -> is(row, Words.SALE))
            .flatMap(
                row ->
                    WrittenNumber.typed(columns.get(row, Role.QUANTITY).text(), DecimalMark.POINT)
                        .stream())
            .mapToDouble(quantity -> Math.signum(quantity.value()))
            .sum()
        < 0;
  }

  private boolean is(Row row, Words list) {
    return kindColumn != ColumnMap.NONE
        && meaning(row.get(kindColumn).text()).filter(list::equals).isPresent();
  }

  private Optional<Words> meaning(String kind) {
    return meanings.size() < KINDS_KEPT
        ? meanings.computeIfAbsent(kind, Movements::listOf)
        : meanings.getOrDefault(kind, Optional.empty());
  }

  /**
   * By the whole text, or else by a word of it, as in "Partners/Customers" or "601 GD goods issue".
   */
  private static Optional<Words> listOf(String kind) {
    List<String> words =
        Heading.of(kind).words().stream()
            .filter(word -> word.length() > 2 && !"stock".equals(word) || kind.contains("/"))
            .toList();
    return LISTS.stream()
        .filter(list -> list.has(kind))
        .findFirst()
        .or(() -> LISTS.stream().filter(list -> words.stream().anyMatch(list::has)).findFirst());
  }
}
