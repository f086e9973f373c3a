package org.canorder.tables.workbook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.canorder.core.input.InputException;
import org.canorder.tables.Field;
import org.canorder.tables.Row;
import org.canorder.tables.TableLimits;
import org.canorder.tables.source.MergedRange;
import org.canorder.tables.source.RowSource;

/** A workbook in memory, for the formats whose sheets cannot be found without reading them all. */
public final class HeldWorkbook implements Workbook {
  private final Path file;
  private final List<Grid> grids = new ArrayList<>();
  private long cellCount;

  /** A sheet that is being filled, in any order. Rows count from 1, and columns from 0. */
  public final class Grid {
    private final SortedMap<Integer, List<Field>> rows = new TreeMap<>();
    private final List<MergedRange> merges = new ArrayList<>();
    private Tab tab;

    private Grid(Tab tab) {
      this.tab = tab;
    }

    /** Sets a cell, and refuses one beyond the last column. */
    public void put(int row, int column, Field field) throws InputException {
      if (column < 0 || column >= TableLimits.SHEET_COLUMNS) {
        throw WorkbookFaults.beyondLastColumn(file);
      }
      if (!field.isEmpty()) {
        List<Field> fields = rows.computeIfAbsent(row, number -> new ArrayList<>());
        cellCount += Math.max(0, column + 1 - fields.size());
        if (cellCount > TableLimits.HELD_CELLS) {
          throw TableLimits.tooManyCells(file, TableLimits.HELD_CELLS);
        }
        SheetCells.put(fields, column, field);
      }
    }

    /** Notes cells of a column that are merged into one. */
    public void merge(int column, int firstRow, int lastRow) {
      if (lastRow > firstRow) {
        merges.add(new MergedRange(column, firstRow, lastRow));
      }
    }

    /** Marks the sheet as hidden. */
    public void hide() {
      tab = new Tab(tab.index(), tab.name(), false);
    }
  }

  /** A workbook with no sheets yet. */
  public HeldWorkbook(Path file) {
    this.file = file;
  }

  /** Adds an empty sheet at the end. */
  public Grid add(String name) {
    Grid grid = new Grid(new Tab(grids.size(), name, true));
    grids.add(grid);
    return grid;
  }

  @Override
  public List<Tab> tabs() {
    return grids.stream().map(grid -> grid.tab).toList();
  }

  @Override
  public RowSource open(Tab tab) {
    Grid grid = grids.get(tab.index());
    Iterator<Map.Entry<Integer, List<Field>>> rows = grid.rows.entrySet().iterator();
    return new MergedRows(
        () -> rows.hasNext() ? Optional.of(row(rows.next())) : Optional.empty(), grid.merges);
  }

  @Override
  public void close() {
    grids.clear();
  }

  private static Row row(Map.Entry<Integer, List<Field>> entry) {
    return new Row(entry.getKey(), List.copyOf(entry.getValue()));
  }
}
