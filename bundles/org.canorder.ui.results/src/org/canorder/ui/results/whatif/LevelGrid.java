package org.canorder.ui.results.whatif;

import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.canorder.core.run.GroupRun;
import org.canorder.ui.Theme;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.ILazyContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** A row an item, with its levels open to typing and pasting. Enter opens a row; Tab moves on. */
final class LevelGrid {
  private static final int MOST_ROWS = 12;

  private final GroupRun.Solved group;
  private final WhatIfSession session;
  private final TableViewer viewer;
  private final LevelClipboard clipboard;

  LevelGrid(Composite parent, GroupRun.Solved group, WhatIfSession session) {
    this.group = group;
    this.session = session;
    viewer = new TableViewer(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    Table table = viewer.getTable();
    clipboard = new LevelClipboard(viewer, group, session);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    column("Item", SWT.LEFT, 22, (cell, item) -> cell.setText(group.group().item(item).name()));
    for (Level level : Level.OF_ITEM) {
      column(
              level.heading(),
              SWT.RIGHT,
              level == Level.WARNING_POINT ? 20 : 17,
              (cell, item) -> showLevel(cell, item, level))
          .setEditingSupport(new Typing(level));
    }
    column("", SWT.LEFT, 50, this::showRemark);
    TableViewerEditor.create(
        viewer,
        new ColumnViewerEditorActivationStrategy(viewer),
        ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
    viewer.setUseHashlookup(true);
    viewer.setContentProvider((ILazyContentProvider) index -> viewer.replace(index, index));
    viewer.setInput(group.group().name());
    viewer.setItemCount(group.group().size());
    table.addListener(SWT.KeyDown, this::keyPressed);
    int rows = Math.min(MOST_ROWS, group.group().size());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(200, table.getHeaderHeight() + rows * table.getItemHeight())
        .applyTo(table);
    session.onChange(table, this::refresh);
  }

  private TableViewerColumn column(
      String heading, int alignment, int letters, ObjIntConsumer<ViewerCell> show) {
    var column = new TableViewerColumn(viewer, alignment);
    column.getColumn().setText(heading);
    column
        .getColumn()
        .setWidth(new PixelConverter(viewer.getTable()).convertWidthInCharsToPixels(letters));
    column.setLabelProvider(
        new CellLabelProvider() {
          @Override
          public void update(ViewerCell cell) {
            show.accept(cell, (Integer) cell.getElement());
          }
        });
    return column;
  }

  private void showLevel(ViewerCell cell, int item, Level level) {
    Draft draft = session.draft();
    Theme theme = Theme.of(viewer.getTable());
    cell.setText(draft.entry(group, item, level).text());
    Color mark = draft.fault(group, item).isPresent() ? theme.bad() : theme.accent();
    cell.setBackground(draft.isEdited(group, item, level) ? theme.tint(mark, 0.18) : null);
  }

  private void showRemark(ViewerCell cell, int item) {
    Draft draft = session.draft();
    Theme theme = Theme.of(viewer.getTable());
    Optional<String> fault = draft.fault(group, item);
    String before =
        Level.OF_ITEM.stream()
            .filter(level -> draft.isEdited(group, item, level))
            .map(level -> level.symbol() + " was " + before(item, level))
            .collect(Collectors.joining("; "));
    cell.setText(fault.map("✗ "::concat).orElse(before));
    cell.setForeground(fault.isPresent() ? theme.bad() : theme.muted());
  }

  private String before(int item, Level level) {
    String text = level.of(group.policy(), item).text();
    return text.isEmpty() ? "empty" : text;
  }

  /** Updates the rows in place, as a full refresh would close the cell that is being typed in. */
  private void refresh() {
    viewer.update(IntStream.range(0, group.group().size()).boxed().toArray(), null);
  }

  private void keyPressed(Event event) {
    boolean opens =
        event.keyCode == SWT.CR || event.keyCode == SWT.KEYPAD_CR || event.keyCode == SWT.F2;
    if (opens && viewer.getTable().getSelectionIndex() >= 0) {
      viewer.editElement(viewer.getTable().getSelectionIndex(), 1);
    }
  }

  private final class Typing extends EditingSupport {
    private final Level level;
    private final TextCellEditor field = new TextCellEditor(viewer.getTable(), SWT.RIGHT);

    Typing(Level level) {
      super(viewer);
      this.level = level;
      clipboard.serve((Text) field.getControl(), level);
    }

    @Override
    protected CellEditor getCellEditor(Object item) {
      return field;
    }

    @Override
    protected boolean canEdit(Object item) {
      return true;
    }

    @Override
    protected Object getValue(Object item) {
      return session.draft().entry(group, (Integer) item, level).text();
    }

    @Override
    protected void setValue(Object item, Object text) {
      var cell = new Draft.Cell(group.group().name(), (Integer) item, level);
      session.edit(
          "Typing", session.draft().with(group, Map.of(cell, LevelEntry.typed((String) text))));
    }
  }
}
