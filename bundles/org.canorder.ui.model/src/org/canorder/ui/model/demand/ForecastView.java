package org.canorder.ui.model.demand;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.canorder.charts.Chart;
import org.canorder.charts.ForecastCharts;
import org.canorder.forecast.group.GroupForecast;
import org.canorder.forecast.group.ItemSales;
import org.canorder.model.ForecastInputs;
import org.canorder.plugins.StrategyRegistry;
import org.canorder.report.DisplayTable;
import org.canorder.report.history.ForecastSummary;
import org.canorder.ui.Background;
import org.canorder.ui.Pages;
import org.canorder.ui.charts.ChartViewer;
import org.canorder.ui.tables.TableView;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;

/**
 * The forecast of the shown group: a list of it and its items, and the chart of the one selected.
 */
final class ForecastView {
  private static final int WHOLE_GROUP = 0;
  private static final int FEWEST_TO_SEARCH = 20;

  private final Locale locale = Locale.getDefault(Locale.Category.FORMAT);

  /** Forecasts that were given up must not pile up, and one may still be charted. */
  private final Object turn = new Object();

  private final FormToolkit toolkit;
  private final Composite body;
  private final Text finder;
  private final TableView list;
  private final ChartViewer chart;
  private final Composite words;
  private final Background forecasting;
  private final Background charting;
  private Optional<ForecastInputs> asked = Optional.empty();
  private Optional<Made> shown = Optional.empty();
  private Optional<String> selected = Optional.empty();

  private record Made(ForecastCharts charts, ForecastSummary summary, DisplayTable table) {}

  private record Detail(Chart chart, String accuracy) {}

  ForecastView(Composite parent, FormToolkit toolkit) {
    this.toolkit = toolkit;
    body = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(body);
    var split = new SashForm(body, SWT.HORIZONTAL);
    toolkit.adapt(split);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(split);
    Composite side = toolkit.createComposite(split);
    GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(side);
    finder = toolkit.createText(side, "", SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    finder.setMessage("Find an item");
    finder.addModifyListener(event -> find());
    list = new TableView(side);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(list);
    list.onSelection(this::select);
    chart = new ChartViewer(split);
    split.setSashWidth(12);
    split.setWeights(1, 2);
    words = Pages.row(toolkit, body, 1);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(words);
    forecasting = new Background(body);
    charting = new Background(body);
  }

  Control control() {
    return body;
  }

  /** The name of the selected item; absent for the whole group. */
  Optional<String> selected() {
    return selected;
  }

  /** Forecasts in a job, unless nothing has changed that bears on that. */
  void show(ForecastInputs inputs) {
    if (asked.equals(Optional.of(inputs))) {
      return;
    }
    if (asked.filter(last -> namesIn(last).equals(namesIn(inputs))).isEmpty()) {
      // Another group's figures must not pass for this one's meanwhile.
      shown = Optional.empty();
      charting.cancel();
      finder.setText("");
      finder.setVisible(inputs.items().size() >= FEWEST_TO_SEARCH);
      GridDataFactory.fillDefaults().exclude(!finder.getVisible()).applyTo(finder);
      list.show(new DisplayTable(List.of()));
      chart.setVisible(false);
      say("Forecasting…", List.of());
    }
    asked = Optional.of(inputs);
    forecasting.replace("Forecasting", monitor -> make(inputs, monitor), this::take, this::refuse);
  }

  void copy() {
    list.copy();
  }

  private Made make(ForecastInputs inputs, IProgressMonitor monitor) {
    synchronized (turn) {
      if (monitor.isCanceled()) {
        throw new OperationCanceledException();
      }
      GroupForecast forecast = inputs.forecast(StrategyRegistry.load().methods());
      var summary =
          new ForecastSummary(inputs.forecasting().calendar(), inputs.items(), forecast, locale);
      return new Made(
          new ForecastCharts(inputs.forecasting(), inputs.items(), forecast, locale),
          summary,
          summary.table());
    }
  }

  private void take(Made made) {
    shown = Optional.of(made);
    int top = list.table().getTopIndex();
    list.show(made.table());
    list.table().setTopIndex(top);
    int row = 1 + selected.map(namesIn(asked.orElseThrow())::indexOf).orElse(-1);
    list.table().setSelection(row);
    select(row);
  }

  /** Selects the first item whose name holds what is typed. */
  private void find() {
    String typed = finder.getText().strip().toLowerCase(Locale.ROOT);
    List<ItemSales> items = shown.map(made -> made.charts().items()).orElse(List.of());
    IntStream.range(0, items.size())
        .filter(
            item ->
                !typed.isEmpty() && items.get(item).name().toLowerCase(Locale.ROOT).contains(typed))
        .findFirst()
        .ifPresent(
            item -> {
              list.table().setSelection(item + 1);
              select(item + 1);
            });
  }

  private void select(int row) {
    shown.ifPresent(
        made -> {
          selected =
              row == WHOLE_GROUP
                  ? Optional.empty()
                  : Optional.of(made.charts().items().get(row - 1).name());
          charting.replace(
              "Charting the forecast",
              monitor -> detail(made, row),
              detail -> {
                chart.show(detail.chart());
                chart.setVisible(true);
                say(detail.accuracy(), made.summary().cautions());
              },
              this::refuse);
        });
  }

  private Detail detail(Made made, int row) {
    synchronized (turn) {
      return row == WHOLE_GROUP
          ? new Detail(made.charts().ofGroup(), made.summary().ofGroup())
          : new Detail(made.charts().ofItem(row - 1), made.summary().ofItem(row - 1));
    }
  }

  private void refuse(String message) {
    chart.setVisible(false);
    say("There is no forecast.", List.of(message));
  }

  private void say(String text, List<String> warnings) {
    Pages.clear(words);
    Pages.paragraph(toolkit, words, text);
    warnings.forEach(warning -> Pages.warning(toolkit, words, warning));
    body.layout(true, true);
  }

  private static List<String> namesIn(ForecastInputs inputs) {
    return inputs.items().stream().map(ItemSales::name).toList();
  }
}
