package org.canorder.cli.options;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.canorder.charts.RunCharts;
import org.canorder.charts.drawing.ChartFiles;
import org.canorder.charts.drawing.Drawing;
import org.canorder.charts.drawing.Fonts;
import org.canorder.cli.output.Console;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.input.InputException;
import org.canorder.core.run.GroupRun;
import org.canorder.history.backtest.HistoryBacktest;
import org.canorder.model.AtomicFile;
import picocli.CommandLine.Option;

/** The options {@code --chart} and {@code --item} of a backtest. */
public final class ChartOptions {
  @Option(
      names = "--chart",
      paramLabel = "FILE",
      description = "Save an item's position and stock as a .svg or .png file.")
  private Path chart;

  @Option(names = "--item", paramLabel = "NAME", description = "The item to chart.")
  private String item;

  /** Refuses, before any work, a chart that could not be made or saved. */
  public void check(ModelInput.LoadedModel loaded, List<Path> inputs) throws InputException {
    if (chart == null && item == null) {
      return;
    }
    if (chart == null || item == null) {
      throw new InputException("--chart FILE and --item NAME go together. Give both.");
    }
    if (!OutputFiles.isNamed(chart, "svg") && !OutputFiles.isNamed(chart, "png")) {
      throw new InputException(chart + " names no format. End it in .svg or .png.");
    }
    OutputFiles.check(chart, inputs);

    List<String> items = loaded.groups().stream().flatMap(group -> names(group).stream()).toList();
    if (!items.contains(item)) {
      throw new InputException(loaded.file() + ": " + UnknownName.unknown("item", item, items));
    }
    if (Collections.frequency(items, item) > 1) {
      throw new InputException(item + " is in several groups. Choose one with --group.");
    }
  }

  /** Saves the chart, if one was asked for. */
  public void save(HistoryBacktest backtest, Console console) throws IOException {
    if (chart == null) {
      return;
    }
    Optional<GroupRun.Solved> holding =
        backtest.run().solved().stream()
            .filter(group -> names(group.group()).contains(item))
            .findFirst();
    if (holding.isEmpty()) {
      console.warn(chart + " is not written, as the group of " + item + " was not replayed.");
      return;
    }
    Fonts.require();
    String group = holding.get().group().name();
    int index = names(holding.get().group()).indexOf(item);
    Drawing drawing =
        Drawing.onPaper(
            new RunCharts(holding.get(), Console.LOCALE)
                .stockOverTime(
                    index,
                    backtest.byGroup().get(group).trace(index),
                    backtest.plans().get(group),
                    backtest.from()));
    byte[] content =
        OutputFiles.isNamed(chart, "png")
            ? ChartFiles.png(drawing)
            : ChartFiles.svg(drawing, "stock").getBytes(StandardCharsets.UTF_8);
    AtomicFile.write(chart, stream -> stream.write(content));
    console.note("Saved " + chart + ".");
  }

  private static List<String> names(Group group) {
    return group.items().stream().map(Item::name).toList();
  }
}
