package org.canorder.ui.transfer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.analysis.ItemImport;
import org.canorder.analysis.TableFile;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.Model;
import org.canorder.report.DisplayTable;
import org.canorder.report.model.ImportChanges;
import org.canorder.report.model.ImportPreview;
import org.canorder.ui.mapping.FieldNames;

/**
 * A table that was read, with all that the wizard says about it.
 *
 * @param result of importing it
 * @param shown the changes to the open model, or else the items as they were understood
 * @param summary of that
 * @param findings the faults and then the warnings, a line each
 */
record ImportedTable(ItemImport result, DisplayTable shown, String summary, List<String> findings) {
  /**
   * Reads a file for a new model, or merges it into a copy of the open one. This is no work for the
   * UI thread.
   */
  static ImportedTable of(TableFile file, Optional<Model> open) throws InputException {
    ItemImport result =
        open.isPresent() ? ItemImport.into(open.get(), file) : ItemImport.asNew(file);
    Optional<ImportChanges> changes =
        result.merge().map(merge -> new ImportChanges(merge, FieldNames.locale()));
    var items = new ImportPreview(result.table(), FieldNames.locale());
    return new ImportedTable(
        result,
        changes.map(all -> all.table(all.size())).orElseGet(items::items),
        changes
            .map(
                all ->
                    all.headline()
                        + "\nEmpty cells keep the model's values, and no item is removed.")
            .orElseGet(items::size),
        Stream.of(
                result.faults().stream().map("Fault: "::concat),
                result.warnings().stream().map("Warning: "::concat),
                result.notes().stream())
            .flatMap(lines -> lines)
            .toList());
  }

  int faults() {
    return result.faults().size();
  }
}
