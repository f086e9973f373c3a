package org.canorder.tables;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;

/** Reads the positions of a stock table. */
public final class StockTables {
  private static final String POSITION = "position";
  private static final String ON_HAND = "on_hand";
  private static final String ON_ORDER = "on_order";
  private static final String BACKORDERS = "backorders";
  private static final List<String> NUMBERS = List.of(POSITION, ON_HAND, ON_ORDER, BACKORDERS);
  private static final List<String> HEADERS =
      Stream.concat(Stream.of(ItemMatcher.GROUP, ItemMatcher.ITEM), NUMBERS.stream()).toList();

  /** Beyond this a position is a barcode in the wrong column, and loses its last digits. */
  private static final double LARGEST = 1e12;

  /** A position that a spreadsheet has summed may be off by this much. */
  private static final double SUMMING_ERROR = 1e-6;

  private final HeldTable table;
  private final Findings findings;
  private final ItemMatcher matcher;

  private StockTables(HeldTable table, List<Group> groups) {
    this.table = table;
    findings = table.findings();
    matcher = new ItemMatcher(table, groups, "stock", "Add the rows up, or remove one.");
  }

  /**
   * Reads the positions of the groups' items. An item without a row has no position.
   *
   * @throws InputException with every fault of the table
   */
  public static Loaded<Stock> read(Path file, ReadOptions options, List<Group> groups)
      throws InputException {
    return new StockTables(HeldTable.read(file, options, HEADERS, NUMBERS), groups).read(groups);
  }

  private Loaded<Stock> read(List<Group> groups) throws InputException {
    checkColumns();
    Map<String, Map<String, Double>> positions = new HashMap<>();
    for (Row row : table.rows()) {
      matcher
          .match(row)
          .ifPresent(
              key ->
                  position(row)
                      .ifPresent(
                          position ->
                              positions
                                  .computeIfAbsent(key.group(), name -> new HashMap<>())
                                  .put(key.item(), position)));
    }
    findings.refuseIfFaulty();
    if (positions.isEmpty()) {
      Group first = groups.get(0);
      findings.fault(
          "no row is about an item of the run. Add a row for each, such as for "
              + Field.quote(first.item(0).name())
              + " of "
              + Field.quote(first.name())
              + "."
              + matcher.strangers().stream()
                  .findFirst()
                  .map(row -> " The table has " + row + ".")
                  .orElse(""));
      findings.refuseIfFaulty();
    }
    warnOfLookalikes(groups);
    return new Loaded<>(new Stock(positions, matcher.strangers()), findings.warnings());
  }

  private void checkColumns() throws InputException {
    ColumnMap columns = table.columns();
    boolean named = columns.has(ItemMatcher.ITEM);
    if (!named || !columns.has(POSITION) && !columns.has(ON_HAND)) {
      findings.fault(
          table.header(),
          "the column "
              + (named ? "position or on_hand" : "item")
              + " is missing. A stock table has the columns group and item, then position, or on_hand, on_order and backorders.");
      findings.refuseIfFaulty();
    }
    if (!columns.has(POSITION) && !columns.has(ON_ORDER)) {
      findings.warn(
          "there is no column on_order, so goods that are on their way would be ordered again. Add it if there are any.");
    }
    if (!columns.has(POSITION) && !columns.has(BACKORDERS)) {
      findings.warn("there is no column backorders, so no customer is taken to be waiting.");
    }
  }

  private Optional<Double> position(Row row) {
    if (!table.columns().has(ON_HAND) || isGiven(row, POSITION) && !isGiven(row, ON_HAND)) {
      return units(row, POSITION).map(BigDecimal::doubleValue);
    }
    if (!isGiven(row, POSITION)) {
      return sumOfParts(row);
    }
    Optional<Double> stated = units(row, POSITION).map(BigDecimal::doubleValue);
    if (stated.isPresent() && table.columns().has(ON_ORDER) && table.columns().has(BACKORDERS)) {
      sumOfParts(row)
          .filter(sum -> Math.abs(sum - stated.get()) > SUMMING_ERROR)
          .ifPresent(
              sum ->
                  findings.fault(
                      row,
                      POSITION,
                      "it is "
                          + Cell.number(stated.get()).plain()
                          + ", but on_hand + on_order - backorders is "
                          + Cell.number(sum).plain()
                          + ". Mend the row, or remove the column position."));
    }
    return stated;
  }

  /** Summed as decimals, so that 0.1 on hand and 0.2 on order are 0.3. */
  private Optional<Double> sumOfParts(Row row) {
    Optional<BigDecimal> onHand = units(row, ON_HAND);
    BigDecimal due = outstanding(row, ON_ORDER).subtract(outstanding(row, BACKORDERS));
    return onHand.map(units -> units.add(due).doubleValue());
  }

  /** Exports leave these cells empty, or put a dash, where nothing is outstanding. */
  private BigDecimal outstanding(Row row, String column) {
    if (table.columns().get(row, column).text().matches("[-–—]?")) {
      return BigDecimal.ZERO;
    }
    BigDecimal units = units(row, column).orElse(BigDecimal.ZERO);
    if (units.signum() < 0) {
      findings.fault(row, column, "the number is negative. Write the units without a sign.");
    }
    return units;
  }

  private Optional<BigDecimal> units(Row row, String column) {
    Optional<WrittenNumber> number = table.number(row, column, false);
    String text = Field.quote(table.columns().get(row, column).text());
    if (number.filter(read -> !read.currency().isEmpty()).isPresent()) {
      findings.fault(row, column, text + " is a sum of money. Give the stock in units.");
    } else if (number.filter(read -> Math.abs(read.value()) >= LARGEST).isPresent()) {
      findings.fault(
          row, column, text + " is too large for a stock. Check that it is in the right column.");
    }
    return number.map(read -> BigDecimal.valueOf(read.value()));
  }

  private boolean isGiven(Row row, String column) {
    return !table.columns().get(row, column).isEmpty();
  }

  /** Spreadsheets drop leading zeros, and people change case and punctuation. */
  private void warnOfLookalikes(List<Group> groups) {
    Map<String, String> lacking = new HashMap<>();
    for (Group group : groups) {
      matcher
          .lacking(group)
          .forEach(
              item ->
                  lacking.putIfAbsent(
                      outline(item.name()),
                      Field.quote(item.name()) + " of " + Field.quote(group.name())));
    }
    List<String> pairs = new ArrayList<>();
    for (String stranger : matcher.strangers()) {
      String meant = lacking.get(outline(matcher.itemOf(stranger)));
      if (meant != null) {
        pairs.add(stranger + " may mean " + meant);
      }
    }
    if (!pairs.isEmpty()) {
      findings.warn(Findings.some(pairs) + ". Names must be written as in the model.");
    }
  }

  private static String outline(String name) {
    return Names.key(name).replaceFirst("^0+", "");
  }
}
