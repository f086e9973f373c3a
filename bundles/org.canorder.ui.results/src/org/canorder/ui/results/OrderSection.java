package org.canorder.ui.results;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.canorder.analysis.TableFile;
import org.canorder.core.input.InputException;
import org.canorder.report.order.SupplierOrder.Missing;
import org.canorder.report.order.TodaysOrders;
import org.canorder.report.run.PlanTable;
import org.canorder.tables.Loaded;
import org.canorder.tables.TableKind;
import org.canorder.ui.Background;
import org.canorder.ui.DateField;
import org.canorder.ui.Icons;
import org.canorder.ui.Pages;
import org.canorder.ui.files.LastFile;
import org.canorder.ui.files.PathField;
import org.canorder.ui.files.SavedFiles;
import org.canorder.ui.mapping.FieldNames;
import org.canorder.ui.parts.Part;
import org.canorder.ui.parts.PartSlot;
import org.canorder.ui.results.parts.RunTableChoices;
import org.canorder.ui.results.parts.ShownRun;
import org.canorder.ui.tables.TableExport;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** Asks for today's stock, and shows what to order. */
final class OrderSection implements Part {
  private static final String EXPORT = "Export Order";

  private final IFile runFile;
  private final ShownRun shown;
  private final GroupChoice choice;
  private final LastFile last;
  private final String lastName;
  private final RunTableChoices choices;
  private Optional<TableFile> mapped = Optional.empty();
  private PathField stock;
  private Optional<DateField> day = Optional.empty();
  private Button soldOut;
  private Button export;
  private PartSlot slot;
  private LocalDate orderDate;
  private Optional<TodaysOrders> orders = Optional.empty();

  OrderSection(IFile runFile, ShownRun shown, GroupChoice choice) {
    this.runFile = runFile;
    this.shown = shown;
    this.choice = choice;
    last = LastFile.of(runFile, shown.stored(), LastFile.STOCK);
    lastName = last.name();
    choices = new RunTableChoices(runFile, shown.stored(), TableKind.STOCK);
  }

  @Override
  public void create(FormToolkit toolkit, Composite parent) {
    Composite row = Pages.row(toolkit, parent, 6);
    stock = new PathField(row, "Stock table:", SWT.OPEN);
    stock.setText(lastName);
    stock.onChoice(this::read);
    Button columns = toolkit.createButton(row, FieldNames.BUTTON, SWT.PUSH);
    columns.setToolTipText("See and choose the role of each column. The model saves the choices.");
    columns.addListener(SWT.Selection, event -> askForColumns());
    Button reload = toolkit.createButton(row, "Reload", SWT.PUSH);
    reload.setToolTipText("Read the stock table as it is now");
    reload.addListener(SWT.Selection, event -> read());
    export = toolkit.createButton(row, EXPORT + "…", SWT.PUSH);
    export.setImage(Icons.EXPORT.image());
    export.setToolTipText("Save the orders of all suppliers for Excel, or as CSV");
    export.addListener(SWT.Selection, event -> orders.ifPresent(this::export));
    Composite options = Pages.row(toolkit, row, 3);
    GridDataFactory.fillDefaults().span(6, 1).applyTo(options);
    if (PlanTable.isWorthShowing(shown.run())) {
      var field = new DateField(options, "Levels of:");
      field.control().setMessage("today");
      field
          .control()
          .setToolTipText("The day of the order, such as 2025-03-31. Press Enter to use it.");
      field.control().addListener(SWT.DefaultSelection, event -> read());
      day = Optional.of(field);
    }
    soldOut = toolkit.createButton(options, "Items that the table lacks are sold out", SWT.CHECK);
    soldOut.setToolTipText("Otherwise there is no advice on them. They are named either way.");
    soldOut.addListener(SWT.Selection, event -> read());

    slot = new PartSlot(toolkit, parent);
    read();
  }

  private void read() {
    offer(Optional.empty());
    if (stock.text().isEmpty()) {
      slot.show(
          List.of(
              Part.note(
                  "Choose a CSV or Excel list of today's stock, as your shop or ERP system exports it, to see what to order from each supplier and why. It needs the item and what is on hand; what is on order or promised to customers counts too.")));
      return;
    }
    try {
      Path file = stock.path(runFile.getProject());
      LocalDate date = date();
      Missing rule = soldOut.getSelection() ? Missing.ZERO : Missing.SKIP;
      Background.Task<Loaded<TableFile>> table =
          mapped
              .filter(chosen -> chosen.file().equals(file))
              .<Background.Task<Loaded<TableFile>>>map(
                  chosen -> monitor -> new Loaded<>(chosen, List.of()))
              .orElseGet(() -> choices.recall(file));
      slot.await(
          "Reading " + file.getFileName(),
          monitor -> {
            OrderContents contents = OrderContents.read(shown, table.run(monitor), rule, date);
            last.remember(List.of(file));
            List<Part> parts = new ArrayList<>(contents.parts(choice));
            parts.add(
                (toolkit, parent) -> {
                  orderDate = date;
                  offer(Optional.of(contents.orders()));
                });
            return parts;
          });
    } catch (InputException e) {
      slot.refuse(e.getMessage());
    }
  }

  private LocalDate date() throws InputException {
    Optional<LocalDate> typed = day.isPresent() ? day.get().read() : Optional.empty();
    return typed.orElseGet(() -> LocalDate.now(ZoneId.systemDefault()));
  }

  private void askForColumns() {
    try {
      Optional<TableFile> chosen =
          choices.ask(export, "Columns of the Stock Table", stock.path(runFile.getProject()));
      if (chosen.isPresent() && !export.isDisposed()) {
        mapped = chosen;
        read();
      }
    } catch (InputException e) {
      slot.refuse(e.getMessage());
    }
  }

  /** Only what is on the page can be exported. */
  private void offer(Optional<TodaysOrders> next) {
    orders = next;
    export.setEnabled(next.isPresent());
  }

  private void export(TodaysOrders exported) {
    Shell shell = export.getShell();
    TableExport.ask(shell, EXPORT, "order " + orderDate)
        .ifPresent(
            file ->
                SavedFiles.write(
                    shell,
                    EXPORT,
                    monitor -> {
                      exported.write(file, false);
                      return file;
                    }));
  }
}
