package org.canorder.ui.transfer;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.model.inventory.Model;
import org.canorder.report.DisplayTable;
import org.canorder.report.model.ImportPreview;
import org.canorder.tables.ItemMerge;
import org.canorder.tables.ItemTables;
import org.canorder.tables.ReadOptions;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A table that was read, with all that the wizard says about it.
 *
 * @param table the items
 * @param shown the items as they were understood
 * @param size how many there are, in words
 * @param effect on the open model, in words; empty if none is open
 * @param faults how many the table has
 * @param findings the faults and then the warnings, a line each
 */
record Reading(
    Model table,
    DisplayTable shown,
    String size,
    String effect,
    int faults,
    List<String> findings) {
  /** Reads a file, and tries the merge on a copy. This is no work for the UI thread. */
  static Reading of(Path file, ReadOptions options, Optional<Model> open) {
    ItemTables.Preview read = ItemTables.preview(file, options);
    var preview = new ImportPreview(read.model(), Locale.getDefault(Locale.Category.FORMAT));
    String folder = file.getParent() + File.separator;
    return new Reading(
        read.model(),
        preview.items(),
        preview.size(),
        open.map(model -> preview.effect(ItemMerge.into(EcoreUtil.copy(model), read.model())))
            .orElse(""),
        read.faults().size(),
        Stream.concat(
                read.faults().stream().map("Fault: "::concat),
                read.warnings().stream().map("Warning: "::concat))
            .map(line -> line.replace(folder, ""))
            .toList());
  }

  boolean hasItems() {
    return shown.rows() > 0;
  }
}
