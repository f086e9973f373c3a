package org.canorder.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.canorder.analysis.ItemImport;
import org.canorder.analysis.TableFile;
import org.canorder.cli.options.FormatOption;
import org.canorder.cli.options.OutputFiles;
import org.canorder.cli.options.TableOptions;
import org.canorder.cli.output.Console;
import org.canorder.cli.output.ExitCode;
import org.canorder.cli.output.Json;
import org.canorder.cli.output.TextPage;
import org.canorder.core.input.InputException;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Model;
import org.canorder.report.model.ImportChanges;
import org.canorder.tables.Loaded;
import org.canorder.tables.TableKind;
import org.canorder.tables.items.ItemMerge;
import org.canorder.tables.items.ModelSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code canorder import}. */
@Command(
    name = "import",
    header = "Bring the changed cells of an item table into a model.",
    description =
        "TABLE needs the item and any other columns. A cell changes the model only if it differs from what convert would export. Empty cells, items without a row and the model's sales stay.",
    footer = {
      "  canorder import fill-rates.xlsx --into shop.inventory --dry-run",
      "  canorder import products.csv --into shop.inventory --column unit_price=Cost"
    })
public final class ImportCommand implements Callable<Integer> {
  private static final int CHANGES_SHOWN = 40;

  private final Console console;

  @Parameters(
      index = "0",
      paramLabel = "TABLE",
      description = "An item table, as CSV or a workbook.")
  private Path table;

  @Option(
      names = "--into",
      required = true,
      paramLabel = "MODEL",
      description = "The .inventory file to change. Required.")
  private Path into;

  @Option(names = "--dry-run", description = "Only show the changes.")
  private boolean dryRun;

  @Mixin private FormatOption format;

  @Mixin private TableOptions tableOptions;

  public ImportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException, IOException {
    if (ModelSource.isTable(into)) {
      throw new InputException(
          into + " is not a model. Name an .inventory file, which convert makes of a table.");
    }
    Model earlier = ModelFiles.load(into);
    if (!dryRun) {
      OutputFiles.check(into, List.of(table));
    }
    TableFile read =
        tableOptions
            .of(Map.of(TableKind.ITEMS, table))
            .recalled(TableKind.ITEMS, Optional.of(earlier), console);
    ItemImport result = ItemImport.into(earlier, read);
    if (!result.faults().isEmpty()) {
      throw new InputException(result.faults());
    }
    ItemMerge merge =
        console.accept(
            new Loaded<>(result.merge().orElseThrow(), result.notes(), result.warnings()));
    var changes = new ImportChanges(merge, Console.LOCALE);
    format.print(
        console,
        () -> page(changes),
        changes::exact,
        () ->
            new Json()
                .put("changes", Json.rowsOf(changes.exact()).stream())
                .putTexts("added", merge.added()));
    if (!dryRun) {
      ModelFiles.save(result.model(), into);
    }
    console.note(dryRun ? into + " is left as it was." : "Updated " + into + ".");
    return ExitCode.DONE;
  }

  private static TextPage page(ImportChanges changes) {
    TextPage page = new TextPage();
    page.say(changes.headline());
    page.show(changes.table(CHANGES_SHOWN));
    if (changes.size() > CHANGES_SHOWN) {
      page.say("These are the first " + CHANGES_SHOWN + " changes. --format csv lists all.");
    }
    return page;
  }
}
