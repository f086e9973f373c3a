package org.canorder.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.canorder.analysis.SalesChoices;
import org.canorder.analysis.SalesImport;
import org.canorder.cli.options.Converters;
import org.canorder.cli.options.FormatOption;
import org.canorder.cli.options.HistoryInput;
import org.canorder.cli.options.OutputFiles;
import org.canorder.cli.options.TableInputs;
import org.canorder.cli.options.TableOptions;
import org.canorder.cli.options.UnknownName;
import org.canorder.cli.output.Console;
import org.canorder.cli.output.ExitCode;
import org.canorder.cli.output.Json;
import org.canorder.cli.output.StrategiesPage;
import org.canorder.cli.output.TextPage;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.history.ReadMonitor;
import org.canorder.history.fit.Fit;
import org.canorder.history.fit.FitDefaults;
import org.canorder.history.fit.FitOptions;
import org.canorder.history.reading.SalesHistory;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Model;
import org.canorder.model.values.Column;
import org.canorder.model.values.DemandKind;
import org.canorder.report.Words;
import org.canorder.report.history.FitTables;
import org.canorder.tables.DecimalMark;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.TableKind;
import org.canorder.tables.items.ItemTables;
import org.canorder.tables.write.TableWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code canorder fit}. */
@Command(
    name = "fit",
    header = "Make a model from a sales history, or update the demand in one.",
    description =
        "HISTORY has a line a sale, with a date, an item and a quantity; or an item a row and a period a column. Costs, lead times and targets come from --items and --default. The model saves the options, but for the dates, so the next export needs none. A forecast model keeps its sales, and an export of the latest weeks is added to them.",
    footer = {
      "  canorder fit examples/sales.csv --items examples/sales-items.csv --out shop.inventory",
      "  canorder fit sales.xlsx --out shop.inventory --exclude POST --default lead_time_days=14 \\",
      "      --default fill_rate=0.98 --default holding_rate=0.25 \\",
      "      --default group_order_cost=300 --default item_order_cost=10"
    })
public final class FitCommand implements Callable<Integer> {
  private static final int ITEMS_SHOWN = 60;

  private final Console console;

  @Parameters(
      arity = "1..*",
      paramLabel = "HISTORY",
      description = "The sales: CSV files, workbooks, or a folder of them.")
  private List<Path> files;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "MODEL",
      description =
          "The .inventory file, or an item table, which holds no sales. If it exists, its demand is updated and all else is kept. Required.")
  private Path out;

  @Option(
      names = "--items",
      paramLabel = "TABLE",
      description = "An item table, joined by name. It may have any of the columns.")
  private Path items;

  @Option(
      names = "--adjustments",
      paramLabel = "TABLE",
      description =
          "Promotions, own forecasts and days to ignore: item or group, from, until, and factor, quantity, forecast or ignore. A row replaces the model's adjustments of its kind for the same item and days; the others stay.")
  private Path adjustments;

  @Option(
      names = "--forget-adjustments",
      description =
          "Drop the adjustments that the model has, so that only those of --adjustments hold.")
  private boolean forgetsAdjustments;

  @Option(
      names = "--default",
      paramLabel = "COLUMN=VALUE",
      description =
          "For the items that have no value in this column of the item table. Give unmet_demand=lost if customers do not wait for what is sold out.")
  private final List<String> defaults = new ArrayList<>();

  @Option(
      names = "--demand",
      paramLabel = "KIND",
      description =
          "forecast, with trend and season; resampled, from blocks of the history; or poisson. A new model is forecast, and an existing one stays as it is.")
  private DemandKind demand;

  @Option(
      names = "--block-days",
      paramLabel = "N",
      converter = Days.class,
      description =
          "Resample, in blocks of this length (default: " + FitOptions.USUAL_BLOCK_DAYS + ").")
  private Integer blockDays;

  @Option(
      names = "--fitted-sizes",
      description = "Give every item a size distribution that is a curve, not its observed sizes.")
  private boolean fittedSizes;

  @Mixin private FormatOption format;
  @Mixin private HistoryInput history;
  @Mixin private TableOptions tableOptions;

  public FitCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException, IOException {
    OutputFiles.checkModelName(out);
    OutputFiles.check(
        out,
        Stream.concat(files.stream(), Stream.of(items, adjustments).filter(Objects::nonNull))
            .toList());
    FitOptions options = options();
    Optional<Model> earlier = earlier();
    TableInputs inputs = tableOptions.of(tables());
    SalesChoices choices = history.choices(files, inputs, earlier, console);
    SalesImport sales = SalesImport.read(files, choices.reading(), earlier, ReadMonitor.NONE);
    Optional<SalesImport.ItemTable> table =
        items == null
            ? Optional.empty()
            : Optional.of(sales.readItems(inputs.recalled(TableKind.ITEMS, earlier, console)));
    table.ifPresent(read -> console.accept(read.rows()));
    SalesImport.Result result =
        sales.fit(
            choices.cleaning(),
            new SalesImport.Request(
                options,
                table,
                earlier,
                inputs.forgets(),
                adjustments == null
                    ? Optional.empty()
                    : Optional.of(inputs.recalled(TableKind.ADJUSTMENTS, earlier, console)),
                forgetsAdjustments,
                StrategiesPage.load(console).methods()),
            Console.LOCALE);
    Fit fit = result.fit();
    fit.history().warnings().forEach(console::warn);
    result.adjusted().ifPresent(console::accept);
    if (result.adjusted().filter(read -> read.value().staying() > 0).isPresent()) {
      console.note("To keep only the table's adjustments, give --forget-adjustments too.");
    }
    result.warnings().forEach(console::warn);
    OutputFiles.saveModel(fit.model(), out, console);

    List<String> gaps = result.summary().gaps();
    FitTables tables = result.tables();
    format.print(
        console,
        () -> page(result),
        tables::exact,
        () ->
            HistoryInput.account(fit.history())
                .putTexts("remarks", result.remarks())
                .putTexts("missing", gaps)
                .put("items", Json.rowsOf(tables.exact()).stream()));
    gaps.forEach(console::warn);
    console.note(
        (earlier.isPresent() ? "Updated " : "Saved ")
            + out
            + (gaps.isEmpty()
                ? "."
                : ". It cannot be run yet: fit again with what is missing, or enter that in the workbench."));
    return ExitCode.DONE;
  }

  private Map<TableKind, Path> tables() {
    Map<TableKind, Path> tables = new EnumMap<>(Map.of(TableKind.SALES, files.get(0)));
    Optional.ofNullable(items).ifPresent(file -> tables.put(TableKind.ITEMS, file));
    Optional.ofNullable(adjustments).ifPresent(file -> tables.put(TableKind.ADJUSTMENTS, file));
    return tables;
  }

  private FitOptions options() throws InputException {
    FitDefaults given = FitDefaults.NONE;
    for (String text : defaults) {
      Map.Entry<Column, String> pair =
          UnknownName.assignment(
              "--default", text, "column", FitDefaults.columns(), Column::header);
      try {
        given = given.with(pair.getKey(), pair.getValue(), DecimalMark.POINT);
      } catch (InputException e) {
        throw new InputException("--default " + text + ": " + e.getMessage(), e);
      }
    }
    if (blockDays != null && demand != null && demand != DemandKind.RESAMPLED) {
      throw new InputException(
          "--block-days is for resampled demand. Drop it, or --demand " + Words.id(demand) + ".");
    }
    return new FitOptions(
        given,
        Optional.empty(),
        Optional.ofNullable(demand),
        blockDays == null ? OptionalInt.empty() : OptionalInt.of(blockDays),
        fittedSizes);
  }

  private Optional<Model> earlier() throws InputException, IOException {
    if (!Files.exists(out) || Files.size(out) == 0) {
      return Optional.empty();
    }
    return Optional.of(
        TableWriter.canWrite(out)
            ? console.accept(ItemTables.readPartial(out, ReadOptions.DETECT, Set.of()))
            : ModelFiles.load(out));
  }

  private static TextPage page(SalesImport.Result result) {
    FitTables tables = result.tables();
    TextPage page = new TextPage();
    page.say(result.lines().reading());
    page.show(result.lines().account());
    page.say(result.summary().headline());
    page.show(tables.busiest(ITEMS_SHOWN, Console.LOCALE));
    if (tables.size() > ITEMS_SHOWN) {
      page.say("These are the " + ITEMS_SHOWN + " items with most lines. --format csv lists all.");
    }
    for (String remark : result.remarks()) {
      page.gap();
      page.say(remark);
    }
    return page;
  }

  /** Reads the length of a block. */
  static final class Days implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) Converters.wholeNumber(text, 1, SalesHistory.MOST_YEARS * Group.DAYS_A_YEAR / 2);
    }
  }
}
