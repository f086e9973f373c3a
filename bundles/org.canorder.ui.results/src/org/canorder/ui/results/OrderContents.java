package org.canorder.ui.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.canorder.analysis.Ordering;
import org.canorder.analysis.TableFile;
import org.canorder.core.Item;
import org.canorder.core.input.InputException;
import org.canorder.report.DisplayTable;
import org.canorder.report.Headline;
import org.canorder.report.Medium;
import org.canorder.report.order.OrderOverview;
import org.canorder.report.order.OrderTables;
import org.canorder.report.order.SupplierOrder;
import org.canorder.report.order.SupplierOrder.Missing;
import org.canorder.report.order.TodaysOrders;
import org.canorder.report.run.GroupRules;
import org.canorder.tables.Loaded;
import org.canorder.tables.stock.TodaysStock;
import org.canorder.ui.Pages;
import org.canorder.ui.mapping.FieldNames;
import org.canorder.ui.parts.HeadlineCards;
import org.canorder.ui.parts.Part;
import org.canorder.ui.parts.TableSection;
import org.canorder.ui.results.parts.ShownRun;
import org.canorder.ui.tables.TableView;
import org.eclipse.swt.widgets.Composite;

/**
 * Today's orders as the parts of a page. All of this belongs in a job.
 *
 * @param shown the run
 * @param stock as it was read
 * @param orders from that stock
 * @param source which file that was, and how old
 */
record OrderContents(
    ShownRun shown, Loaded<TodaysStock> stock, TodaysOrders orders, String source) {
  static OrderContents read(ShownRun shown, Loaded<TableFile> table, Missing rule, LocalDate day)
      throws InputException, IOException {
    Path file = table.value().file();
    Ordering ordering =
        Ordering.of(
            shown.stored(), shown.stored(), table.value(), rule, day, ShownRun.LOCALE, Medium.PAGE);
    String saved =
        DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
            .format(Files.getLastModifiedTime(file).toInstant().atZone(ZoneId.systemDefault()));
    Loaded<TodaysStock> stock = new Loaded<>(file, table.warnings()).then(ordering.stock());
    UnaryOperator<List<String>> shortened =
        lines -> lines.stream().map(line -> FieldNames.withoutFolder(line, file)).toList();
    return new OrderContents(
        shown,
        new Loaded<>(
            stock.value(), shortened.apply(stock.notes()), shortened.apply(stock.warnings())),
        ordering.orders(),
        "Stock as saved on " + saved);
  }

  List<Part> parts(GroupChoice choice) {
    var overview = new OrderOverview(orders, shown.stored(), ShownRun.LOCALE);
    List<Part> parts = new ArrayList<>();
    List<Headline> cards = new ArrayList<>(List.of(overview.orders(source), overview.size()));
    overview.leftShort().ifPresent(cards::add);
    cards.add(overview.coverage(stock.value()));
    parts.add(new HeadlineCards(cards));
    orders.staleness().stream().map(Part::warning).forEach(parts::add);
    orders.levelsUsed().map(Part::note).ifPresent(parts::add);
    orders.shortages().stream().map(Part::warning).forEach(parts::add);
    stock.warnings().stream().map(Part::warning).forEach(parts::add);
    if (overview.suppliers().size() > 1) {
      parts.add(
          new TableSection("Order lines", stacked(overview.suppliers(), OrderTables::ordered), ""));
      parts.add(
          new TableSection(
              "Sold out or owed, and not ordered",
              stacked(overview.suppliers(), OrderTables::leftShort),
              ""));
    }
    // These lists of names are long in a real shop, and the card above has their numbers.
    orders.warnings().stream()
        .filter(warning -> !orders.staleness().contains(warning))
        .map(Part::warning)
        .forEach(parts::add);
    parts.add(new SupplierList(overview.table(), choice));
    parts.add(
        new GroupDetails(
            choice,
            name ->
                overview.suppliers().stream()
                    .filter(order -> order.group().name().equals(name))
                    .flatMap(order -> supplier(order).stream())
                    .toList()));
    stock.notes().stream().map(Part::note).forEach(parts::add);
    parts.add(
        new TableSection(
            "Unknown to the run",
            DisplayTable.of(stock.value().unknownRows())
                .text("Row of the stock table", row -> row)
                .build(),
            ""));
    return parts;
  }

  private DisplayTable stacked(
      List<SupplierOrder> suppliers, Function<OrderTables, DisplayTable> table) {
    return StackedTables.of(
        suppliers.stream()
            .map(order -> Map.entry(order.group().name(), table.apply(orders.tables(order))))
            .toList());
  }

  private List<Part> supplier(SupplierOrder order) {
    OrderTables tables = orders.tables(order);
    DisplayTable ordered = tables.ordered();
    String rules = new GroupRules(order.group(), ShownRun.LOCALE).terms();
    Part main =
        (toolkit, parent) -> {
          Composite content = Pages.section(toolkit, parent, "Order from " + order.group().name());
          Pages.paragraph(toolkit, content, tables.headline());
          tables.explanations().forEach(text -> Pages.paragraph(toolkit, content, text));
          tables.notes().forEach(note -> Pages.warning(toolkit, content, note));
          if (ordered.rows() > 0) {
            new TableView(content).show(ordered);
          }
          Pages.note(toolkit, content, rules);
        };
    return List.of(
        main,
        new TableSection("Not ordered today", tables.waiting(Integer.MAX_VALUE), ""),
        new TableSection(
            "Missing from the stock table",
            DisplayTable.of(order.missing()).text("Item", Item::name).build(),
            ""));
  }
}
