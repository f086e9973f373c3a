package org.canorder.cli;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.canorder.cli.commands.BacktestCommand;
import org.canorder.cli.commands.CompareCommand;
import org.canorder.cli.commands.ConvertCommand;
import org.canorder.cli.commands.FitCommand;
import org.canorder.cli.commands.ImportCommand;
import org.canorder.cli.commands.OptimizeCommand;
import org.canorder.cli.commands.OrderCommand;
import org.canorder.cli.commands.PluginsCommand;
import org.canorder.cli.commands.ReportCommand;
import org.canorder.cli.commands.SimulateCommand;
import org.canorder.cli.commands.StrategiesCommand;
import org.canorder.cli.commands.SweepCommand;
import org.canorder.cli.commands.ValidateCommand;
import org.canorder.cli.options.Converters;
import org.canorder.cli.options.UnknownName;
import org.canorder.cli.output.Console;
import org.canorder.cli.output.ExitCode;
import org.canorder.cli.output.StrategiesPage;
import org.canorder.core.input.Guarded;
import org.canorder.core.input.InputException;
import org.canorder.model.ProductVersion;
import org.canorder.tables.Names;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code canorder} command: finds the subcommand, and turns what goes wrong into words. */
@Command(
    name = "canorder",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    usageHelpWidth = 100,
    sortOptions = false,
    abbreviateSynopsis = true,
    parameterListHeading = "%n",
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExamples:%n",
    description = {
      "Tells you when to order from a supplier, which items to add to that order and how much of"
          + " each, and checks by simulation that every item keeps its service target.",
      "Without a command it opens the workbench, with any models or runs that you name.",
      "Exit code 0: done, even if a target is missed; 2: bad input or usage; 1: anything else.%n"
    },
    footer = {
      "  canorder validate examples/sumerbank.csv",
      "  canorder optimize examples/sumerbank.inventory --out best.run",
      "  canorder optimize --help"
    })
final class CanorderCommand implements Runnable {
  private static final List<String> NAMES =
      List.of(
          "strategies",
          "validate",
          "convert",
          "import",
          "optimize",
          "simulate",
          "compare",
          "sweep",
          "fit",
          "backtest",
          "order",
          "report",
          "plugins",
          "help");

  @Spec private CommandSpec spec;

  /** Runs a command, and gives its exit code, whatever it throws. */
  static int run(Console console, String... args) {
    try {
      CommandLine line = commandLine(console, args);
      // Not by execute, which prints a stack trace for what fails outside a command's own method.
      return line.getExecutionStrategy().execute(line.parseArgs(args));
    } catch (ParameterException e) {
      return refuse(e, console);
    } catch (ExecutionException e) {
      return report(Objects.requireNonNullElse(e.getCause(), e), console);
    } catch (RuntimeException | Error e) {
      return report(e, console);
    }
  }

  private static CommandLine commandLine(Console console, String... args) {
    // Spares the start from loading the JDK's SQL and time classes, which no option uses.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    CommandLine line = new CommandLine(new CanorderCommand());
    line.getCommandSpec().version("Canorder " + ProductVersion.current());
    // Reading a command's annotations takes time, so only the one that is named is added.
    boolean named = args.length > 0 && NAMES.contains(args[0]) && !"help".equals(args[0]);
    for (String name : named ? List.of(args[0]) : NAMES) {
      line.addSubcommand(name, command(name, console));
    }
    line.setOut(console.out())
        .setErr(console.err())
        .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
        .setExpandAtFiles(false);
    Converters.register(line);
    StrategiesPage.addToHelp(line, console);
    return line;
  }

  /** Without a subcommand, prints the help. */
  @Override
  public void run() {
    spec.commandLine().usage(spec.commandLine().getOut());
  }

  private static Object command(String name, Console console) {
    return switch (name) {
      case "strategies" -> new StrategiesCommand(console);
      case "validate" -> new ValidateCommand(console);
      case "convert" -> new ConvertCommand(console);
      case "import" -> new ImportCommand(console);
      case "optimize" -> new OptimizeCommand(console);
      case "simulate" -> new SimulateCommand(console);
      case "compare" -> new CompareCommand(console);
      case "sweep" -> new SweepCommand(console);
      case "order" -> new OrderCommand(console);
      case "report" -> new ReportCommand(console);
      case "fit" -> new FitCommand(console);
      case "backtest" -> new BacktestCommand(console);
      case "plugins" -> new PluginsCommand(console);
      default -> new HelpCommand();
    };
  }

  private static int refuse(ParameterException fault, Console console) {
    CommandSpec command = fault.getCommandLine().getCommandSpec();
    String message = fault.getMessage();
    if (fault instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (word.startsWith("-")) {
        message =
            "There is no option '"
                + word
                + "'."
                + Names.closest(word.split("=", 2)[0], command.optionsMap().keySet())
                    .map(UnknownName::didYouMean)
                    .orElse("");
      } else if (command.parent() == null) {
        message = UnknownName.unknown("command", word, NAMES);
      } else if (!command.subcommands().isEmpty()) {
        message = UnknownName.unknown("command", word, List.copyOf(command.subcommands().keySet()));
      } else {
        message = "The argument '" + word + "' is one too many.";
      }
    }
    console.error(message);
    console.note("See " + command.qualifiedName() + " --help.");
    return ExitCode.BAD_INPUT;
  }

  private static int report(Throwable fault, Console console) {
    if (fault instanceof InputException input) {
      input.faults().forEach(console::error);
      return ExitCode.BAD_INPUT;
    }
    // A worker's failure arrives wrapped.
    Throwable root = Guarded.rootOf(fault);
    if (root instanceof OutOfMemoryError) {
      console.error("Java ran out of memory. Give it more, such as with JAVA_OPTS=-Xmx4g.");
    } else if (fault instanceof IOException) {
      console.error(fault.getMessage());
    } else if (Boolean.getBoolean("canorder.debug")) {
      fault.printStackTrace(console.err());
    } else {
      console.error(
          "Canorder itself failed ("
              + root
              + "); to report it, run the command again with JAVA_OPTS=-Dcanorder.debug=true.");
    }
    return ExitCode.FAILED;
  }
}
