package org.canorder.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.canorder.analysis.AdjustmentTransfer;
import org.canorder.analysis.Remember;
import org.canorder.analysis.TableFile;
import org.canorder.cli.options.OutputFiles;
import org.canorder.cli.options.TableOptions;
import org.canorder.cli.output.Console;
import org.canorder.cli.output.ExitCode;
import org.canorder.core.input.InputException;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Model;
import org.canorder.tables.TableKind;
import org.canorder.tables.items.ModelSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code canorder convert}. */
@Command(
    name = "convert",
    header = "Convert a model between .inventory, .csv and .xlsx.",
    description =
        "OUT is replaced if it exists, unless the conversion fails. To bring an edited table back into its model, which keeps its sales, use import.",
    footer = {
      "  canorder convert items.xlsx items.inventory",
      "  canorder convert examples/sumerbank.inventory sumerbank.xlsx"
    })
public final class ConvertCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      index = "0",
      paramLabel = "IN",
      description = "A .inventory file, or an item table as CSV or xlsx.")
  private Path in;

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "The file to write. Its extension chooses the format.")
  private Path out;

  @Option(
      names = "--adjustments",
      description =
          "Write the model's adjustments instead of its items, as a table for fit --adjustments.")
  private boolean adjustments;

  @Mixin private TableOptions tableOptions;

  public ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException, IOException {
    OutputFiles.checkModelName(out);
    OutputFiles.check(out, List.of(in));
    if (adjustments) {
      writeAdjustments();
    } else {
      convert();
    }
    console.note("Saved " + out + ".");
    return ExitCode.DONE;
  }

  private void convert() throws InputException, IOException {
    TableFile table = tableOptions.of(Map.of(TableKind.ITEMS, in)).given(TableKind.ITEMS);
    Model model = console.accept(ModelSource.read(in, table.options()));
    if (ModelSource.isTable(in)) {
      Remember.edit(TableKind.ITEMS, table, Set.of()).accept(model);
    }
    OutputFiles.saveModel(model, out, console);
  }

  /** The model may have faults, as one of its adjustments may be what is to be mended. */
  private void writeAdjustments() throws InputException, IOException {
    if (ModelSource.isTable(in)) {
      throw new InputException(
          in
              + " is a table, and only a model holds adjustments. Name an .inventory file, or drop --adjustments.");
    }
    AdjustmentTransfer.write(ModelFiles.load(in), out);
  }
}
