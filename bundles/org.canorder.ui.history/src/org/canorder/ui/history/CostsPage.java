package org.canorder.ui.history;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.canorder.core.input.InputException;
import org.canorder.history.Defaults;
import org.canorder.history.FitOptions;
import org.canorder.model.inventory.Model;
import org.canorder.tables.ItemTables;
import org.canorder.tables.Loaded;
import org.canorder.tables.OptionNames;
import org.canorder.tables.ReadOptions;
import org.canorder.ui.WorkspaceFiles;
import org.canorder.ui.wizard.ColumnPage;
import org.canorder.ui.wizard.DestinationFields;
import org.canorder.ui.wizard.FileField;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** What sales do not say: costs, lead times and targets. And where the model is to go. */
final class CostsPage extends ColumnPage {
  private static final List<OptionalInt> BLOCKS =
      List.of(OptionalInt.empty(), OptionalInt.of(FitOptions.USUAL_BLOCK_DAYS), OptionalInt.of(0));

  private final Optional<String> openName;
  private final Optional<IProject> near;
  private FileField table;
  private DefaultFields defaults;
  private Combo demand;
  private DestinationFields destination;

  CostsPage(Optional<String> openName, Optional<IProject> near) {
    super(
        "Costs, lead times and targets",
        "Give defaults, an item table that is joined by name, or both. The defaults fill what the table leaves empty.\nWhatever you leave out here can be typed into the model later.");
    this.openName = openName;
    this.near = near;
  }

  @Override
  protected void fill(Composite body) {
    defaults = new DefaultFields(body, this::validate);
    table = new FileField(body, "Item &table, if any:", this::validate);
    Composite row = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 0).applyTo(row);
    new Label(row, SWT.NONE).setText("&Demand:");
    demand = new Combo(row, SWT.READ_ONLY);
    demand.setItems("Automatic", "Resampled from the history", Wording.POISSON);
    demand.setToolTipText(
        "Resampling keeps the bursts of real sales. Automatic resamples if the history is long enough, and leaves a group that was fitted before as it is.");
    demand.select(0);
    GridDataFactory.fillDefaults().applyTo(new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL));
    destination = new DestinationFields(body, openName, near, this::validate);
  }

  void suggestName(Path sales) {
    destination.suggestName(
        WorkspaceFiles.fileName(
            String.valueOf(sales.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "")));
  }

  DestinationFields destination() {
    return destination;
  }

  /** The choices, with the item table's warnings; absent if that cannot be read. */
  Optional<Loaded<FitOptions>> read() {
    try {
      Defaults given = defaults.read();
      OptionalInt block = BLOCKS.get(demand.getSelectionIndex());
      Optional<Path> file = table.path();
      if (file.isEmpty()) {
        return Optional.of(
            new Loaded<>(new FitOptions(given, Optional.empty(), block, false), List.of()));
      }
      return readTable(file.get())
          .map(
              items ->
                  new Loaded<>(
                      new FitOptions(given, Optional.of(items.value()), block, false),
                      items.warnings().stream()
                          .map(warning -> Wording.withoutFolder(warning, file.get()))
                          .toList()));
    } catch (InputException e) {
      setErrorMessage(e.getMessage());
      return Optional.empty();
    }
  }

  private Optional<Loaded<Model>> readTable(Path file) {
    return Waiting.on(
        getContainer(),
        "Reading " + file.getFileName(),
        monitor -> ItemTables.readPartial(file, ReadOptions.detecting(OptionNames.ELSEWHERE)),
        message -> setErrorMessage(Wording.withoutFolder(message, file)));
  }

  private void validate() {
    Optional<String> fault;
    try {
      defaults.read();
      fault = destination.fault();
    } catch (InputException e) {
      fault = Optional.of(e.getMessage());
    }
    setErrorMessage(fault.orElse(null));
    setMessage(
        destination.isOpenModel()
            ? "Demand is fitted anew, and your other edits stay: a default fills only empty cells.\nAn item table does replace the model's values. Undo takes the whole import back."
            : null);
    setPageComplete(fault.isEmpty());
  }
}
