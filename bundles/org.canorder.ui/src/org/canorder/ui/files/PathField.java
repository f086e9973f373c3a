package org.canorder.ui.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.report.Words;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The name of a file, typed or browsed for. It takes three cells of a grid. */
public final class PathField {
  private static final int LEAST_WIDTH = 160;

  /** Between the names of several files. Windows allows it in no name. */
  private static final String BETWEEN = " | ";

  private final Text text;
  private final Button browse;
  private boolean several;
  private Runnable chosen = () -> {};
  private List<String> extensions;

  /**
   * Adds a label, a field and a button that offers CSV and Excel files.
   *
   * @param style {@link SWT#OPEN} or {@link SWT#SAVE}
   */
  public PathField(Composite grid, String label, int style) {
    extensions =
        style == SWT.SAVE
            ? List.of("csv", "xlsx")
            : List.of("csv", "tsv", "txt", "xlsx", "xlsm", "xls");
    new Label(grid, SWT.NONE).setText(label);
    text = new Text(grid, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(LEAST_WIDTH, SWT.DEFAULT)
        .applyTo(text);
    text.addListener(SWT.DefaultSelection, event -> chosen.run());
    browse = new Button(grid, SWT.PUSH);
    browse.setText("B&rowse…");
    browse.addListener(SWT.Selection, event -> ask(style));
  }

  /** What stands in a field that names these files. */
  static String textOf(List<Path> files) {
    return files.stream().map(Path::toString).collect(Collectors.joining(BETWEEN));
  }

  /** Offers only files with this extension, given without its dot. */
  public void offer(String extension) {
    extensions = List.of(extension);
  }

  /** Says what an empty field means. */
  public void setHint(String hint) {
    text.setMessage(hint);
  }

  /** Lets the user choose several files. */
  public void allowSeveral() {
    several = true;
  }

  /**
   * Lets the user choose several files, and adds a button for a folder, which takes one more cell.
   */
  public void offerSeveral() {
    allowSeveral();
    var folder = new Button(browse.getParent(), SWT.PUSH);
    folder.setText("F&older…");
    folder.setToolTipText("All the tables in a folder");
    folder.addListener(
        SWT.Selection,
        event -> take(Optional.ofNullable(new DirectoryDialog(folder.getShell()).open())));
  }

  /**
   * The files and folders that are named; none if the field is empty.
   *
   * @throws InputException if no file can have one of the names
   */
  public List<Path> allTyped() throws InputException {
    try {
      return Stream.of(text().split(Pattern.quote(BETWEEN)))
          .filter(name -> !name.isBlank())
          .map(Path::of)
          .toList();
    } catch (InvalidPathException e) {
      throw new InputException("That is not the name of a file: " + e.getReason() + ".", e);
    }
  }

  /** Tells a listener when the user has browsed for a file, or pressed Enter. */
  public void onChoice(Runnable listener) {
    chosen = listener;
  }

  /** Tells a listener of each change to what stands in the field. */
  public void onEdit(Runnable listener) {
    text.addModifyListener(event -> listener.run());
  }

  /** What stands in the field, without the quotes that a copied path may have. */
  public String text() {
    return text.getText().strip().replaceFirst("^\"(.*)\"$", "$1");
  }

  /** Replaces what stands in the field, with its end in view. */
  public void setText(String name) {
    text.setText(name);
    text.setSelection(name.length());
  }

  /**
   * The file that is named. A name without a folder is taken to be in the given one.
   *
   * @throws InputException if there is no name, or it cannot be that of a file
   */
  public Path path(IContainer folder) throws InputException {
    return paths(folder).get(0);
  }

  /** The same for a field that takes several: at least one. */
  public List<Path> paths(IContainer folder) throws InputException {
    if (allTyped().isEmpty()) {
      throw new InputException("No file is named. Type a name, or press Browse.");
    }
    return allTyped().stream()
        .map(
            typed ->
                folder.getLocation() == null ? typed : folder.getLocation().toPath().resolve(typed))
        .toList();
  }

  /**
   * The file as it is typed, unless the field is empty.
   *
   * @throws InputException if no file can have that name
   */
  public Optional<Path> typed() throws InputException {
    return allTyped().stream().findFirst();
  }

  private void ask(int style) {
    var dialog = new FileDialog(browse.getShell(), several ? style | SWT.MULTI : style);
    dialog.setText(browse.getShell().getText());
    dialog.setFilterExtensions(
        extensions.stream()
            .flatMap(extension -> Stream.of(extension, extension.toUpperCase(Locale.ROOT)))
            .map(extension -> "*." + extension)
            .collect(Collectors.joining(";")),
        "*");
    dialog.setFilterNames(Words.list(extensions, extensions.size()) + " files", "All files");
    if (!text().isEmpty()) {
      IPath last = IPath.fromOSString(text().split(Pattern.quote(BETWEEN))[0]);
      dialog.setFilterPath(last.removeLastSegments(1).toOSString());
      dialog.setFileName(last.lastSegment());
    }
    take(
        FileDialogs.open(dialog)
            .map(
                first ->
                    several
                        ? Stream.of(dialog.getFileNames())
                            .map(name -> Path.of(dialog.getFilterPath()).resolve(name).toString())
                            .collect(Collectors.joining(BETWEEN))
                        : first));
  }

  private void take(Optional<String> name) {
    if (name.isPresent() && !text.isDisposed()) {
      setText(name.get());
      chosen.run();
    }
  }
}
