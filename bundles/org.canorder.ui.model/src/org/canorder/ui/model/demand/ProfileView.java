package org.canorder.ui.model.demand;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.canorder.charts.DemandCharts;
import org.canorder.history.fit.DemandProfile;
import org.canorder.report.history.ProfileWarnings;
import org.canorder.ui.Pages;
import org.canorder.ui.charts.ChartViewer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** One item's weekly sales and sizes, above the warnings about them. */
final class ProfileView {
  private final FormToolkit toolkit;
  private final Composite body;
  private final Composite warnings;
  private final ChartViewer weeks;
  private final ChartViewer sizes;

  /** The warnings go at the end of a body that is wider than the charts' parent. */
  ProfileView(Composite parent, Composite body, FormToolkit toolkit) {
    this.toolkit = toolkit;
    this.body = body;
    SashForm charts = new SashForm(parent, SWT.HORIZONTAL);
    toolkit.adapt(charts);
    weeks = new ChartViewer(charts);
    sizes = new ChartViewer(charts);
    charts.setSashWidth(12);
    charts.setWeights(11, 9);
    warnings = toolkit.createComposite(body);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(warnings);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(warnings);
  }

  void show(String item, DemandProfile profile, LocalDate start, Locale locale) {
    weeks.show(DemandCharts.weekly(item, profile, start, locale));
    sizes.show(DemandCharts.sizes(item, profile, locale));
    Pages.clear(warnings);
    List<String> found = ProfileWarnings.of(profile, start, locale);
    found.forEach(warning -> Pages.warning(toolkit, warnings, warning));
    if (found.isEmpty()) {
      Pages.note(
          toolkit,
          warnings,
          "These sales show no clear sign of extra variance, a trend or a season.");
    }
    body.layout(true, true);
  }
}
