package org.canorder.cli.commands;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.cli.options.FormatOption;
import org.canorder.cli.output.Console;
import org.canorder.cli.output.ExitCode;
import org.canorder.cli.output.Json;
import org.canorder.cli.output.TextPage;
import org.canorder.core.input.InputException;
import org.canorder.plugins.ApiJars;
import org.canorder.plugins.Plugin;
import org.canorder.plugins.PluginBuilder;
import org.canorder.plugins.PluginFolder;
import org.canorder.plugins.Plugins;
import org.canorder.plugins.StrategyRegistry;
import org.canorder.report.DisplayTable;
import org.canorder.tables.write.Cell;
import org.canorder.tables.write.OutputTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code canorder plugins}. */
@Command(
    name = "plugins",
    header = "Install, remove, list or build outside strategies and forecasting methods.",
    description = Plugins.CAUTION,
    footer = {
      "  canorder plugins install silver.jar",
      "  canorder plugins list",
      "  canorder plugins remove silver"
    })
public final class PluginsCommand implements Callable<Integer> {
  private final Console console;

  public PluginsCommand(Console console) {
    this.console = console;
  }

  /** Without a subcommand, lists them. */
  @Override
  public Integer call() {
    page(StrategyRegistry.load().plugins()).printTo(console);
    return ExitCode.DONE;
  }

  @Command(
      name = "install",
      header = "Try a plug-in's jar, and keep a copy if it works.",
      description = {
        "It takes the place of any other version of the same plug-in.",
        Plugins.CAUTION
      },
      footer = "  canorder plugins install silver.jar")
  void install(@Parameters(paramLabel = "JAR", description = "The plug-in.") Path jar)
      throws InputException, IOException {
    console.note(Plugins.CAUTION);
    console.note(Plugins.install(jar).summary());
  }

  @Command(
      name = "remove",
      header = "Delete a plug-in.",
      description = "Runs that it made still open and compare.",
      footer = "  canorder plugins remove silver")
  void remove(
      @Parameters(
              paramLabel = "NAME",
              description =
                  "The plug-in's id, its file's name, or one of its strategies or methods.")
          String name)
      throws InputException, IOException {
    Plugins.remove(name).forEach(plugin -> console.note("Removed " + plugin.file() + "."));
  }

  @Command(
      name = "list",
      header = "List the plug-ins, with the reason for each that is left out.",
      description = "canorder strategies shows their settings.",
      footer = "  canorder plugins list --format json")
  void list(@Mixin FormatOption format) throws IOException {
    List<Plugin> plugins = StrategyRegistry.load().plugins();
    format.print(
        console,
        () -> page(plugins),
        () -> rows(plugins),
        () ->
            new Json()
                .put("folder", PluginFolder.path().toString())
                .put("plugins", plugins.stream().map(PluginsCommand::json)));
  }

  @Command(
      name = "build",
      header = "Compile a plug-in's folder into a jar beside it.",
      description =
          "The folder holds META-INF/MANIFEST.MF, plugin.xml, src and, for libraries, lib. This needs a JDK.",
      footer = "  canorder plugins build examples/silver-strategy")
  void build(@Parameters(paramLabel = "FOLDER", description = "The plug-in's sources.") Path folder)
      throws InputException, IOException {
    console.note("Built " + PluginBuilder.build(folder, console.err()) + ".");
  }

  @Command(
      name = "classpath",
      header = "Print the jars that a plug-in is compiled against.",
      description = "They hold the API, and Commons Math.",
      footer =
          "  javac --release 17 -cp \"$(canorder plugins classpath)\" -d classes MyStrategy.java")
  void classpath() {
    console
        .out()
        .print(
            ApiJars.paths().stream()
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator))
                + "\n");
  }

  private static TextPage page(List<Plugin> plugins) {
    TextPage page = new TextPage();
    page.say(plugins.isEmpty() ? "No plug-in is installed. They are kept in" : "The plug-ins in");
    page.say("  ", PluginFolder.path().toString());
    page.show(
        DisplayTable.of(plugins)
            .text("Plug-in", Plugin::id)
            .text("Version", Plugin::version)
            .text("Name", Plugin::name)
            .text("Strategies", plugin -> String.join(", ", plugin.strategies()))
            .text("Forecasting methods", plugin -> String.join(", ", plugin.methods()))
            .text("State", Plugin::state)
            .build());
    plugins.forEach(plugin -> plugin.complaints().forEach(page::say));
    return page;
  }

  private static OutputTable rows(List<Plugin> plugins) {
    return new OutputTable(
        List.of("id", "version", "name", "file", "strategies", "faults", "methods"),
        plugins.stream()
            .map(
                plugin ->
                    Stream.of(
                            plugin.id(),
                            plugin.version(),
                            plugin.name(),
                            plugin.file().toString(),
                            String.join(" ", plugin.strategies()),
                            String.join("; ", plugin.faults()),
                            String.join(" ", plugin.methods()))
                        .map(Cell::text)
                        .toList())
            .toList());
  }

  private static Json json(Plugin plugin) {
    return new Json()
        .put("id", plugin.id())
        .put("version", plugin.version())
        .put("name", plugin.name())
        .put("file", plugin.file().toString())
        .putTexts("strategies", plugin.strategies())
        .putTexts("methods", plugin.methods())
        .putTexts("faults", plugin.faults());
  }
}
