package org.canorder.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.canorder.core.DemandSize;
import org.canorder.core.Group;
import org.canorder.core.GroupTerms;
import org.canorder.core.Item;
import org.canorder.core.ItemTerms;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.SizeDistribution;
import org.canorder.core.UnmetDemand;

/** The example problems and policies, read with no more than their clean files need. */
public final class Examples {
  private Examples() {}

  public static Group group(String name) {
    List<Map<String, String>> rows =
        rows("sumerbank".equals(name) ? name + ".csv" : "reference/" + name + ".csv");
    Map<String, String> first = rows.get(0);
    return new Group(
            first.get("group"),
            number(first, "group_order_cost").orElseThrow(),
            rows.stream().map(Examples::item).toList())
        .withUnmetDemand(
            "lost".equals(first.get("unmet_demand")) ? UnmetDemand.LOST : UnmetDemand.BACKORDERED);
  }

  public static Policy policy(String name) {
    return new Policy(
        rows("reference/" + name + ".policy.csv").stream()
            .map(
                row ->
                    new Levels(
                        number(row, "must_order").orElseThrow(),
                        number(row, "can_order").orElseThrow(),
                        number(row, "order_up_to").orElseThrow()))
            .toList());
  }

  /**
   * Sümerbank under made-up terms. From the lowest, the bits of the mask switch on packs, minimum
   * quantities, a minimum value, trucks, weekly review and lead times that vary.
   */
  public static Group sumerbankWithTerms(int mask) {
    IntToDoubleFunction on = bit -> mask >> bit & 1;
    Group group = group("sumerbank");
    List<Item> items =
        group.items().stream()
            .map(
                item ->
                    item.withTerms(
                        new ItemTerms(
                            on.applyAsDouble(0) * 2 * item.size().statedMean(),
                            on.applyAsDouble(1) * 5 * item.size().statedMean(),
                            item.holdingCost() / 0.243,
                            1,
                            on.applyAsDouble(5) * 0.01)))
            .toList();
    return group
        .withItems(items)
        .withTerms(
            new GroupTerms(
                on.applyAsDouble(2) * 14e6,
                on.applyAsDouble(3) * 80_000,
                on.applyAsDouble(4) * 7 / 365));
  }

  /** One item with unit Poisson demand, which bears the whole order cost. */
  static Group single(
      double demand, double leadTime, double orderCost, double holdingCost, ServiceGoal goal) {
    return new Group(
        "Single",
        orderCost,
        List.of(new Item("A", demand, DemandSize.UNIT, holdingCost, 0, leadTime, goal)));
  }

  private static Item item(Map<String, String> row) {
    return new Item(
        row.get("item"),
        number(row, "demand").orElseThrow(),
        size(row),
        number(row, "holding_cost").orElseThrow(),
        number(row, "item_order_cost").orElseThrow(),
        number(row, "lead_time_years")
            .orElseGet(() -> number(row, "lead_time_days").orElseThrow() / 365),
        new ServiceGoal(
            number(row, "max_stockout_probability"),
            number(row, "fill_rate"),
            number(row, "shortage_cost").orElse(0),
            0));
  }

  private static DemandSize size(Map<String, String> row) {
    double mean = number(row, "size_mean").orElseThrow();
    double deviation = number(row, "size_sd").orElseThrow();
    String shape = row.getOrDefault("size_distribution", "");
    return shape.isEmpty()
        ? DemandSize.of(mean, deviation)
        : new DemandSize(SizeDistribution.valueOf(shape.toUpperCase(Locale.ROOT)), mean, deviation);
  }

  private static OptionalDouble number(Map<String, String> row, String column) {
    String text = row.getOrDefault(column, "");
    return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(text));
  }

  private static List<Map<String, String>> rows(String file) {
    try {
      List<String> lines =
          Files.readAllLines(Path.of(System.getProperty("canorder.root"), "examples", file));
      String[] headers = lines.get(0).split(",");
      return lines.stream()
          .skip(1)
          .map(line -> line.split(",", -1))
          .map(
              cells ->
                  IntStream.range(0, headers.length)
                      .boxed()
                      .collect(Collectors.toMap(index -> headers[index], index -> cells[index])))
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Items under one lead time and one item order cost. */
  static Group withCosts(List<Item> items, double groupCost, double itemCost, double leadTime) {
    return new Group(
        "Edge",
        groupCost,
        items.stream()
            .map(
                item ->
                    new Item(
                        item.name(),
                        item.demand(),
                        item.size(),
                        item.holdingCost(),
                        itemCost,
                        leadTime,
                        item.goal()))
            .toList());
  }
}
