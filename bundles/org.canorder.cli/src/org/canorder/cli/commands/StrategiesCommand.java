package org.canorder.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.cli.options.FormatOption;
import org.canorder.cli.output.Console;
import org.canorder.cli.output.ExitCode;
import org.canorder.cli.output.Json;
import org.canorder.cli.output.StrategiesPage;
import org.canorder.optimizer.Setting;
import org.canorder.optimizer.run.InstalledStrategy;
import org.canorder.plugins.StrategyRegistry;
import org.canorder.tables.write.Cell;
import org.canorder.tables.write.OutputTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code canorder strategies}. */
@Command(
    name = "strategies",
    header = "List the installed strategies, with their settings and limits.",
    description =
        "Choose one with optimize --strategy ID, and change a setting with --set KEY=VALUE.",
    footer = "  canorder strategies --format json")
public final class StrategiesCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private FormatOption format;

  public StrategiesCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    StrategyRegistry registry = StrategiesPage.load(console);
    format.print(
        console,
        () -> StrategiesPage.of(registry),
        () -> rows(registry),
        () ->
            new Json()
                .put("default", registry.defaultId())
                .put("strategies", registry.strategies().stream().map(StrategiesCommand::json)));
    return ExitCode.DONE;
  }

  private static OutputTable rows(StrategyRegistry registry) {
    List<List<Cell>> rows = new ArrayList<>();
    for (InstalledStrategy strategy : registry.strategies()) {
      String isDefault = strategy.id().equals(registry.defaultId()) ? "yes" : "no";
      String settings =
          strategy.settings().stream()
              .map(StrategiesPage::assignment)
              .collect(Collectors.joining(" "));
      rows.add(
          Stream.of(
                  strategy.id(),
                  strategy.name(),
                  isDefault,
                  strategy.description(),
                  strategy.limits(),
                  settings)
              .map(Cell::text)
              .toList());
    }
    return new OutputTable(
        List.of("id", "name", "default", "description", "limits", "settings"), rows);
  }

  private static Json json(InstalledStrategy strategy) {
    return new Json()
        .put("id", strategy.id())
        .put("name", strategy.name())
        .put("description", strategy.description())
        .put("limits", strategy.limits())
        .put("settings", strategy.settings().stream().map(StrategiesCommand::json));
  }

  private static Json json(Setting<?> setting) {
    return new Json()
        .put("name", setting.name())
        .put("default", StrategiesPage.defaultOf(setting))
        .put("range", setting.range())
        .put("help", setting.help());
  }
}
