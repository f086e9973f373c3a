package org.canorder.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.canorder.analysis.Backtesting;
import org.canorder.cli.output.Console;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.model.EngineGroups;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.tables.Loaded;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.TableKind;
import org.canorder.tables.items.ModelSource;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model that a command works on, and which of its groups. */
public final class ModelInput {
  @Parameters(
      index = "0",
      paramLabel = "MODEL",
      description = "A .inventory file, or an item table as CSV or xlsx.")
  private Path file;

  @Option(
      names = "--group",
      paramLabel = "NAME",
      description = "Only this group. Repeat it for several.")
  private final List<String> groupNames = new ArrayList<>();

  @Mixin private TableOptions tableOptions;

  /**
   * A model that can be run.
   *
   * @param model all of it
   * @param groups those that were asked for, in the model's order
   * @param file where it was read from
   * @param tables all that the command reads
   */
  public record LoadedModel(Model model, List<Group> groups, Path file, TableInputs tables) {
    /** Its file, if that can hold choices. */
    Optional<Path> modelFile() {
      return Optional.of(file).filter(named -> !ModelSource.isTable(named));
    }

    /** Whether the demand of any of the groups follows a forecast. */
    public boolean isForecast() {
      return groups.stream().anyMatch(group -> group.forecasting().isPresent());
    }

    /** The groups that were asked for, as the model states them. */
    public List<ModelGroup> modelGroups() {
      Set<String> names = groups.stream().map(Group::name).collect(Collectors.toSet());
      return model.getGroups().stream().filter(group -> names.contains(group.getName())).toList();
    }
  }

  @FunctionalInterface
  private interface Source {
    Loaded<Model> read(Path file, ReadOptions options) throws InputException;
  }

  /** As the user named it. */
  public Path file() {
    return file;
  }

  /** Reads the model and shows its warnings. */
  public LoadedModel read(Console console) throws InputException {
    return read(console, Map.of());
  }

  /** The same for a command that also reads other tables. */
  public LoadedModel read(Console console, Map<TableKind, Path> others) throws InputException {
    return read(console, others, ModelSource::read);
  }

  /** The same for a backtest, which needs no demand in an item table. */
  public LoadedModel readForBacktest(Console console, Map<TableKind, Path> others)
      throws InputException {
    return read(console, others, Backtesting::readModel);
  }

  private LoadedModel read(Console console, Map<TableKind, Path> others, Source source)
      throws InputException {
    Map<TableKind, Path> files = new HashMap<>(others);
    if (ModelSource.isTable(file)) {
      files.put(TableKind.ITEMS, file);
    }
    TableInputs tables = tableOptions.of(files);
    Model model =
        console.accept(
            source.read(
                file,
                ModelSource.isTable(file)
                    ? tables.given(TableKind.ITEMS).options()
                    : ReadOptions.DETECT));
    List<Group> groups = EngineGroups.of(model, file.toString());
    return new LoadedModel(
        model, UnknownName.groups(groups, Group::name, groupNames, file), file, tables);
  }
}
