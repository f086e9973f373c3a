package org.canorder.ui.history;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.canorder.analysis.Recall;
import org.canorder.analysis.SalesImport;
import org.canorder.analysis.TableFile;
import org.canorder.core.UnmetDemand;
import org.canorder.core.input.InputException;
import org.canorder.history.fit.FitOptions;
import org.canorder.model.inventory.Model;
import org.canorder.model.values.DemandKind;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.TableKind;
import org.canorder.ui.Background;
import org.canorder.ui.files.WorkspaceFiles;
import org.canorder.ui.mapping.FieldNames;
import org.canorder.ui.mapping.MappingDialog;
import org.canorder.ui.wizard.ColumnPage;
import org.canorder.ui.wizard.DestinationFields;
import org.canorder.ui.wizard.FileField;
import org.canorder.ui.wizard.OpenModel;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** What sales do not say: costs, lead times and targets. And where the model is to go. */
final class CostsPage extends ColumnPage {
  private final List<Optional<DemandKind>> kinds = new ArrayList<>();

  private final Optional<OpenModel> open;
  private final UnmetDemand unmetInOpen;
  private final Optional<IProject> near;
  private Optional<SalesImport> sales = Optional.empty();
  private Optional<TableFile> mapped = Optional.empty();
  private FileField table;
  private DefaultFields defaults;
  private Combo demand;
  private DestinationFields destination;

  CostsPage(Optional<OpenModel> open, UnmetDemand unmetInOpen, Optional<IProject> near) {
    super(
        "Costs, lead times and targets",
        "Give defaults, an item table that is joined by name, or both. The defaults fill what the table leaves empty.\nWhatever you leave out here can be typed into the model later.");
    this.open = open;
    this.unmetInOpen = unmetInOpen;
    this.near = near;
    open.ifPresent(model -> kinds.add(Optional.empty()));
    Stream.of(DemandKind.values()).map(Optional::of).forEach(kinds::add);
  }

  @Override
  protected void fill(Composite body) {
    defaults = new DefaultFields(body, this::validate);
    table = new FileField(body, "Item &table, if any:", this::validate);
    table.addButton(
        FieldNames.BUTTON,
        "See and choose the role of each column of the item table",
        this::askForColumns);
    Composite row = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 0).applyTo(row);
    new Label(row, SWT.NONE).setText("&Demand:");
    demand = new Combo(row, SWT.READ_ONLY);
    kinds.forEach(
        kind ->
            demand.add(
                kind.map(FieldNames::of).orElse("Forecast, but as before in the open model")));
    demand.setToolTipText(FieldNames.DEMAND_HELP);
    demand.select(0);
    GridDataFactory.fillDefaults().applyTo(new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL));
    destination = new DestinationFields(body, open.map(OpenModel::name), near, this::validate);
  }

  /** Turns to the sales that were read. */
  void show(SalesImport read) {
    sales = Optional.of(read);
    destination.suggestName(
        WorkspaceFiles.fileName(
            String.valueOf(read.source().file().getFileName())
                .replaceFirst("(?<=.)\\.[^.]*$", "")));
  }

  DestinationFields destination() {
    return destination;
  }

  /** The choices; absent if the item table cannot be read. */
  Optional<SalesImport.Request> read() {
    try {
      var options =
          new FitOptions(
              defaults.read(),
              Optional.empty(),
              kinds.get(demand.getSelectionIndex()),
              OptionalInt.empty(),
              false);
      Optional<Model> earlier =
          open.filter(model -> destination.isOpenModel()).map(OpenModel::snapshot);
      Optional<Path> file = table.path();
      return file.isEmpty()
          ? Optional.of(new SalesImport.Request(options, Optional.empty(), earlier, false))
          : readTable(file.get())
              .map(items -> new SalesImport.Request(options, Optional.of(items), earlier, false));
    } catch (InputException e) {
      setErrorMessage(e.getMessage());
      return Optional.empty();
    }
  }

  private Optional<SalesImport.ItemTable> readTable(Path file) {
    Background.Task<TableFile> choices = choicesFor(file);
    return WizardProgress.on(
        getContainer(),
        "Reading " + file.getFileName(),
        monitor -> sales.orElseThrow().readItems(choices.run(monitor)),
        message -> setErrorMessage(FieldNames.withoutFolder(message, file)));
  }

  private Background.Task<TableFile> choicesFor(Path file) {
    Optional<TableFile> chosen = mapped.filter(earlier -> earlier.file().equals(file));
    var plain = new TableFile(file, ReadOptions.detecting(FieldNames.BEHIND_BUTTON));
    return monitor ->
        chosen.isEmpty() && open.isPresent()
            ? Recall.table(open.get().snapshot(), TableKind.ITEMS, plain).value()
            : chosen.orElse(plain);
  }

  private void askForColumns() {
    try {
      Path file =
          table.path().orElseThrow(() -> new InputException("Choose the item table first."));
      new MappingDialog(
              getShell(),
              "Columns of the Item Table",
              TableKind.ITEMS,
              sales.orElseThrow().itemNames(),
              choicesFor(file))
          .ask()
          .ifPresent(options -> mapped = Optional.of(new TableFile(file, options)));
      validate();
    } catch (InputException e) {
      setErrorMessage(e.getMessage());
    }
  }

  private void validate() {
    defaults.assume(destination.isOpenModel() ? unmetInOpen : UnmetDemand.BACKORDERED);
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
