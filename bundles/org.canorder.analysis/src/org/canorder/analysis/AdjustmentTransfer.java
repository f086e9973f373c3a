package org.canorder.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.Model;
import org.canorder.report.model.AdjustmentWords;
import org.canorder.tables.Loaded;
import org.canorder.tables.TableKind;
import org.canorder.tables.adjustments.AdjustmentMerge;
import org.canorder.tables.adjustments.AdjustmentTables;
import org.canorder.tables.dates.DateOrder;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Brings a table of adjustments into a model, and writes a model's as a table. */
public final class AdjustmentTransfer {
  private AdjustmentTransfer() {}

  /**
   * A copy of a model with a table's adjustments, and the choices by which that was read. Its last
   * note says what changed.
   */
  public static Loaded<Model> read(Model earlier, TableFile table, Locale locale)
      throws InputException {
    Model model = EcoreUtil.copy(earlier);
    Loaded<AdjustmentMerge> read = into(model, table, Optional.empty());
    return read.then(
        new Loaded<>(
            model,
            List.of(AdjustmentWords.of(read.value(), locale)),
            AdjustmentWords.unused(model).stream().toList()));
  }

  /** Saves a model's adjustments as CSV or a workbook, which {@link #read} takes back. */
  public static void write(Model model, Path file) throws InputException, IOException {
    AdjustmentTables.write(model, file);
  }

  /**
   * Changes the model. Dates that leave it open are in the order given, or in that of its sales.
   */
  static Loaded<AdjustmentMerge> into(Model model, TableFile table, Optional<DateOrder> order)
      throws InputException {
    Optional<DateOrder> usual =
        new SavedChoices(model, TableKind.SALES)
            .sales(table.options().names())
            .reading()
            .usualDateOrder();
    Loaded<AdjustmentMerge> read =
        AdjustmentTables.readInto(model, table.file(), table.options(), order.or(() -> usual));
    Remember.edit(TableKind.ADJUSTMENTS, table, Recall.itemsOf(model)).accept(model);
    return read;
  }
}
