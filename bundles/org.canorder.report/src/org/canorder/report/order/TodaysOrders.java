package org.canorder.report.order;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.core.Item;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.Run;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.report.ItemTexts;
import org.canorder.report.Medium;
import org.canorder.report.Numbers;
import org.canorder.report.Words;
import org.canorder.report.order.SupplierOrder.Missing;
import org.canorder.report.run.MustOrderNotices;
import org.canorder.report.run.TargetNotices;
import org.canorder.tables.stock.TodaysStock;
import org.canorder.tables.write.OutputTable;
import org.canorder.tables.write.TableWriter;

/** What to order from every supplier of a run, given today's stock. */
public final class TodaysOrders {
  private static final int MOST_NAMES = 20;

  private final OrderDay day;
  private final Run run;
  private final TodaysStock stock;
  private final Missing rule;
  private final List<SupplierOrder> suppliers;
  private final ItemTexts texts;
  private final Numbers numbers;
  private final Medium medium;
  private final MustOrderNotices points;
  private final Shortages shortages;

  /**
   * The orders of a run's groups by their levels on a date, worded with the separators of a locale.
   */
  public TodaysOrders(
      StoredRun stored,
      TodaysStock stock,
      Missing rule,
      LocalDate date,
      Locale locale,
      Medium medium) {
    this.medium = medium;
    numbers = new Numbers(locale);
    day = new OrderDay(stored.run(), date, numbers);
    run = day.levels();
    points = new MustOrderNotices(run, locale);
    this.stock = stock;
    this.rule = rule;
    suppliers =
        run.solved().stream().map(group -> SupplierOrder.of(group, day, stock, rule)).toList();
    texts = new ItemTexts(stored.inputs());
    shortages = new Shortages(suppliers, numbers);
  }

  /** One for each group with levels, whether or not it has an order. */
  public List<SupplierOrder> suppliers() {
    return suppliers;
  }

  /** The words and tables of one of the {@link #suppliers}. */
  public OrderTables tables(SupplierOrder supplier) {
    return new OrderTables(supplier, texts, numbers);
  }

  /** Which day's levels are used, if they change by date. */
  public Optional<String> levelsUsed() {
    return day.note();
  }

  /**
   * That the levels are of another year, or rest on old sales. These are also among the {@link
   * #warnings}.
   */
  public List<String> staleness() {
    return day.warnings(medium);
  }

  /** The totals over all suppliers. */
  public String headline() {
    List<SupplierOrder> orders =
        suppliers.stream().filter(order -> order.trigger().isPresent()).toList();
    int undecided = suppliers.stream().mapToInt(order -> order.undecided().size()).sum();
    String doubt =
        undecided == 0
            ? ""
            : " There is no advice on "
                + numbers.count(undecided, "item")
                + " that the stock table lacks.";
    if (orders.isEmpty()) {
      return "No order today" + shortages.count().map(", though "::concat).orElse("") + "." + doubt;
    }
    List<OrderLine> lines = orders.stream().flatMap(order -> order.ordered().stream()).toList();
    double value = orders.stream().mapToDouble(SupplierOrder::value).sum();
    String partly =
        lines.stream().allMatch(line -> line.value() > 0) ? "" : " where there is a price";
    int trucks =
        orders.stream().filter(SupplierOrder::goesByTruck).mapToInt(SupplierOrder::trucks).sum();
    return "In all: "
        + numbers.count(orders.size(), "order")
        + " with "
        + numbers.count(lines.size(), "line")
        + (value > 0 ? ", worth " + texts.priced(numbers.fixed(value, 2)) + partly : "")
        + (trucks > 0 ? ", " + numbers.count(trucks, "truck") : "")
        + "."
        + shortages.count().map(count -> " " + count + ", and not ordered today.").orElse("")
        + doubt;
  }

  /** The items that are sold out or owed and not ordered, and why that may be. */
  public List<String> shortages() {
    List<String> warnings = new ArrayList<>(shortages.warnings(medium));
    if (shortages.anyBelowZero()) {
      points.negative(medium).ifPresent(warnings::add);
    }
    return warnings;
  }

  /** Unknown and missing items, and what else casts doubt on the orders. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(staleness());
    if (!stock.unknownRows().isEmpty()) {
      warnings.add(
          "Unknown to the run, and ignored: " + Words.list(stock.unknownRows(), MOST_NAMES) + ".");
    }
    List<String> missing = new ArrayList<>();
    for (SupplierOrder order : suppliers) {
      String owner = run.groups().size() > 1 ? " (" + order.group().name() + ")" : "";
      order.missing().stream().map(Item::name).forEach(name -> missing.add(name + owner));
    }
    if (!missing.isEmpty()) {
      warnings.add(
          "Missing from the stock table, and "
              + (rule == Missing.ZERO ? "taken as 0: " : "not ordered though perhaps due: ")
              + Words.list(missing, MOST_NAMES)
              + ".");
    }
    if (!run.failed().isEmpty()) {
      List<String> names = run.failed().stream().map(group -> group.group().name()).toList();
      warnings.add(
          "The run has no levels, and so no advice, for " + Words.list(names, MOST_NAMES) + ".");
    }
    shortages.blocked().ifPresent(warnings::add);
    suppliers.stream()
        .filter(SupplierOrder::waits)
        .forEach(
            order ->
                warnings.add(
                    "An order from "
                        + order.group().name()
                        + " is due, but it waits, as "
                        + new OrderTerms(order, texts, numbers).whyNone()
                        + "."));
    shortages.owedThoughLost(medium).ifPresent(warnings::add);
    warnings.addAll(points.warnings());
    if (run.count(Verdict.MISSED) > 0) {
      warnings.add(
          "The run's levels miss "
              + numbers.count(run.count(Verdict.MISSED), "service target")
              + ".");
    }
    new TargetNotices(run, medium).unjudged().ifPresent(warnings::add);
    return warnings;
  }

  /** A row for each order line or, if asked, for every item. Scripts depend on its columns. */
  public OutputTable exact(boolean allItems) {
    return sheets().plain(allItems);
  }

  /** A row for each item that is sold out or owed, and not ordered, unrounded. */
  public OutputTable leftShort() {
    return sheets().leftShort();
  }

  /** A row for each supplier, unrounded: lines, value, load, trucks and cause. */
  public OutputTable totals() {
    return sheets().totalsWithCauses();
  }

  /**
   * Saves {@link #exact} as CSV, or a workbook that also has the totals, the other items and the
   * warnings, by the file's extension.
   *
   * @throws InputException if the extension is neither
   * @throws IOException with a message for the user
   */
  public void write(Path file, boolean allItems) throws InputException, IOException {
    if (TableWriter.isWorkbook(file)) {
      List<String> notes = new ArrayList<>(List.of(headline()));
      levelsUsed().ifPresent(notes::add);
      notes.addAll(shortages());
      notes.addAll(warnings());
      for (SupplierOrder order : suppliers) {
        OrderTables tables = tables(order);
        Stream.concat(tables.explanations().stream(), tables.notes().stream())
            .forEach(note -> notes.add(order.group().name() + ": " + note));
      }
      TableWriter.write(sheets().workbook(notes, stock.unknownRows()), file);
    } else {
      TableWriter.write(exact(allItems), file);
    }
  }

  private OrderSheets sheets() {
    return new OrderSheets(suppliers, texts, numbers);
  }
}
