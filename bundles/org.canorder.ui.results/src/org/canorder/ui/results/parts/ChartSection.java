package org.canorder.ui.results.parts;

import java.util.List;
import org.canorder.charts.Chart;
import org.canorder.ui.Pages;
import org.canorder.ui.charts.ChartViewer;
import org.canorder.ui.parts.Part;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/**
 * Charts, two abreast.
 *
 * @param charts in reading order
 */
public record ChartSection(List<Chart> charts) implements Part {
  @Override
  public void create(FormToolkit toolkit, Composite parent) {
    Composite grid = Pages.row(toolkit, parent, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).spacing(24, 16).applyTo(grid);
    for (int index = 0; index < charts.size(); index++) {
      boolean alone = index % 2 == 0 && index == charts.size() - 1;
      var viewer = new ChartViewer(grid);
      GridDataFactory.fillDefaults().grab(true, false).span(alone ? 2 : 1, 1).applyTo(viewer);
      viewer.show(charts.get(index));
    }
  }
}
