package org.canorder.ui.mapping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.tables.RowFilter;
import org.canorder.tables.columns.TablePreview;
import org.canorder.ui.Pages;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The choice of rows: a line for each filter, and an empty one after the last. */
final class FilterFields {
  private static final String ANY = "(any row)";
  private static final int VALUES_OFFERED = 100;

  private final Composite grid;
  private final Runnable onChange;
  private final List<Line> lines = new ArrayList<>();
  private Optional<TablePreview> preview = Optional.empty();
  private boolean filling;

  private record Line(Combo column, Combo relation, Combo values) {
    Optional<RowFilter> filter() {
      return column.getSelectionIndex() < 1 || values.getText().isBlank()
          ? Optional.empty()
          : Optional.of(
              new RowFilter(
                  column.getText(), relation.getSelectionIndex() == 0, values.getText().strip()));
    }
  }

  FilterFields(Composite parent, Runnable onChange) {
    this.onChange = onChange;
    grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(8, 4).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
    reset(List.of());
  }

  List<RowFilter> filters() {
    return lines.stream().flatMap(line -> line.filter().stream()).toList();
  }

  /** Forgets the columns and starts from some filters, as for another file. */
  void reset(List<RowFilter> filters) {
    preview = Optional.empty();
    lines.clear();
    Pages.clear(grid);
    filling = true;
    for (RowFilter filter : filters) {
      Line line = addLine();
      line.column().add(filter.header());
      line.column().select(1);
      line.relation().select(filter.keeps() ? 0 : 1);
      line.values().setText(filter.values());
    }
    filling = false;
    if (lines.isEmpty()) {
      addLine();
    }
  }

  /** Offers a table's columns and their values. */
  void show(TablePreview table) {
    preview = Optional.of(table);
    if (lines.get(lines.size() - 1).filter().isPresent()) {
      addLine();
    }
    lines.forEach(this::offer);
  }

  private void offer(Line line) {
    List<String> labels =
        preview.map(table -> table.columns().headers().labels()).orElse(List.of());
    String chosen = line.column().getText();
    String[] choices =
        Stream.of(List.of(ANY), labels, List.of(chosen))
            .flatMap(List::stream)
            .distinct()
            .toArray(String[]::new);
    if (!Arrays.equals(choices, line.column().getItems())) {
      line.column().setItems(choices);
      line.column().select(line.column().indexOf(chosen));
    }
    String[] values =
        preview.stream()
            .flatMap(table -> table.valuesOf(labels.indexOf(chosen)).stream())
            .limit(VALUES_OFFERED)
            .toArray(String[]::new);
    if (!Arrays.equals(values, line.values().getItems())) {
      String typed = line.values().getText();
      filling = true;
      line.values().setItems(values);
      line.values().setText(typed);
      filling = false;
    }
  }

  private Line addLine() {
    new Label(grid, SWT.NONE).setText(lines.isEmpty() ? FieldNames.FILTER : "and");
    var line =
        new Line(
            new Combo(grid, SWT.READ_ONLY),
            new Combo(grid, SWT.READ_ONLY),
            new Combo(grid, SWT.DROP_DOWN));
    line.column().setItems(ANY);
    line.column().select(0);
    line.column().setToolTipText("The column by which rows are chosen");
    line.relation().setItems("is", "is not");
    line.relation().select(0);
    line.values().setToolTipText("One value, or several with commas between them");
    Stream.of(line.column(), line.values())
        .forEach(
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(ReadOptionsFields.NARROWEST, SWT.DEFAULT)
                ::applyTo);
    line.column()
        .addListener(
            SWT.Selection,
            event -> {
              offer(line);
              onChange.run();
            });
    line.relation().addListener(SWT.Selection, event -> onChange.run());
    line.values()
        .addModifyListener(
            event -> {
              if (!filling) {
                onChange.run();
              }
            });
    lines.add(line);
    grid.requestLayout();
    return line;
  }
}
