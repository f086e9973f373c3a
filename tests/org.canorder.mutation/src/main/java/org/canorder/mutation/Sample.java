package org.canorder.mutation;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A valid file.
 *
 * @param content a character for each byte
 */
record Sample(String name, Use use, String content) {
  /** The made-up tables beside this class. They are slow sellers, which are quick to simulate. */
  private static final List<Map.Entry<String, Use>> TABLES =
      List.of(
          Map.entry("plain.csv", Use.MODEL),
          Map.entry("rules.csv", Use.MODEL),
          Map.entry("lost.csv", Use.MODEL),
          Map.entry("policy.csv", Use.POLICY),
          Map.entry("stock.csv", Use.STOCK),
          Map.entry("sales.csv", Use.HISTORY),
          Map.entry("periods.csv", Use.HISTORY));

  /** Commands that end in the name of the file they write. */
  private static final List<String> MADE =
      List.of(
          "convert plain.csv plain.inventory",
          "convert rules.csv rules.inventory",
          "fit sales.csv" + Use.COSTS + " --out fitted.inventory",
          "optimize plain.inventory --strategy grid" + Use.BRIEFLY + "plain.run",
          "optimize rules.inventory" + Use.BRIEFLY + "rules.run",
          "optimize fitted.inventory" + Use.BRIEFLY + "fitted.run");

  /** Puts the tables into the product's folder, and has it make the other samples from them. */
  static List<Sample> all(Path folder, Product product) throws IOException, InterruptedException {
    List<Sample> tables = new ArrayList<>();
    for (Map.Entry<String, Use> table : TABLES) {
      try (InputStream content = Sample.class.getResourceAsStream(table.getKey())) {
        Files.copy(content, folder.resolve(table.getKey()));
      }
      tables.add(read(folder, table.getKey(), table.getValue()));
    }
    List<Sample> samples = new ArrayList<>(tables);
    for (String command : MADE) {
      product.require(command);
      String name = command.substring(command.lastIndexOf(' ') + 1);
      samples.add(read(folder, name, name.endsWith(".run") ? Use.RUN : Use.MODEL));
    }
    product.require("convert rules.csv rules.xlsx");
    Map<String, String> frame = Workbooks.read(folder.resolve("rules.xlsx"));
    samples.add(new Sample("rules.xlsx", Use.MODEL, Workbooks.pack(frame)));
    tables.stream()
        .filter(table -> !table.content().contains(";"))
        .map(
            table ->
                new Sample(
                    table.name().replace(".csv", ".xlsx"),
                    table.use(),
                    Workbooks.withTable(frame, table.content())))
        .forEach(samples::add);
    return samples;
  }

  String extension() {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** The content after one piece of damage, or after up to three. */
  String damaged(Dice dice) {
    String text = content;
    for (int left = dice.oneOf(List.of(1, 1, 2, 3)); left > 0 || text.equals(content); left--) {
      text =
          switch (extension()) {
            case "csv" -> new TextDamage(dice).csv(text);
            case "xlsx" -> new WorkbookDamage(dice).of(text);
            default -> new TextDamage(dice).xml(text);
          };
    }
    return text;
  }

  private static Sample read(Path folder, String name, Use use) throws IOException {
    String content = Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1);
    // The one thing that differs from run to run, and would keep a seed from repeating.
    return new Sample(name, use, content.replaceFirst("elapsed=\"[^\"]*\"", "elapsed=\"PT1.5S\""));
  }
}
