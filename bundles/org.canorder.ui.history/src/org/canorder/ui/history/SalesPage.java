package org.canorder.ui.history;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.canorder.analysis.Recall;
import org.canorder.analysis.SalesChoices;
import org.canorder.analysis.SalesImport;
import org.canorder.analysis.TableFile;
import org.canorder.core.input.InputException;
import org.canorder.history.HistoryOptions;
import org.canorder.history.SalesFiles;
import org.canorder.history.cleaning.Cleaning;
import org.canorder.model.inventory.Model;
import org.canorder.report.Numbers;
import org.canorder.tables.TableKind;
import org.canorder.ui.Background;
import org.canorder.ui.mapping.FieldNames;
import org.canorder.ui.mapping.MappingPanel;
import org.canorder.ui.mapping.SalesQuestions;
import org.canorder.ui.wizard.ColumnPage;
import org.canorder.ui.wizard.FileField;
import org.eclipse.swt.widgets.Composite;

/** The files of sales, their first rows, and the role of each column. */
final class SalesPage extends ColumnPage implements MappingPanel.Owner {
  private static final int TYPING_MILLIS = 300;

  private final Optional<Model> open;
  private final Runnable opener = this::openFiles;
  private List<Path> paths = List.of();
  private Optional<SalesImport> sales = Optional.empty();
  private Cleaning recalled = Cleaning.STANDARD;
  private Background recalling;
  private FileField file;
  private MappingPanel panel;
  private SalesQuestions questions;

  /** A page that starts from the choices of the open model, if there is one. */
  SalesPage(Optional<Model> open) {
    super(
        "Sales and their columns",
        "Choose CSV files or Excel workbooks with a line for each sale: a date, an item and a quantity.\nA stock ledger, or a table with a row for each item and a column for each period, works too.");
    this.open = open;
    setPageComplete(false);
  }

  @Override
  protected void fill(Composite body) {
    recalling = new Background(body);
    file = new FileField(body, "Sa&les:", this::openSoon);
    file.offerSeveral();
    file.offerReadingAgain();
    panel =
        new MappingPanel(body, TableKind.SALES, open.map(Recall::itemsOf).orElse(Set.of()), this);
    questions = new SalesQuestions(body, panel::previewSoon);
  }

  /**
   * All lines, read once for each choice of files and columns; absent if that failed or was
   * stopped.
   */
  Optional<SalesImport> read() {
    if (sales.isEmpty()) {
      List<Path> chosen = paths;
      HistoryOptions options = questions.read(panel.options());
      var numbers = new Numbers(FieldNames.locale());
      sales =
          WizardProgress.on(
              getContainer(),
              "Reading " + chosen.get(0).getFileName(),
              monitor ->
                  SalesImport.read(
                      chosen,
                      options,
                      open,
                      lines -> {
                        monitor.subTask(numbers.count(lines, "line"));
                        return !monitor.isCanceled();
                      }),
              this::refuse);
    }
    return sales;
  }

  /** What the open model left out of its last sales. */
  Cleaning recalled() {
    return recalled;
  }

  @Override
  public void changed() {
    sales = Optional.empty();
    setErrorMessage(null);
    setMessage(paths.isEmpty() ? null : "Reading the first rows…");
    setPageComplete(false);
  }

  @Override
  public void previewed(boolean usable) {
    setMessage(
        "Check that each column has the right role. Choose another in the lists where it has not.");
    setErrorMessage(usable ? null : "The file cannot be read like this. The reason is below.");
    setPageComplete(usable);
  }

  private void openSoon() {
    changed();
    getControl().getDisplay().timerExec(TYPING_MILLIS, opener);
  }

  private void openFiles() {
    if (getControl().isDisposed()) {
      return;
    }
    try {
      List<Path> typed = file.paths();
      if (typed.equals(paths) && panel.hasFile()) {
        panel.previewSoon();
        return;
      }
      paths = typed;
      recalling.cancel();
      panel.clear();
      if (!typed.isEmpty()) {
        SalesChoices none = SalesChoices.none(FieldNames.ON_PAGE);
        recalling.replace(
            "Reading " + typed.get(0).getFileName(),
            monitor -> open.isPresent() ? Recall.sales(open.get(), typed, none).value() : none,
            this::start,
            message -> start(none));
      }
    } catch (InputException e) {
      setErrorMessage(e.getMessage());
    }
  }

  private void start(SalesChoices choices) {
    List<Path> chosen = paths;
    recalled = choices.cleaning();
    questions.set(choices.reading());
    panel.open(monitor -> new TableFile(SalesFiles.in(chosen).get(0), choices.reading().table()));
  }

  private void refuse(String message) {
    questions.askFor(message);
    panel.say(message.lines().toList());
    previewed(false);
  }
}
