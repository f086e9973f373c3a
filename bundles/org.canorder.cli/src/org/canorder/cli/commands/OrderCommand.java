package org.canorder.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.canorder.analysis.Ordering;
import org.canorder.analysis.Remember;
import org.canorder.analysis.TableFile;
import org.canorder.cli.options.FormatOption;
import org.canorder.cli.options.OutputFiles;
import org.canorder.cli.options.RunGroups;
import org.canorder.cli.options.TableInputs;
import org.canorder.cli.options.TableOptions;
import org.canorder.cli.output.Console;
import org.canorder.cli.output.ExitCode;
import org.canorder.cli.output.Json;
import org.canorder.cli.output.TextPage;
import org.canorder.core.Item;
import org.canorder.core.input.InputException;
import org.canorder.model.runfiles.RunFiles;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.report.Words;
import org.canorder.report.order.OrderTables;
import org.canorder.report.order.SupplierOrder;
import org.canorder.report.order.SupplierOrder.Missing;
import org.canorder.report.order.TodaysOrders;
import org.canorder.tables.TableKind;
import org.canorder.tables.stock.TodaysStock;
import org.canorder.tables.write.TableWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code canorder order}. */
@Command(
    name = "order",
    header = "Say what to order today from each supplier, and why.",
    description =
        "The stock table is a shop's or an ERP system's list, as CSV or a workbook, with the item and what is on hand, on order and committed. Options for it are saved in the run's model. The order is the one that the simulator would place.",
    footer = {
      "  canorder order best.run --stock examples/sumerbank-stock.csv",
      "  canorder order best.run --stock stock.xlsx --missing zero --out order.xlsx"
    })
public final class OrderCommand implements Callable<Integer> {
  private static final int NEAREST_SHOWN = 5;

  private final Console console;

  @Parameters(paramLabel = "RUN", description = "A file saved with --out.")
  private Path runFile;

  @Option(
      names = "--stock",
      required = true,
      paramLabel = "TABLE",
      description = "Today's stock. Required.")
  private Path stockFile;

  @Option(
      names = "--missing",
      paramLabel = "RULE",
      defaultValue = "skip",
      description =
          "For items that the table lacks: skip (the default) gives no advice on them, zero takes them as sold out. They are named either way.")
  private Missing missing;

  @Option(
      names = "--date",
      paramLabel = "DATE",
      description =
          "The day whose levels apply, as 2025-03-31, if the run has a plan (default: today).")
  private LocalDate date;

  @Option(names = "--all", description = "List every item, also those that are not ordered.")
  private boolean all;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Also save the order, as .csv or .xlsx.")
  private Path out;

  @Mixin private RunGroups groups;
  @Mixin private FormatOption format;
  @Mixin private TableOptions tableOptions;

  public OrderCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException, IOException {
    if (out != null) {
      TableWriter.checkName(out);
      OutputFiles.check(out, List.of(runFile, stockFile));
    }
    StoredRun whole = RunFiles.load(runFile);
    StoredRun chosen = groups.of(whole, runFile);
    TableInputs tables = tableOptions.of(Map.of(TableKind.STOCK, stockFile));
    Optional<Path> model = Remember.modelOf(runFile, whole);
    TableFile table =
        tables.recalled(TableKind.STOCK, Optional.of(Remember.forRun(model, whole)), console);
    LocalDate today = date == null ? LocalDate.now(ZoneId.systemDefault()) : date;
    Ordering ordering =
        Ordering.of(whole, chosen, table, missing, today, Console.LOCALE, Console.MEDIUM);
    TodaysStock stock = console.accept(ordering.stock());
    TodaysOrders orders = ordering.orders();
    orders.shortages().forEach(console::warn);
    orders.warnings().forEach(console::warn);
    tables.remember(TableKind.STOCK, table, model, console);
    if (orders.suppliers().stream().anyMatch(order -> !order.undecided().isEmpty())) {
      console.note(
          "Add the missing rows or, if the table leaves out what is sold out, give --missing zero.");
    }
    format.print(console, () -> page(orders), () -> orders.exact(all), () -> json(orders, stock));
    if (out != null) {
      orders.write(out, all);
      console.note("Saved " + out + ".");
    }
    return chosen.run().failed().isEmpty() ? ExitCode.DONE : ExitCode.FAILED;
  }

  private TextPage page(TodaysOrders orders) {
    TextPage page = new TextPage();
    orders.levelsUsed().ifPresent(page::say);
    page.gap();
    int most = all ? Integer.MAX_VALUE : NEAREST_SHOWN;
    for (SupplierOrder order : orders.suppliers()) {
      OrderTables tables = orders.tables(order);
      page.say(order.group().name() + ": " + tables.headline());
      tables.explanations().forEach(page::say);
      tables.notes().forEach(page::say);
      page.show(tables.ordered());
      page.show(tables.waiting(most));
      int hidden = order.waiting().size() - most;
      if (hidden > 0) {
        int hiddenShort = order.leftShort().size() - most;
        page.say(
            "And "
                + hidden
                + " more, "
                + (hiddenShort > 0 ? hiddenShort + " of them sold out or owed" : "due later")
                + ": --all lists them.");
      }
      if (!order.undecided().isEmpty() && (all || !order.lines().isEmpty())) {
        page.say(
            "No advice on "
                + Words.list(
                    order.undecided().stream().map(Item::name).toList(),
                    all ? order.group().size() : most)
                + ": not in the stock table.");
      }
      page.gap();
    }
    if (orders.suppliers().size() > 1) {
      page.say(orders.headline());
    }
    return page;
  }

  private Json json(TodaysOrders orders, TodaysStock stock) {
    return new Json()
        .put("lines", Json.rowsOf(orders.exact(all)).stream())
        .put("groups", Json.rowsOf(orders.totals()).stream())
        .put(
            "missing",
            orders.suppliers().stream()
                .flatMap(
                    order ->
                        order.missing().stream()
                            .map(
                                item ->
                                    new Json()
                                        .put("group", order.group().name())
                                        .put("item", item.name()))))
        .putTexts("unknown", stock.unknownRows())
        .put("short", Json.rowsOf(orders.leftShort()).stream())
        .putTexts("cautions", orders.staleness());
  }
}
