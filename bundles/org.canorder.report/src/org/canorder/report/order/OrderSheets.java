package org.canorder.report.order;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.report.ExactTable;
import org.canorder.report.ItemTexts;
import org.canorder.report.Numbers;
import org.canorder.report.Sheets;
import org.canorder.report.Words;
import org.canorder.tables.write.OutputTable;
import org.canorder.tables.write.Sheet;

/** Today's orders as unrounded tables. */
final class OrderSheets {
  private final List<SupplierOrder> suppliers;
  private final ItemTexts texts;
  private final Numbers numbers;
  private final List<Row> ordered = new ArrayList<>();
  private final List<Row> others = new ArrayList<>();

  OrderSheets(List<SupplierOrder> suppliers, ItemTexts texts, Numbers numbers) {
    this.suppliers = suppliers;
    this.texts = texts;
    this.numbers = numbers;
    for (SupplierOrder order : suppliers) {
      var reasons = new OrderReasons(order, numbers);
      Function<OrderLine, Row> row =
          line -> new Row(order.group(), line.item(), Optional.of(line), reasons.of(line));
      order.ordered().stream().map(row).forEach(ordered::add);
      order
          .undecided()
          .forEach(
              item ->
                  others.add(
                      new Row(order.group(), item, Optional.empty(), OrderReasons.UNDECIDED)));
      order.waiting().stream().map(row).forEach(others::add);
    }
    others.sort(
        Comparator.comparingInt(
            row -> row.shortage().map(Shortage::ordinal).orElse(Integer.MAX_VALUE)));
  }

  OutputTable plain(boolean allItems) {
    List<Row> all = Stream.concat(ordered.stream(), others.stream()).toList();
    ExactTable<Row> table =
        named()
            .optional("position", row -> row.figure(OrderLine::position))
            .optional("quantity", row -> row.figure(OrderLine::quantity))
            .text("reason", Row::reason)
            .ifUsed("urgency", all, Row::urgency);
    if (suppliers.stream().anyMatch(order -> order.group().terms().freeOrderValue() > 0)) {
      Set<String> free =
          suppliers.stream()
              .filter(order -> order.advice().free())
              .map(order -> order.group().name())
              .collect(Collectors.toSet());
      table.flag("free", row -> free.contains(row.group().name()));
    }
    return table.of(allItems ? all : ordered);
  }

  OutputTable leftShort() {
    return named()
        .text("shortage", row -> row.shortage().map(Words::id).orElseThrow())
        .optional("position", row -> row.figure(OrderLine::position))
        .optional("owed", row -> row.figure(line -> OrderLine.tidy(line.stock().owed())))
        .optional("on_order", row -> row.figure(line -> OrderLine.tidy(line.stock().onOrder())))
        .of(others.stream().filter(row -> row.shortage().isPresent()).toList());
  }

  /** The workbook has these causes in words, among its notes. */
  OutputTable totalsWithCauses() {
    return totals()
        .text("cause", order -> Words.id(order.advice().cause()))
        .number("urgency", order -> OrderLine.tidy(order.advice().urgency()))
        .flag("free", order -> order.advice().free())
        .positive("review_days", SupplierOrder::reviewDays)
        .text(
            "explanation",
            order -> String.join(" ", new OrderTables(order, texts, numbers).explanations()))
        .of(suppliers);
  }

  private ExactTable<SupplierOrder> totals() {
    return new ExactTable<SupplierOrder>()
        .text("group", order -> order.group().name())
        .text("trigger", order -> order.trigger().map(Item::name).orElse(""))
        .number("lines", order -> order.ordered().size())
        .positive("value", SupplierOrder::value)
        .positive("load", SupplierOrder::load)
        .positive("trucks", order -> order.goesByTruck() ? order.trucks() : 0)
        .number("missing_items", order -> order.missing().size())
        .number("short_items", order -> order.leftShort().size());
  }

  List<Sheet> workbook(List<String> notes, List<String> unknownRows) {
    OutputTable order =
        described()
            .optional("quantity", row -> row.figure(OrderLine::quantity))
            .text("unit", row -> texts.unit(row.group(), row.item()))
            .positive("value", row -> row.figure(OrderLine::value).orElse(0))
            .positive("load", row -> row.figure(OrderLine::load).orElse(0))
            .text("reason", Row::reason)
            .of(ordered);
    OutputTable waiting =
        described()
            .optional(
                "due_in_days",
                row -> row.line().map(OrderLine::daysLeft).orElse(OptionalDouble.empty()))
            .text("reason", Row::reason)
            .ifUsed("urgency", others, Row::urgency)
            .of(others);
    List<Sheet> sheets =
        new ArrayList<>(
            List.of(
                Sheets.of("Order", order),
                Sheets.of("Totals", totals().of(suppliers)),
                Sheets.of("Not ordered", waiting),
                Sheets.sentences("Notes", notes)));
    if (!unknownRows.isEmpty()) {
      sheets.add(Sheets.sentences("Unknown items", unknownRows));
    }
    return sheets;
  }

  private ExactTable<Row> described() {
    return named()
        .text("description", row -> texts.description(row.group(), row.item()))
        .optional("position", row -> row.figure(OrderLine::position));
  }

  private static ExactTable<Row> named() {
    return new ExactTable<Row>()
        .text("group", row -> row.group().name())
        .text("item", row -> row.item().name());
  }

  private record Row(Group group, Item item, Optional<OrderLine> line, String reason) {
    Optional<Shortage> shortage() {
      return line.flatMap(OrderLine::leftShort);
    }

    OptionalDouble urgency() {
      return line.filter(known -> known.levels().hasWarningPoint()).stream()
          .mapToDouble(OrderLine::urgency)
          .findFirst();
    }

    OptionalDouble figure(ToDoubleFunction<OrderLine> value) {
      return line.stream().mapToDouble(value).findFirst();
    }
  }
}
