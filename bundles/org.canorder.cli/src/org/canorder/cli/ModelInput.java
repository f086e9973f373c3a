package org.canorder.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.model.Problems;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.tables.ModelSource;
import org.canorder.tables.ReadOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model that a command works on, and which of its groups. */
final class ModelInput {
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
   */
  record Problem(Model model, List<Group> groups, Path file) {
    /** The groups that were asked for, as the model states them. */
    List<ModelGroup> modelGroups() {
      Set<String> names = groups.stream().map(Group::name).collect(Collectors.toSet());
      return model.getGroups().stream().filter(group -> names.contains(group.getName())).toList();
    }
  }

  Path file() {
    return file;
  }

  ReadOptions readOptions() {
    return tableOptions.toReadOptions();
  }

  /** Reads the model and shows its warnings. */
  Problem read(Console console) throws InputException {
    Model model = console.accept(ModelSource.read(file, readOptions()));
    List<Group> groups = Problems.of(model, file.toString());
    return new Problem(model, Choices.groups(groups, Group::name, groupNames, file), file);
  }
}
