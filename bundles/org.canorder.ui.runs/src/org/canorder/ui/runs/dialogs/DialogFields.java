package org.canorder.ui.runs.dialogs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.ui.Icons;
import org.canorder.ui.files.PathField;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The small parts that the dialogs' grids are made of. */
final class DialogFields {
  private static final int NARROWEST = 380;
  private static final int FIELD_WIDTH = 270;

  private DialogFields() {}

  /** Rows of a name, a control and a hint. */
  static Composite grid(Composite parent) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 6).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
    return grid;
  }

  /** Gives a control in a {@link #grid} the width that all have. */
  static <C extends Control> C sized(C control) {
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .hint(FIELD_WIDTH, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  /** Makes the first columns of some grids equally wide. */
  static void alignNames(Composite... grids) {
    int width =
        Stream.of(grids)
            .flatMap(grid -> Stream.of(grid.getChildren()))
            .filter(cell -> cell instanceof Label && (cell.getStyle() & SWT.WRAP) == 0)
            .mapToInt(name -> name.computeSize(SWT.DEFAULT, SWT.DEFAULT).x)
            .max()
            .orElse(SWT.DEFAULT);
    for (Composite grid : grids) {
      GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(grid.getChildren()[0]);
    }
  }

  static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    return label;
  }

  /** Text that wraps to the width it is given, and is shown as it stands. */
  static Label paragraph(Composite parent, String text, int columns) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(LegacyActionTools.escapeMnemonics(text));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(columns, 1)
        .hint(NARROWEST, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  static Combo choice(Composite parent, String... options) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(options);
    combo.select(0);
    return combo;
  }

  static Button tick(Composite parent, String text) {
    Button button = new Button(parent, SWT.CHECK);
    button.setText(text);
    return button;
  }

  /** Sentences behind a warning sign, which can be scrolled and copied. */
  static void warnings(Composite parent, List<String> sentences, int height) {
    Composite row = grid(parent);
    Label sign = new Label(row, SWT.NONE);
    sign.setImage(Icons.WARNING.image());
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(sign);
    Text text = new Text(row, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    text.setText(String.join("\n", sentences));
    text.setBackground(row.getBackground());
    text.setScrollbarsMode(SWT.NONE);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .span(2, 1)
        .hint(NARROWEST, height)
        .applyTo(text);
  }

  /** Rows of files, each with a name, a field and two buttons. */
  static Composite fileGrid(Composite parent) {
    Composite grid = grid(parent);
    ((GridLayout) grid.getLayout()).numColumns++;
    return grid;
  }

  /**
   * The files that a field names, at least one. A name without a folder is one in the model's
   * project.
   */
  static List<Path> existing(PathField field, RunnableModel runnable) throws InputException {
    List<Path> files = field.paths(runnable.file().getProject());
    for (Path file : files) {
      if (!Files.exists(file)) {
        throw new InputException(
            "There is no file " + file + ". Correct the name, or press Browse.");
      }
    }
    return files;
  }
}
