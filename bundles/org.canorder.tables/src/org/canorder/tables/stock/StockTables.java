package org.canorder.tables.stock;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.UnmetDemand;
import org.canorder.core.input.InputException;
import org.canorder.tables.Field;
import org.canorder.tables.Loaded;
import org.canorder.tables.Names;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.Row;
import org.canorder.tables.TableKind;
import org.canorder.tables.UserOption;
import org.canorder.tables.columns.HeldTable;
import org.canorder.tables.columns.ItemMatcher;
import org.canorder.tables.columns.ItemMatcher.Key;
import org.canorder.tables.columns.TableFindings;
import org.canorder.tables.write.Cell;

/** Reads the positions of a stock list. */
public final class StockTables {
  private final HeldTable table;
  private final TableFindings findings;
  private final List<Group> groups;
  private final ItemMatcher matcher;

  private StockTables(HeldTable table, List<Group> groups) {
    this.table = table;
    this.groups = groups;
    findings = table.findings();
    matcher = new ItemMatcher(table, groups);
  }

  /**
   * Reads the positions of the groups' items. An item without a figure has no position.
   *
   * @throws InputException with every fault of the table
   */
  public static Loaded<TodaysStock> read(Path file, ReadOptions options, List<Group> groups)
      throws InputException {
    return new StockTables(
            HeldTable.read(file, TableKind.STOCK, options, ItemMatcher.namesIn(groups)), groups)
        .read();
  }

  private Loaded<TodaysStock> read() throws InputException {
    Map<Key, List<StockRow>> rows = new LinkedHashMap<>();
    for (Row row : table.rows()) {
      matcher
          .match(row)
          .ifPresent(
              key ->
                  rows.computeIfAbsent(key, absent -> new ArrayList<>())
                      .add(StockRow.of(table, row)));
    }
    var rule =
        new PositionRule(
            table,
            rows.values().stream().flatMap(List::stream).toList(),
            groups.stream().anyMatch(group -> group.unmetDemand() == UnmetDemand.BACKORDERED));
    var sums = new RowSums(table);
    Map<String, Map<String, ItemStock>> positions = new HashMap<>();
    rows.forEach(
        (key, own) ->
            sums.of(key.item(), own, rule)
                .ifPresent(
                    figures ->
                        positions
                            .computeIfAbsent(key.group(), name -> new HashMap<>())
                            .put(key.item(), figures)));
    findings.refuseIfFaulty();
    if (positions.isEmpty()) {
      findings.fault(rows.isEmpty() ? noKnownItem() : noFigure());
      findings.refuseIfFaulty();
    }

    var stock = new TodaysStock(positions, matcher.strangers());
    sums.warn();
    warnOfFractions(stock);
    warnOfLookalikes();
    return table.loaded(stock);
  }

  private String noKnownItem() {
    Group first = groups.get(0);
    return "no row is about an item of the run, such as %s of %s.%s %s"
        .formatted(
            Field.quote(first.item(0).name()),
            Field.quote(first.name()),
            matcher.strangers().stream()
                .findFirst()
                .map(row -> " The table has " + row + ".")
                .orElse(""),
            table.filterMisses().stream()
                .findFirst()
                .orElse(
                    "If another column holds the items, name it with "
                        + table.option(UserOption.COLUMN, "item=HEADER")
                        + "."));
  }

  private String noFigure() {
    return "no item of the run has a figure for its stock in the columns %s. Export the quantities, or name their column with %s."
        .formatted(
            String.join(", ", table.columns().described()),
            table.option(UserOption.COLUMN, "on_hand=HEADER"));
  }

  /** It is another unit, or a thousands separator that was taken for a decimal mark. */
  private void warnOfFractions(TodaysStock stock) {
    List<String> fractions = new ArrayList<>();
    for (Group group : groups) {
      for (Item item : group.items()) {
        double position = stock.position(group.name(), item.name()).orElse(0);
        if (item.size().isWholeUnits() && position % 1 != 0) {
          fractions.add(Field.quote(item.name()) + " has " + Cell.number(position).plain());
        }
      }
    }
    if (!fractions.isEmpty()) {
      findings.warn(
          "a fraction is in stock of what is sold in whole units: %s. Check the unit; if the mark parts thousands, say which is the decimal mark with %s."
              .formatted(Names.some(fractions), table.option(UserOption.DECIMAL, "")));
    }
  }

  /** Spreadsheets drop leading zeros, and people change case and punctuation. */
  private void warnOfLookalikes() {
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
      findings.warn(Names.some(pairs) + ". Names must be written as in the model.");
    }
  }

  private static String outline(String name) {
    return Names.key(name).replaceFirst("^0+", "");
  }
}
