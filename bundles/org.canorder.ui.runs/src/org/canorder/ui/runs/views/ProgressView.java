package org.canorder.ui.runs.views;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.canorder.charts.Axis;
import org.canorder.charts.Chart;
import org.canorder.charts.Ink;
import org.canorder.charts.Series;
import org.canorder.ui.Icons;
import org.canorder.ui.charts.ChartViewer;
import org.canorder.ui.runs.jobs.AnalysisJob;
import org.canorder.ui.runs.jobs.AnalysisQueue;
import org.canorder.ui.runs.jobs.Progress;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.part.ViewPart;

/**
 * The state of each run and sweep, and the cost curve of the selected or else the newest to begin.
 */
public final class ProgressView extends ViewPart {
  /** As in plugin.xml. */
  public static final String ID = "org.canorder.ui.runs.progress";

  private static final int REFRESH_MILLIS = 250;

  private final AnalysisQueue queue = AnalysisQueue.INSTANCE;
  private final Runnable refresher = this::refresh;
  private final Runnable onSubmission = () -> Display.getDefault().asyncExec(refresher);
  private TableViewer table;
  private ChartViewer curve;
  private Action stop;
  private Action stopAll;
  private Action clear;
  private Optional<Chart> drawn = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    var sash = new SashForm(parent, SWT.HORIZONTAL);
    table = JobTable.create(sash);
    curve = new ChartViewer(sash);
    sash.setWeights(58, 42);
    stop =
        offer(
            Icons.STOP,
            "Stop",
            "Stop the selected or else the running one, and keep its best so far",
            () -> toStop().forEach(AnalysisJob::stop));
    stopAll = offer(Icons.STOP_ALL, "Stop All", "Also cancel those that wait", queue::stopAll);
    clear =
        offer(
            Icons.DELETE,
            "Clear",
            "Take what is over off this list; saved runs stay",
            queue::clearFinished);
    table.addSelectionChangedListener(event -> showSelection());
    table.addOpenListener(event -> ResultOpener.open(getSite().getPage(), selected()));
    getSite().setSelectionProvider(table);
    queue.addListener(onSubmission);
    refresh();
  }

  /** Selects jobs; with none selected, the curve follows the running one. */
  public void select(List<? extends AnalysisJob> jobs) {
    refresh();
    table.setSelection(new StructuredSelection(jobs), true);
  }

  @Override
  public void setFocus() {
    table.getControl().setFocus();
  }

  @Override
  public void dispose() {
    queue.removeListener(onSubmission);
    super.dispose();
  }

  /** Polling keeps the engine's many reports off the UI thread. */
  private void refresh() {
    if (table.getControl().isDisposed()) {
      return;
    }
    // Asked first, so that a job that ends during this refresh gets one more.
    boolean busy = !queue.unfinished().isEmpty();
    List<AnalysisJob> jobs = queue.jobs();
    if (jobs.equals(table.getInput())) {
      table.update(jobs.toArray(), null);
    } else {
      table.setInput(jobs);
      queue.unfinished().stream().findFirst().ifPresent(table::reveal);
    }
    showSelection();
    if (busy) {
      table.getControl().getDisplay().timerExec(REFRESH_MILLIS, refresher);
    }
  }

  private void showSelection() {
    List<AnalysisJob> jobs = queue.jobs();
    stop.setEnabled(!toStop().isEmpty());
    stopAll.setEnabled(jobs.stream().anyMatch(ProgressView::canStop));
    clear.setEnabled(jobs.stream().anyMatch(job -> job.progress().state().isOver()));
    Optional<AnalysisJob> latest =
        jobs.stream()
            .filter(job -> job.progress().state().hasBegun())
            .reduce((earlier, later) -> later);
    Chart chart = chart(selected().stream().findFirst().or(() -> latest));
    if (!drawn.equals(Optional.of(chart))) {
      drawn = Optional.of(chart);
      curve.show(chart);
    }
  }

  private List<AnalysisJob> toStop() {
    List<AnalysisJob> chosen = selected().stream().filter(ProgressView::canStop).toList();
    return chosen.isEmpty()
        ? queue.unfinished().stream().limit(1).filter(ProgressView::canStop).toList()
        : chosen;
  }

  private List<AnalysisJob> selected() {
    return Stream.of(table.getStructuredSelection().toArray())
        .map(AnalysisJob.class::cast)
        .toList();
  }

  private Action offer(Icons icon, String name, String hint, Runnable deed) {
    Action action =
        new Action(name, icon.descriptor()) {
          @Override
          public void run() {
            deed.run();
            refresh();
          }
        };
    action.setToolTipText(hint);
    var item = new ActionContributionItem(action);
    item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
    getViewSite().getActionBars().getToolBarManager().add(item);
    return action;
  }

  private static boolean canStop(AnalysisJob job) {
    return job.progress().state().canStop();
  }

  private static Chart chart(Optional<AnalysisJob> job) {
    Optional<Progress> progress = job.map(AnalysisJob::progress);
    List<Double> costs = progress.map(Progress::costs).orElse(List.of());
    List<Series.Point> points =
        IntStream.range(0, costs.size())
            .mapToObj(step -> Series.Point.at(step, costs.get(step)))
            .toList();
    return new Chart(
        costs.isEmpty()
            ? "Cost by iteration"
            : "Estimate by iteration: " + progress.orElseThrow().group(),
        "",
        Axis.count("Iteration"),
        Axis.number("Cost"),
        List.of(new Series("Strategy's estimate", Series.Mark.LINE, Ink.BLUE, points)),
        Locale.getDefault(Locale.Category.FORMAT));
  }
}
