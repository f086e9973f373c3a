package org.canorder.ui.runs.views;

import java.util.Locale;
import java.util.function.Function;
import org.canorder.report.Numbers;
import org.canorder.ui.runs.jobs.AnalysisJob;
import org.canorder.ui.runs.jobs.Progress;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** Makes the table with a row for each job. */
final class JobTable {
  private JobTable() {}

  static TableViewer create(Composite parent) {
    Composite holder = new Composite(parent, SWT.NONE);
    holder.setLayout(new TableColumnLayout());
    var viewer = new TableViewer(holder, SWT.MULTI | SWT.FULL_SELECTION);
    viewer.getTable().setHeaderVisible(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    ColumnViewerToolTipSupport.enableFor(viewer);
    column(viewer, "Run", 32, AnalysisJob::getName);
    column(viewer, "State", 21, job -> state(job.progress()));
    column(viewer, "Details", 47, JobTable::details);
    return viewer;
  }

  private static String details(AnalysisJob job) {
    return job.timeLeft().map(left -> left + " · ").orElse("")
        + job.progress().note().replaceAll("\\s+", " ");
  }

  private static String state(Progress progress) {
    var numbers = new Numbers(Locale.getDefault(Locale.Category.FORMAT));
    return progress.state().word()
        + (progress.state().isActive() ? " " + numbers.percent(progress.share(), 0) : "");
  }

  private static void column(
      TableViewer viewer, String heading, int weight, Function<AnalysisJob, String> text) {
    var column = new TableViewerColumn(viewer, SWT.NONE);
    column.getColumn().setText(heading);
    column.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(Object job) {
            return text.apply((AnalysisJob) job);
          }

          @Override
          public String getToolTipText(Object element) {
            AnalysisJob job = (AnalysisJob) element;
            return (job.getName() + " on " + job.modelName() + "\n" + job.progress().note())
                .strip();
          }
        });
    ((TableColumnLayout) viewer.getTable().getParent().getLayout())
        .setColumnData(column.getColumn(), new ColumnWeightData(weight));
  }
}
