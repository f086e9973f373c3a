package org.canorder.ui.results;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.canorder.core.input.InputException;
import org.canorder.report.order.SupplierOrder.Missing;
import org.canorder.report.order.TodaysOrders;
import org.canorder.ui.Icons;
import org.canorder.ui.Pages;
import org.canorder.ui.PathField;
import org.canorder.ui.SavedFiles;
import org.canorder.ui.TableExport;
import org.canorder.ui.results.parts.Part;
import org.canorder.ui.results.parts.Shown;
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
  private final Shown shown;
  private final GroupChoice choice;
  private final LastFile last;
  private final String lastName;
  private PathField stock;
  private Button soldOut;
  private Button export;
  private Outlet outlet;
  private Optional<TodaysOrders> orders = Optional.empty();

  OrderSection(IFile runFile, Shown shown, GroupChoice choice) {
    this.runFile = runFile;
    this.shown = shown;
    this.choice = choice;
    last = LastFile.of(runFile, shown.stored(), "stock");
    lastName = last.name();
  }

  @Override
  public void create(FormToolkit toolkit, Composite parent) {
    Composite choices = Pages.row(toolkit, parent, 5);
    stock = new PathField(choices, "Stock table:", SWT.OPEN);
    stock.setText(lastName);
    stock.onChoice(this::read);
    Button reload = toolkit.createButton(choices, "Reload", SWT.PUSH);
    reload.setToolTipText("Read the stock table as it is now");
    reload.addListener(SWT.Selection, event -> read());
    export = toolkit.createButton(choices, EXPORT + "…", SWT.PUSH);
    export.setImage(Icons.EXPORT.image());
    export.setToolTipText("Save the orders of all suppliers for Excel, or as CSV");
    export.addListener(SWT.Selection, event -> orders.ifPresent(this::export));
    soldOut = toolkit.createButton(choices, "Items that the table lacks are sold out", SWT.CHECK);
    soldOut.setToolTipText("Otherwise there is no advice on them. They are named either way.");
    soldOut.addListener(SWT.Selection, event -> read());
    GridDataFactory.swtDefaults().span(5, 1).applyTo(soldOut);
    outlet = new Outlet(toolkit, parent);
    read();
  }

  private void read() {
    offer(Optional.empty());
    if (stock.text().isEmpty()) {
      outlet.show(
          List.of(
              Part.note(
                  "Choose a CSV or Excel table of today's stock, to see what to order from each supplier and why. It needs the columns group and item, then position, or on_hand, on_order and backorders.")));
      return;
    }
    try {
      Path file = stock.path(runFile.getProject());
      Missing rule = soldOut.getSelection() ? Missing.ZERO : Missing.SKIP;
      outlet.await(
          "Reading " + file.getFileName(),
          monitor -> {
            OrderContents contents = OrderContents.read(shown, file, rule);
            last.remember(file);
            List<Part> parts = new ArrayList<>(contents.parts(choice));
            parts.add((toolkit, parent) -> offer(Optional.of(contents.orders())));
            return parts;
          });
    } catch (InputException e) {
      outlet.refuse(e.getMessage());
    }
  }

  /** Only what is on the page can be exported. */
  private void offer(Optional<TodaysOrders> next) {
    orders = next;
    export.setEnabled(next.isPresent());
  }

  private void export(TodaysOrders exported) {
    Shell shell = export.getShell();
    TableExport.ask(shell, EXPORT, "order " + LocalDate.now())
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
