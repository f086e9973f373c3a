package org.canorder.analysis;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Choice;
import org.canorder.model.inventory.Model;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.tables.Role;
import org.canorder.tables.TableKind;
import org.canorder.tables.columns.ColumnMap;
import org.canorder.tables.columns.TablePreview;

/** Saves with a model how a table was read, so that the next one needs no options. */
public final class Remember {
  private Remember() {}

  /**
   * An edit that replaces a model's choices for a kind of table. Making it reads the file; applying
   * it is quick.
   */
  public static Consumer<Model> edit(TableKind kind, TableFile table, Set<String> items)
      throws InputException {
    Map<Role, String> headers = new HashMap<>();
    if (!table.options().saysNothing()) {
      ColumnMap columns = TablePreview.of(table.file(), kind, table.options(), items).columns();
      columns.positions().keySet().forEach(role -> headers.put(role, columns.label(role)));
    }
    return model -> new SavedChoices(model, kind).save(table.options(), headers);
  }

  /**
   * Saves the choices in a model's file, and changes nothing else in it.
   *
   * @return whether it lacked them
   */
  public static boolean inFile(Path modelFile, TableKind kind, TableFile table)
      throws InputException, IOException {
    Model model = ModelFiles.load(modelFile);
    List<Choice> before = List.copyOf(model.getChoices());
    edit(kind, table, Recall.itemsOf(model)).accept(model);
    if (texts(before).equals(texts(model.getChoices()))) {
      return false;
    }
    ModelFiles.save(model, modelFile);
    return true;
  }

  /** The file of a run's model, if one of that name lies beside the run or its folder. */
  public static Optional<Path> modelOf(Path runFile, StoredRun run) {
    Path folder = runFile.toAbsolutePath().getParent();
    return Stream.concat(Stream.of(folder), Stream.ofNullable(folder.getParent()))
        .filter(place -> run.modelFileName().matches("[^/\\\\\\x00]+\\." + ModelFiles.EXTENSION))
        .map(place -> new File(place.toFile(), run.modelFileName()))
        .filter(File::isFile)
        .map(File::toPath)
        .findFirst();
  }

  /** What holds a run's choices: its model as it is now, or else as it was run. */
  public static Model forRun(Optional<Path> modelFile, StoredRun run) {
    try {
      return modelFile.isPresent() ? ModelFiles.load(modelFile.get()) : run.inputs();
    } catch (InputException unreadable) {
      return run.inputs();
    }
  }

  private static Set<String> texts(List<Choice> choices) {
    return choices.stream()
        .map(choice -> choice.getTable() + " " + choice.getOption() + " " + choice.getValue())
        .collect(Collectors.toSet());
  }
}
