package org.canorder.ui.model.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.canorder.model.values.Column;
import org.canorder.report.Numbers;
import org.canorder.ui.CommandIds;
import org.canorder.ui.Icons;
import org.canorder.ui.model.demand.DemandView;
import org.canorder.ui.model.editing.CellText;
import org.canorder.ui.model.editing.EditedModel;
import org.canorder.ui.model.faults.FaultIndex;
import org.canorder.ui.model.faults.FaultMarkers;
import org.canorder.ui.model.grid.GridCommands;
import org.canorder.ui.model.grid.ItemGrid;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Hyperlink;

/** What the editor shows: the model and its group, above a page of items and a page of demand. */
public final class ModelPage {
  private static final int ITEMS = 0;
  private static final int DEMAND = 1;

  private final EditedModel edited;
  private final Label title;
  private final Hyperlink faultCount;
  private final Banner fileNotice;
  private final Banner refusal;
  private final FormFields fields;
  private final GroupSection group;
  private final GroupFields settings;
  private final CTabFolder tabs;
  private final ItemsSection items;
  private final DemandView demand;

  /**
   * Fills a composite.
   *
   * @param execute runs the command with an id
   * @param showProblems opens the list of faults
   */
  public ModelPage(
      Composite body,
      FormToolkit toolkit,
      EditedModel edited,
      Consumer<String> execute,
      Runnable showProblems) {
    this.edited = edited;
    GridLayoutFactory.fillDefaults().extendedMargins(12, 12, 8, 0).spacing(0, 6).applyTo(body);
    Composite head = toolkit.createComposite(body);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(14, 0).applyTo(head);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
    title = toolkit.createLabel(head, "");
    title.setFont(JFaceResources.getHeaderFont());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(title);
    faultCount = toolkit.createHyperlink(head, "", SWT.NONE);
    faultCount.addHyperlinkListener(
        IHyperlinkListener.linkActivatedAdapter(event -> showProblems.run()));
    Button more = toolkit.createButton(head, "Model details", SWT.TOGGLE);
    more.setToolTipText("The model's name, currency, unit and description");
    Button run = toolkit.createButton(head, "Run Strategies…", SWT.PUSH);
    run.setFont(JFaceResources.getBannerFont());
    run.setImage(Icons.OPTIMIZE.image());
    run.setToolTipText("Find the cheapest levels that keep the service targets");
    run.addListener(SWT.Selection, event -> execute.accept(CommandIds.OPTIMIZE));

    fileNotice = new Banner(body, toolkit);
    refusal = new Banner(body, toolkit);
    fields = new FormFields(body, toolkit, edited, refusal::show);
    DetailsSection details = new DetailsSection(body, toolkit, edited, fields);
    more.addListener(SWT.Selection, event -> details.setShown(more.getSelection()));
    settings = new GroupFields(toolkit, edited, fields);
    group = new GroupSection(body, toolkit, edited, fields, settings);
    tabs = new CTabFolder(body, SWT.BOTTOM | SWT.FLAT);
    toolkit.adapt(tabs);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(tabs);
    items = new ItemsSection(addTab(toolkit, "Items"), toolkit, edited, refusal::show);
    demand =
        new DemandView(
            addTab(toolkit, "Demand"),
            toolkit,
            edited,
            () -> execute.accept(CommandIds.IMPORT_HISTORY));
    tabs.setSelection(ITEMS);
    // A cell that cannot be read must not be left out of sight.
    tabs.addListener(
        SWT.Selection, event -> turnTo(grid().finishTyping() ? tabs.getSelectionIndex() : ITEMS));
    edited.onChange(this::update);
    update();
  }

  /** The grid of items. */
  public ItemGrid grid() {
    return items.grid();
  }

  /** Whether the grid is in sight, and not the demand page. */
  public boolean showsGrid() {
    return tabs.getSelectionIndex() == ITEMS;
  }

  /** Gives the focus to the page in sight. */
  public void setFocus() {
    (showsGrid() ? grid().control() : tabs).setFocus();
  }

  /** Copies from the page in sight. */
  public void copy() {
    if (showsGrid()) {
      commands().copy();
    } else {
      demand.copy();
    }
  }

  /** Deletes what is selected on the page in sight. */
  public void delete() {
    if (showsGrid()) {
      commands().clear();
    } else {
      demand.delete();
    }
  }

  /** What can be done in the grid. */
  public GridCommands commands() {
    return items.commands();
  }

  /** Shows a notice about the file, with a button unless the offer is empty. */
  public void notice(String text, String offer, Runnable accept) {
    fileNotice.show(text, offer, accept);
  }

  /** Marks and counts these faults. */
  public void show(FaultIndex faults) {
    settings.show(faults);
    items.show(faults);
    Numbers numbers = new CellText().numbers();
    List<String> counts = new ArrayList<>();
    if (faults.errors() > 0) {
      counts.add(numbers.count(faults.errors(), "error") + " to mend before a run");
    }
    if (faults.warnings() > 0) {
      counts.add(numbers.count(faults.warnings(), "warning"));
    }
    faultCount.setText(String.join(", ", counts));
    faultCount.setVisible(!counts.isEmpty());
    faultCount.getParent().layout();
  }

  /** Says what joint ordering can save in the group. */
  public void showSaving(String sentence) {
    items.showSaving(sentence);
  }

  /** Goes to the cell or field of a fault. */
  public void reveal(IMarker marker) {
    Column column = FaultMarkers.column(marker).orElse(Column.ITEM);
    FaultMarkers.group(marker, edited.model())
        .ifPresent(
            owner -> {
              edited.show(owner);
              turnTo(ITEMS);
              FaultMarkers.item(marker, owner)
                  .ifPresentOrElse(item -> items.reveal(item, column), () -> group.focus(column));
            });
  }

  /** Takes what is being typed into the model. If it cannot be read, says why and returns false. */
  public boolean finishTyping() {
    return grid().finishTyping() && fields.finishTyping();
  }

  /** Gives up what is typed but not in the model. */
  public void cancelTyping() {
    grid().cancelTyping();
    fields.cancelTyping();
  }

  private Composite addTab(FormToolkit toolkit, String name) {
    Composite content = toolkit.createComposite(tabs);
    GridLayoutFactory.fillDefaults().margins(4, 3).spacing(0, 6).applyTo(content);
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(name);
    tab.setControl(content);
    return content;
  }

  private void turnTo(int tab) {
    tabs.setSelection(tab);
    if (tab == DEMAND) {
      demand.refresh();
    }
  }

  private void update() {
    if (!showsGrid()) {
      demand.refresh();
    }
    title.setText(
        LegacyActionTools.escapeMnemonics(
            Objects.toString(edited.model().getName(), "Inventory model")));
    title.setToolTipText(edited.model().getDescription());
    refusal.show("");
  }
}
