package org.canorder.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.canorder.core.SalesLines;
import org.canorder.core.SizeDistribution;
import org.canorder.core.UnmetDemand;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.InventoryFactory;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.tables.items.ItemTables;
import org.canorder.tables.write.Cell;
import org.canorder.tables.write.OutputTable;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random models read back equal, from our own files and from other people's dialects. */
class RoundTripTest {
  private static final List<String> NAMES =
      List.of(
          "007",
          "1.500",
          "a,b;c",
          "12\" pipe",
          "=1+1",
          "'-x",
          "two\nlines",
          "Eskişehir",
          "Müller",
          "tab\there");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"items.csv", "items.xlsx"})
  void aWrittenModelReadsBackEqual(String name) throws IOException, InputException {
    for (int seed = 0; seed < 25; seed++) {
      Model model = model(new SplittableRandom(seed));
      ItemTables.write(model, folder.resolve(name));
      assertTrue(
          EcoreUtil.equals(
              model, ItemTables.read(folder.resolve(name), ReadOptions.DETECT).value()),
          "seed " + seed);
    }
  }

  @Test
  void everyDialectReadsLikeTheCleanFile() throws IOException, InputException {
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Model model = model(random);
      Charset charset =
          Charset.forName(pick(random, List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1254")));
      Path file =
          Files.writeString(
              folder.resolve("items.csv"), dialect(ItemTables.table(model), random), charset);
      assertTrue(
          EcoreUtil.equals(model, ItemTables.read(file, ReadOptions.DETECT).value()),
          "seed " + seed);
    }
  }

  @Test
  void aModelWithSalesIsWrittenWithFittedSizesAndReadsBack() throws IOException, InputException {
    for (int seed = 0; seed < 50; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Model model = model(random);
      model.setHistoryDays(30);
      ModelItem item = model.getGroups().get(0).getItems().get(0);
      double unit = pick(random, List.of(1.0, 0.1, 12.0));
      int least = random.nextInt(1, 20);
      double[] sold =
          random
              .ints(5, least, least + random.nextInt(1, 9))
              .mapToDouble(count -> count * unit)
              .toArray();
      item.setSales(new SalesLines(0, new double[5], sold));
      item.setSizeDistribution(SizeDistribution.EMPIRICAL);
      item.getGroup().setResampleDays(7.0);
      ItemTables.write(model, folder.resolve("items.csv"));
      Model read = ItemTables.read(folder.resolve("items.csv"), ReadOptions.DETECT).value();
      assertEquals(
          Arrays.stream(sold).sum() / 5,
          read.getGroups().get(0).getItems().get(0).getSizeMean(),
          1e-9);
      assertEquals(3, ItemTables.omissions(model).size());
      assertEquals(List.of(), ItemTables.omissions(read));
    }
  }

  private static String dialect(OutputTable table, SplittableRandom random) {
    String delimiter = pick(random, List.of(",", ";", "\t", "|"));
    String lineEnd = pick(random, List.of("\n", "\r\n", "\r"));
    Locale locale =
        pick(
            random,
            List.of(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.forLanguageTag("de-CH")));
    DecimalFormat numbers =
        new DecimalFormat(
            pick(random, List.of("0.#", "#,##0.#")), DecimalFormatSymbols.getInstance(locale));
    numbers.setMaximumFractionDigits(30);
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, table.headers().size()).boxed().toList());
    Collections.rotate(order, random.nextInt(order.size()));
    UnaryOperator<String> heading =
        random.nextBoolean()
            ? header -> header
            : header -> " " + header.replace('_', ' ').toUpperCase(Locale.ROOT);
    List<String> lines =
        new ArrayList<>(
            pick(
                random,
                List.of(List.of(), List.of("Items, as of May", ""), List.of("sep=" + delimiter))));
    lines.add(
        order.stream()
            .map(table.headers()::get)
            .map(heading)
            .collect(Collectors.joining(delimiter)));
    for (List<Cell> row : table.rows()) {
      lines.add(
          order.stream()
              .map(row::get)
              .map(
                  cell ->
                      cell instanceof Cell.Number
                          ? numbers
                              .format(new BigDecimal(cell.plain()))
                              .replace((char) 0x202F, (char) 0xA0)
                          : FormulaGuard.protect(cell.plain()))
              .map(
                  text ->
                      text.contains(delimiter) || text.contains("\"") || text.contains("\n")
                          ? '"' + text.replace("\"", "\"\"") + '"'
                          : text)
              .collect(Collectors.joining(delimiter)));
      if (random.nextInt(4) == 0) {
        lines.add(delimiter.repeat(random.nextInt(order.size())));
      }
    }
    return String.join(lineEnd, lines);
  }

  private static Model model(SplittableRandom random) {
    Model model = InventoryFactory.eINSTANCE.createModel();
    model.setName("items");
    for (int groups = random.nextInt(1, 4); groups > 0; groups--) {
      ModelGroup group = InventoryFactory.eINSTANCE.createModelGroup();
      group.setModel(model);
      group.setName(pick(random, NAMES) + groups);
      group.setOrderCost(amount(random));
      for (int items = random.nextInt(1, 6); items > 0; items--) {
        ModelItem item = InventoryFactory.eINSTANCE.createModelItem();
        item.setGroup(group);
        item.setName(pick(random, NAMES) + items);
        for (Column column : List.of(Column.DEMAND, Column.HOLDING_COST, Column.ITEM_ORDER_COST)) {
          column.set(item, amount(random));
        }
        item.setLeadTimeDays((double) random.nextInt(100));
        item.setFillRate(random.nextDouble(0.5, 0.999));
        if (random.nextBoolean()) {
          item.setDescription(pick(random, NAMES));
          item.setPackSize(6.0);
          group.setReviewDays(7.0);
          group.setUnmetDemand(pick(random, List.of(UnmetDemand.values())));
          item.setMinMustOrder((double) random.nextInt(-3, 4));
          item.setCycleServiceLevel(random.nextDouble(0.5, 0.999));
          item.setMaxPosition((double) random.nextInt(10, 900));
          item.setSizeMean(2.0);
          item.setSizeSd(3.0);
          item.setSizeDistribution(
              pick(random, List.of(SizeDistribution.GAMMA, SizeDistribution.NEGATIVE_BINOMIAL)));
        }
      }
    }
    return model;
  }

  private static double amount(SplittableRandom random) {
    return random.nextInt(1, 999_999) / Math.pow(10, random.nextInt(5));
  }

  private static <T> T pick(SplittableRandom random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
