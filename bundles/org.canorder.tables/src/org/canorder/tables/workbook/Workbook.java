package org.canorder.tables.workbook;

import java.util.List;
import org.canorder.core.input.InputException;
import org.canorder.tables.source.RowSource;

/** A file of sheets, in whichever format. */
public interface Workbook extends AutoCloseable {
  /**
   * A sheet as the workbook lists it.
   *
   * @param index among all sheets, from 0
   * @param name on its tab
   * @param visible unless the tab is hidden
   */
  public record Tab(int index, String name, boolean visible) {}

  /** The sheets in order. One that holds only a chart is listed too, and has no rows. */
  List<Tab> tabs();

  /** The rows of a sheet, from its top. They last no longer than the workbook. */
  RowSource open(Tab tab) throws InputException;

  @Override
  void close() throws InputException;
}
