package org.canorder.ui.mapping;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.canorder.analysis.TableFile;
import org.canorder.report.DisplayTable;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.Role;
import org.canorder.tables.TableKind;
import org.canorder.tables.columns.ColumnMap;
import org.canorder.tables.columns.TablePreview;
import org.canorder.ui.Background;
import org.canorder.ui.tables.TableView;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/**
 * How a table is read: its format, the role of each column, which rows count, and its first rows as
 * they are understood.
 */
public final class MappingPanel {
  private static final int TYPING_MILLIS = 300;
  private static final int WIDTH = 1020;
  private static final int TABLE_LINES = 12;
  private static final int FINDING_LINES = 3;
  private static final int ROWS_SHOWN = 100;
  private static final int COLUMNS_SHOWN = 200;

  private final TableKind kind;
  private final Set<String> knownItems;
  private final Owner owner;
  private final Background background;
  private final ReadOptionsFields format;
  private final RoleFields roles;
  private final FilterFields filters;
  private final CTabFolder tabs;
  private final int tableHeight;
  private final TableView rows;
  private final FindingsList findings;
  private final Runnable previewer = this::preview;
  private Optional<Path> file = Optional.empty();

  /** The page or dialog that holds the panel. All calls come on the UI thread. */
  public interface Owner {
    /** The file or a choice has changed, so what was read is out of date. */
    void changed();

    /** The first rows have been read, and can or cannot be used as they are. */
    void previewed(boolean usable);
  }

  /**
   * Adds the fields to a grid of one column.
   *
   * @param knownItems the names in the model that the table is for, if any
   */
  public MappingPanel(Composite body, TableKind kind, Set<String> knownItems, Owner owner) {
    this.kind = kind;
    this.knownItems = knownItems;
    this.owner = owner;
    background = new Background(body);
    format = new ReadOptionsFields(body, this::formatChanged);
    GridDataFactory.fillDefaults().applyTo(new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL));
    roles = new RoleFields(body, kind, this::previewSoon);

    Composite row = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 0).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    filters = new FilterFields(row, this::previewSoon);
    Button all = new Button(row, SWT.CHECK);
    all.setText("Show all roles");
    all.addListener(
        SWT.Selection,
        event -> {
          roles.showAll(all.getSelection());
          makeRoom();
        });

    int line = JFaceResources.getDialogFont().getFontData()[0].getHeight() * 7 / 4;
    tableHeight = TABLE_LINES * line;
    tabs = new CTabFolder(body, SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, tableHeight).applyTo(tabs);
    rows = addTab("First rows");
    tabs.setSelection(0);
    findings = new FindingsList(body, FINDING_LINES * line);
  }

  /** Adds a table beside the first rows. */
  public TableView addTab(String title) {
    var view = new TableView(tabs);
    var tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(title);
    tab.setControl(view);
    return view;
  }

  /** Brings such a table to the front, under another title. */
  public void turnTo(TableView view, String title) {
    Stream.of(tabs.getItems())
        .filter(tab -> view.equals(tab.getControl()))
        .forEach(
            tab -> {
              tab.setText(title);
              tabs.setSelection(tab);
            });
  }

  /** Forgets the file and the choices. */
  public void clear() {
    background.cancel();
    file = Optional.empty();
    roles.reset(Map.of());
    filters.reset(List.of());
    rows.show(new DisplayTable(List.of()));
    findings.show(List.of());
    owner.changed();
  }

  /** Turns to a file, starting from the choices that a task finds for it. */
  public void open(Background.Task<TableFile> finder) {
    clear();
    background.replace("Reading the first rows", finder, this::start, this::refuse);
  }

  /** Whether a file has been turned to. */
  public boolean hasFile() {
    return file.isPresent();
  }

  /** What is chosen. */
  public ReadOptions options() {
    return format
        .options(FieldNames.ON_PAGE)
        .withColumns(roles.assigned())
        .withFilters(filters.filters());
  }

  /** Reads the first rows again, once the user has stopped typing. */
  public void previewSoon() {
    owner.changed();
    if (file.isPresent()) {
      background.cancel();
      rows.getDisplay().timerExec(TYPING_MILLIS, previewer);
    }
  }

  /** Replaces what is said under the rows. */
  public void say(List<String> lines) {
    findings.show(
        lines.stream()
            .map(line -> file.map(named -> FieldNames.withoutFolder(line, named)).orElse(line))
            .toList());
  }

  private void start(TableFile table) {
    format.set(table.options());
    roles.reset(table.options().columns());
    filters.reset(table.options().filters());
    file = Optional.of(table.file());
    preview();
  }

  private void formatChanged() {
    if (file.isPresent()) {
      roles.reset(Map.of());
      previewSoon();
    }
  }

  private void preview() {
    if (!rows.isDisposed() && file.isPresent()) {
      Path chosen = file.get();
      ReadOptions options = options();
      background.replace(
          "Reading " + chosen.getFileName(),
          monitor -> TablePreview.of(chosen, kind, options, knownItems),
          this::show,
          this::refuse);
    }
  }

  private void show(TablePreview preview) {
    format.offer(preview.sheets());
    roles.show(preview.columns());
    filters.show(preview);
    makeRoom();
    // The columns that are used come first: in a shop's export they lie far to the right.
    Set<Integer> order = new LinkedHashSet<>(preview.columns().positions().values());
    order.addAll(preview.columns().spread());
    order.addAll(preview.columns().others());
    rows.show(
        new DisplayTable(
            order.stream().limit(COLUMNS_SHOWN).map(index -> column(preview, index)).toList()));
    List<String> found =
        Stream.concat(preview.faults().stream(), preview.warnings().stream()).toList();
    say(
        found.isEmpty()
            ? List.of("These are the first rows, with the columns that are used in front.")
            : found);
    owner.previewed(preview.faults().isEmpty());
  }

  /**
   * More roles take their space from the rows, so the dialog grows as far as the screen lets it.
   */
  private void makeRoom() {
    Shell shell = tabs.getShell();
    shell.layout(true, true);
    int lacking = tableHeight - tabs.getSize().y;
    if (lacking > 0 && tabs.isVisible() && !shell.getMaximized()) {
      Rectangle screen = shell.getMonitor().getClientArea();
      Rectangle bounds = shell.getBounds();
      bounds.height = Math.max(bounds.height, Math.min(screen.height, bounds.height + lacking));
      bounds.y = Math.max(screen.y, Math.min(bounds.y, screen.y + screen.height - bounds.height));
      shell.setBounds(bounds);
    }
  }

  private void refuse(String message) {
    say(message.lines().toList());
    owner.previewed(false);
  }

  private static DisplayTable.Column column(TablePreview preview, int index) {
    ColumnMap columns = preview.columns();
    Optional<Role> role =
        columns.positions().keySet().stream().filter(one -> columns.of(one) == index).findFirst();
    boolean spread = columns.spread().contains(index);
    String heading = columns.items().isEmpty() ? "→ Period" : "→ An item";
    return new DisplayTable.Column(
        columns.headers().labels().get(index)
            + "\n"
            + role.map(one -> "→ " + one.title()).orElse(spread ? heading : "not used"),
        spread || role.filter(one -> one.content().isNumeric()).isPresent(),
        preview.rows().stream().limit(ROWS_SHOWN).map(row -> row.get(index).text()).toList());
  }
}
