package org.canorder.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.canorder.cli.options.ModelInput;
import org.canorder.cli.options.PolicyFiles;
import org.canorder.cli.output.Console;
import org.canorder.core.input.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code canorder simulate}. */
@Command(
    name = "simulate",
    header = "Show what given levels cost, and whether they keep the targets.",
    description =
        "The levels come from a saved run, or from a CSV or xlsx table with the columns group, item, must_order, can_order and order_up_to, or with a minimum and a maximum. With a column from, they change by date. They are used exactly as given.",
    footer = {
      "  canorder simulate items.csv --policy todays-levels.xlsx --out today.run",
      "  canorder simulate next-year.csv --policy best.run --years 200000 --details"
    })
public final class SimulateCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = "--policy",
      required = true,
      paramLabel = "RUN_OR_TABLE",
      description = "The levels to simulate. Required.")
  private Path policy;

  @Mixin private RunSession session;
  @Mixin private ModelInput input;

  public SimulateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException, IOException {
    session.checkOutput(List.of(input.file(), policy));
    ModelInput.LoadedModel loaded = input.read(console, PolicyFiles.asTable(policy));
    return RunSession.exitCode(
        session.simulate(console, loaded, PolicyFiles.read(policy, loaded, console)));
  }
}
