package org.canorder.ui.history;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.history.HistoryOptions;
import org.canorder.history.HistoryPreview;
import org.canorder.history.Role;
import org.canorder.history.SalesHistory;
import org.canorder.report.DisplayTable;
import org.canorder.report.Numbers;
import org.canorder.ui.Background;
import org.canorder.ui.TableView;
import org.canorder.ui.wizard.ColumnPage;
import org.canorder.ui.wizard.FileField;
import org.canorder.ui.wizard.FindingsList;
import org.canorder.ui.wizard.ReadOptionsFields;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The file of sales, its first rows, and the role of each column. */
final class SalesPage extends ColumnPage {
  private static final int TYPING_MILLIS = 300;
  private static final int WIDTH = 900;
  private static final int TABLE_LINES = 12;
  private static final int FINDING_LINES = 3;

  private final Runnable previewer = this::preview;
  private Optional<Path> path = Optional.empty();
  private Optional<SalesHistory> history = Optional.empty();
  private Background background;
  private FileField file;
  private ReadOptionsFields format;
  private RoleFields roles;
  private TableView rows;
  private FindingsList findings;
  private Questions questions;

  SalesPage() {
    super(
        "Sales and their columns",
        "Choose a CSV file or an Excel workbook with a line for each sale: a date, an item and a quantity.\nA table with a row for each item and a column for each period works too.");
    setPageComplete(false);
  }

  @Override
  protected void fill(Composite body) {
    background = new Background(body);
    file = new FileField(body, "Sa&les:", this::previewSoon);
    file.offerReadingAgain();
    format =
        new ReadOptionsFields(
            body,
            () -> {
              roles.clear();
              previewSoon();
            });
    GridDataFactory.fillDefaults().applyTo(new Label(body, SWT.SEPARATOR | SWT.HORIZONTAL));
    roles = new RoleFields(body, this::previewSoon);
    rows = new TableView(body);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(WIDTH, convertHeightInCharsToPixels(TABLE_LINES))
        .applyTo(rows);
    findings = new FindingsList(body, convertHeightInCharsToPixels(FINDING_LINES));
    questions = new Questions(body, this::previewSoon);
  }

  /**
   * All lines, read once for each choice of file and columns; absent if that failed or was stopped.
   */
  Optional<SalesHistory> read() {
    if (history.isEmpty()) {
      Path chosen = path.orElseThrow();
      HistoryOptions options = options();
      var numbers = new Numbers(Wording.locale());
      history =
          Waiting.on(
              getContainer(),
              "Reading " + chosen.getFileName(),
              monitor ->
                  SalesHistory.read(
                      chosen,
                      options,
                      lines -> {
                        monitor.subTask(numbers.count(lines, "line"));
                        return !monitor.isCanceled();
                      }),
              this::refuse);
    }
    return history;
  }

  private HistoryOptions options() {
    return new HistoryOptions(
        format.options(Wording::name),
        roles.assigned(),
        questions.dateOrder(),
        questions.skipsUnreadable());
  }

  private void previewSoon() {
    background.cancel();
    history = Optional.empty();
    setPageComplete(false);
    rows.getDisplay().timerExec(TYPING_MILLIS, previewer);
  }

  private void preview() {
    if (rows.isDisposed()) {
      return;
    }
    setErrorMessage(null);
    findings.show(List.of());
    try {
      Optional<Path> typed = file.path();
      if (!typed.equals(path)) {
        path = typed;
        roles.clear();
        questions.clear();
        rows.show(new DisplayTable(List.of()));
      }
      HistoryOptions options = options();
      setMessage(typed.isPresent() ? "Reading the first rows…" : null);
      typed.ifPresent(
          chosen ->
              background.replace(
                  "Reading " + chosen.getFileName(),
                  monitor -> HistoryPreview.of(chosen, options),
                  this::show,
                  this::refuse));
    } catch (InputException e) {
      setErrorMessage(e.getMessage());
    }
  }

  private void show(HistoryPreview preview) {
    roles.show(preview);
    rows.show(
        new DisplayTable(
            IntStream.range(0, preview.headers().size())
                .mapToObj(index -> column(preview, index))
                .toList()));
    List<String> found =
        Stream.concat(preview.faults().stream(), preview.warnings().stream())
            .map(this::withoutFolder)
            .toList();
    findings.show(
        found.isEmpty() ? List.of("These are the first rows. Next reads the whole file.") : found);
    if (preview.faults().isEmpty()) {
      setMessage(
          "Check that each column has the right role. Choose another in the lists where it has not.");
      setPageComplete(true);
    } else {
      setErrorMessage("Not every column is clear. Choose them in the lists.");
    }
  }

  private void refuse(String message) {
    questions.askFor(message);
    findings.show(withoutFolder(message).lines().toList());
    setErrorMessage("The file cannot be read like this. The reason is below.");
    setPageComplete(false);
  }

  private String withoutFolder(String message) {
    return Wording.withoutFolder(message, path.orElseThrow());
  }

  private static DisplayTable.Column column(HistoryPreview preview, int index) {
    Optional<Role> role =
        Stream.of(Role.values())
            .filter(one -> preview.roles().getOrDefault(one, -1) == index)
            .findFirst();
    boolean period = preview.periods().contains(index);
    return new DisplayTable.Column(
        preview.headers().get(index)
            + "\n"
            + role.map(one -> "→ " + Wording.of(one)).orElse(period ? "→ Period" : "not used"),
        period || role.filter(Set.of(Role.QUANTITY, Role.PRICE, Role.VALUE)::contains).isPresent(),
        preview.rows().stream().map(row -> row.get(index)).toList());
  }
}
