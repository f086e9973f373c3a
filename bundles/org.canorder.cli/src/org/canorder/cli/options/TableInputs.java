package org.canorder.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.canorder.analysis.Recall;
import org.canorder.analysis.Remember;
import org.canorder.analysis.TableFile;
import org.canorder.cli.output.Console;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.Model;
import org.canorder.tables.TableKind;

/**
 * The tables that one command reads, each with its share of the options.
 *
 * @param tables by kind
 * @param forgets whether the model's saved choices are dropped
 */
public record TableInputs(Map<TableKind, TableFile> tables, boolean forgets) {
  /** As the command line alone has it. */
  public TableFile given(TableKind kind) {
    return tables.get(kind);
  }

  /** With whatever a model has saved for it. */
  public TableFile recalled(TableKind kind, Optional<Model> model, Console console)
      throws InputException {
    return forgets || model.isEmpty()
        ? given(kind)
        : console.accept(Recall.table(model.get(), kind, given(kind)));
  }

  /**
   * Saves in a model's file how a table was read, if the command line has said anything about it.
   */
  public void remember(TableKind kind, TableFile read, Optional<Path> modelFile, Console console) {
    if (modelFile.isEmpty() || !forgets && given(kind).options().saysNothing()) {
      return;
    }
    try {
      if (Remember.inFile(modelFile.get(), kind, read)) {
        console.note(
            "Saved in "
                + modelFile.get().getFileName()
                + " how the "
                + kind.id()
                + " table is read, for the next one.");
      }
    } catch (InputException | IOException e) {
      console.warn("The options are not saved for the next table. " + e.getMessage());
    }
  }
}
