package org.canorder.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.Model;
import org.canorder.model.validation.Fault;
import org.canorder.model.validation.Validation;
import org.canorder.model.values.Histories;
import org.canorder.tables.Names;
import org.canorder.tables.TableKind;
import org.canorder.tables.items.ItemMerge;
import org.canorder.tables.items.ItemTables;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * An item table that was read, and the model that importing it would give.
 *
 * @param table the items as they were understood, with the cells that could not be read left empty
 * @param model not in any editor or file yet; it holds the choices by which the table was read
 * @param merge what becomes of the earlier model, if there is one
 * @param faults of the table, and those that it would bring into the earlier model
 * @param notes on how it was understood
 * @param warnings what to look at
 */
public record ItemImport(
    Model table,
    Model model,
    Optional<ItemMerge> merge,
    List<String> faults,
    List<String> notes,
    List<String> warnings) {
  /** Reads a table as a model of its own. */
  public static ItemImport asNew(TableFile file) throws InputException {
    ItemTables.Preview read = ItemTables.preview(file.file(), file.options());
    remember(file, read, read.model());
    return new ItemImport(
        read.model(), read.model(), Optional.empty(), read.faults(), read.notes(), read.warnings());
  }

  /** Reads a table, which needs no column but the item, and merges it into a copy of a model. */
  public static ItemImport into(Model earlier, TableFile file) throws InputException {
    ItemTables.Preview read = ItemTables.previewFor(earlier, file.file(), file.options());
    Model model = EcoreUtil.copy(earlier);
    ItemMerge merge = ItemMerge.into(model, read.model());
    remember(file, read, model);

    List<String> faults = new ArrayList<>(read.faults());
    if (faults.isEmpty()) {
      Set<String> known = errorsOf(earlier, file).collect(Collectors.toSet());
      errorsOf(model, file).filter(error -> !known.contains(error)).forEach(faults::add);
    }
    List<String> warnings = new ArrayList<>(read.warnings());
    if (!merge.ignored().isEmpty()) {
      warnings.add(
          "%s: without a demand or an item to replace, no item is added, so these rows are ignored, as the model lacks their item or has it in several groups: %s."
              .formatted(file.file(), Names.some(merge.ignored())));
    }
    return new ItemImport(read.model(), model, Optional.of(merge), faults, read.notes(), warnings);
  }

  /** Whether any row could be read. */
  public boolean hasItems() {
    return !Histories.itemsOf(table).isEmpty();
  }

  private static void remember(TableFile file, ItemTables.Preview read, Model model)
      throws InputException {
    if (!read.model().getGroups().isEmpty()) {
      Remember.edit(TableKind.ITEMS, file, Recall.itemsOf(model)).accept(model);
    }
  }

  private static Stream<String> errorsOf(Model model, TableFile file) {
    return Validation.of(model).stream()
        .filter(Fault::isError)
        .map(fault -> fault.describe("After " + file.file()));
  }
}
