package org.canorder.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.canorder.cli.output.Console;

/**
 * The usual commands on a made-up model, which the launcher runs once so that the JVM can archive
 * the classes they load.
 */
public final class SampleSession implements ToIntFunction<String[]> {
  private static final String ITEMS =
      """
      item,demand,size_mean,size_sd,holding_cost,item_order_cost,group_order_cost,lead_time_days,max_stockout_probability
      A,60000,50,10,2.5,20,400,14,0.1
      B,40000,20,15,1.5,20,400,14,5%
      """;

  /** Takes an empty folder to work in. */
  @Override
  public int applyAsInt(String[] args) {
    Locale.setDefault(Console.LOCALE);
    Path folder = Path.of(args[0]);
    String table = folder.resolve("items.csv").toString();
    String model = folder.resolve("items.inventory").toString();
    String workbook = folder.resolve("items.xlsx").toString();
    String run = folder.resolve("items.run").toString();
    try {
      Files.writeString(Path.of(table), ITEMS);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    Console console = new Console(nowhere, nowhere, false);
    return Stream.of(
            List.of("--help"),
            List.of("convert", table, workbook),
            List.of("convert", workbook, model),
            List.of("validate", model),
            List.of("optimize", table, "--effort=quick", "--calibrate", "--out", run),
            List.of("simulate", model, "--policy", run, "--years=100", "--format=json"),
            List.of("compare", run, run, "--format=csv"))
        .mapToInt(command -> CanorderCommand.run(console, command.toArray(String[]::new)))
        .max()
        .orElseThrow();
  }
}
