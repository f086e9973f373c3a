package org.canorder.tables.items;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.canorder.core.input.InputException;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Model;
import org.canorder.model.validation.Fault;
import org.canorder.model.validation.Validation;
import org.canorder.tables.Loaded;
import org.canorder.tables.ReadOptions;

/** Reads a model from any kind of file that can hold one. */
public final class ModelSource {
  private ModelSource() {}

  /** Whether a file is read as an item table. The model loader has the right words for a run. */
  public static boolean isTable(Path file) {
    return !file.toString().matches("(?is).*\\.(" + ModelFiles.EXTENSION + "|run|xml)");
  }

  /**
   * A model that is fit to run, from a .inventory file or an item table.
   *
   * @throws InputException with every fault of the file
   */
  public static Loaded<Model> read(Path file, ReadOptions options) throws InputException {
    if (isTable(file)) {
      return ItemTables.read(file, options);
    }
    Model model = ModelFiles.load(file);
    Map<Boolean, List<String>> byError =
        Validation.of(model).stream()
            .collect(
                Collectors.partitioningBy(
                    Fault::isError,
                    Collectors.mapping(
                        fault -> fault.describe(file.toString()), Collectors.toList())));
    if (!byError.get(true).isEmpty()) {
      throw new InputException(byError.get(true));
    }
    return new Loaded<>(model, byError.get(false));
  }
}
