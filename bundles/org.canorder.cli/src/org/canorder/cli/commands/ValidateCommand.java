package org.canorder.cli.commands;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.canorder.cli.options.FormatOption;
import org.canorder.cli.options.ModelInput;
import org.canorder.cli.output.Console;
import org.canorder.cli.output.ExitCode;
import org.canorder.cli.output.Json;
import org.canorder.cli.output.TextPage;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.report.Numbers;
import org.canorder.report.model.DerivedFigures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code canorder validate}. */
@Command(
    name = "validate",
    header = "List every fault of a model, or show the figures that follow from it.",
    description =
        "The figures help to spot a wrong unit: each item's lead-time demand and economic order quantity (EOQ), and the most that ordering a group jointly can save.",
    footer = {
      "  canorder validate examples/sumerbank.inventory",
      "  canorder validate export.csv --encoding windows-1254 --decimal comma"
    })
public final class ValidateCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private FormatOption format;
  @Mixin private ModelInput input;

  public ValidateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws InputException, IOException {
    List<Group> groups = input.read(console).groups();
    format.print(
        console,
        () -> page(groups),
        () -> DerivedFigures.exact(groups),
        () -> new Json().put("items", Json.rowsOf(DerivedFigures.exact(groups)).stream()));
    return ExitCode.DONE;
  }

  private TextPage page(List<Group> groups) {
    Numbers numbers = new Numbers(Console.LOCALE);
    TextPage page = new TextPage();
    for (Group group : groups) {
      page.say(
          group.name()
              + ": "
              + numbers.count(group.size(), "item")
              + ", group order cost "
              + numbers.number(group.orderCost())
              + ".");
      page.show(DerivedFigures.table(group, Console.LOCALE));
      page.say(DerivedFigures.saving(group, Console.LOCALE));
      page.gap();
    }
    int items = groups.stream().mapToInt(Group::size).sum();
    page.say(
        input.file()
            + " is valid: "
            + numbers.count(items, "item")
            + " in "
            + numbers.count(groups.size(), "group")
            + ".");
    return page;
  }
}
