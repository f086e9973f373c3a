package org.canorder.ui.mapping;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.canorder.analysis.SalesChoices;
import org.canorder.analysis.TableFile;
import org.canorder.history.SalesFiles;
import org.canorder.tables.TableKind;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** A {@link MappingDialog} for sales, with all else that can be said of them but their dates. */
public final class SalesDialog extends MappingDialog {
  private final SalesChoices first;
  private SalesQuestions questions;
  private CleaningFields cleaning;
  private Optional<SalesChoices> answers = Optional.empty();

  /** A dialog on some files or folders, which starts from these choices. */
  public SalesDialog(Shell parent, List<Path> files, SalesChoices first, Set<String> knownItems) {
    super(
        parent,
        "Columns of the Sales",
        TableKind.SALES,
        knownItems,
        monitor -> new TableFile(SalesFiles.in(files).get(0), first.reading().table()));
    this.first = first;
  }

  /** Opens it, and gives the choices unless it was cancelled. */
  public Optional<SalesChoices> askAll() {
    return ask()
        .flatMap(
            table ->
                answers.map(
                    given -> new SalesChoices(given.reading().withTable(table), given.cleaning())));
  }

  @Override
  protected void addTo(Composite body) {
    questions = new SalesQuestions(body, () -> {});
    questions.set(first.reading());
    questions.offerSkipping();
    questions.offerDateOrder();
    cleaning = new CleaningFields(body, 3, () -> {});
    cleaning.set(first.cleaning());
  }

  @Override
  protected void okPressed() {
    answers =
        Optional.of(
            new SalesChoices(
                questions.read(first.reading().table()),
                cleaning.read(Optional.empty(), Optional.empty())));
    super.okPressed();
  }
}
