package org.canorder.ui.model.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.model.values.ModelLimits;
import org.canorder.ui.Background;
import org.canorder.ui.model.editing.CellText;
import org.canorder.ui.model.editing.EditedModel;
import org.canorder.ui.tables.TextClipboard;

/** What a user can do to the selected cells. */
public final class GridCommands {
  /** Larger blocks are read and written in the background. */
  private static final int QUICK_CELLS = 2_000;

  private static final int QUICK_CHARACTERS = 10_000;

  private final ItemGrid grid;
  private final EditedModel edited;
  private final GridRows rows;
  private final RowEdits edits;
  private final CellText cells = new CellText();
  private final Consumer<String> refuse;

  /** Commands that tell a listener why they could not be carried out. */
  public GridCommands(ItemGrid grid, EditedModel edited, Consumer<String> refuse) {
    this.grid = grid;
    this.edited = edited;
    this.refuse = refuse;
    rows = grid.rows();
    edits = new RowEdits(edited, rows);
  }

  /** Puts the selection on the clipboard. */
  public void copy() {
    SelectedCells selected = grid.selected();
    List<List<Optional<Object>>> values = new ArrayList<>();
    for (int row : selected.rows()) {
      if (row < rows.size()) {
        values.add(
            selected.columns().stream()
                .map(column -> rows.value(column, row).filter(value -> selected.has(column, row)))
                .toList());
      }
    }
    Block block = new Block(selected.columns(), values);
    if (values.size() * selected.columns().size() > QUICK_CELLS) {
      Background.run(grid.control(), "Copying", monitor -> block.toText(cells), TextClipboard::set);
    } else if (!values.isEmpty()) {
      TextClipboard.set(block.toText(cells));
    }
  }

  /** Copies the selection and empties it. */
  public void cut() {
    copy();
    edits.fill("Cut", grid.selected(), column -> Optional.empty());
  }

  /** Empties the selection. */
  public void clear() {
    set("Clear", column -> Optional.empty());
  }

  /** Pastes from the selection's first cell on: the whole block, or nothing. */
  public void paste() {
    String text = TextClipboard.get().orElse("");
    SelectedCells selected = grid.selected();
    if (text.isEmpty() || selected.isEmpty()) {
      refuse.accept(
          "Nothing was pasted. Copy cells here or in a spreadsheet, and select where they go.");
      return;
    }
    ModelGroup group = edited.group();
    Object version = edited.version();
    List<ModelItem> targets =
        IntStream.range(selected.rows().get(0), rows.size())
            .mapToObj(row -> rows.item(row).orElseThrow())
            .toList();
    Supplier<Runnable> reading =
        () -> {
          try {
            Block block = Block.read(text, selected.columns().get(0), cells);
            return () -> {
              if (version.equals(edited.version())) {
                place(block, selected, group, targets);
              } else {
                refuse.accept(
                    "Nothing was pasted, because the model changed meanwhile. Paste again.");
              }
            };
          } catch (InputException e) {
            return () -> refuse.accept("Nothing was pasted. " + e.getMessage());
          }
        };
    if (text.length() > QUICK_CHARACTERS) {
      Background.run(grid.control(), "Pasting", monitor -> reading.get(), Runnable::run);
    } else {
      reading.get().run();
    }
  }

  /** Repeats the selection's first row below it, or in a single row, the row above. */
  public void fillDown() {
    List<Integer> selected = grid.selected().rows();
    int source = selected.isEmpty() ? -1 : selected.get(0) - (selected.size() == 1 ? 1 : 0);
    if (source >= 0) {
      set("Fill Down", column -> rows.value(column, source));
    }
  }

  /** Starts a new item in the blank row. */
  public void addItem() {
    grid.select(Column.ITEM, rows.size());
    grid.edit();
  }

  /** Puts a blank row above the current one. */
  public void insertRow() {
    grid.currentItem()
        .ifPresentOrElse(next -> grid.reveal(edits.insertBefore(next), Column.ITEM), this::addItem);
  }

  /** Removes every item with a selected cell. */
  public void deleteRows() {
    edits.delete(grid.selected());
  }

  /** The items with a selected cell. */
  public List<ModelItem> selectedItems() {
    return grid.selected().rows().stream().flatMap(row -> rows.item(row).stream()).toList();
  }

  private void set(String label, Function<Column, Optional<Object>> values) {
    edits.fill(label, grid.selected(), values);
  }

  private void place(
      Block block, SelectedCells selected, ModelGroup group, List<ModelItem> targets) {
    int total = group.getItems().size() + block.rows().size() - targets.size();
    if (block.rows().size() > targets.size() && total > ModelLimits.ITEMS_A_GROUP) {
      refuse.accept(
          "Nothing was pasted. The group would have "
              + cells.numbers().count(total, "item")
              + ", and the limit is "
              + cells.numbers().count(ModelLimits.ITEMS_A_GROUP)
              + ". Paste the rest into another group.");
      return;
    }
    boolean oneRow = block.rows().size() == 1 && !targets.isEmpty();
    if (oneRow && block.columns().equals(selected.columns())) {
      edits.fill(
          "Paste", selected, column -> block.rows().get(0).get(block.columns().indexOf(column)));
    } else if (!block.rows().isEmpty()) {
      edits.write("Paste", block, group, targets);
    }
  }
}
