package org.canorder.ui.compare;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.canorder.ui.Pages;
import org.canorder.ui.ReportButton;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The bar in which the reference, the group and the differences-only switch are chosen. */
final class ChoiceBar {
  private static final int LEAST_LIST_WIDTH = 110;

  private final Composite bar;
  private final Combo reference;
  private final Label groupLabel;
  private final Combo group;
  private final Button differencesOnly;

  ChoiceBar(FormToolkit toolkit, Composite parent, IEditorPart editor) {
    bar = Pages.row(toolkit, parent, 6);
    GridLayoutFactory.createFrom((GridLayout) bar.getLayout())
        .margins(Pages.MARGIN, Pages.MARGIN / 2)
        .applyTo(bar);
    toolkit.createLabel(bar, "Referen&ce");
    reference = list("The run that the others are measured against");
    groupLabel = toolkit.createLabel(bar, "&Group");
    GridDataFactory.swtDefaults().applyTo(groupLabel);
    group = list("The group on the pages Items and Charts");
    differencesOnly = toolkit.createButton(bar, "&Differences only", SWT.CHECK);
    differencesOnly.setToolTipText("Hide the rows that are the same for all runs");
    GridDataFactory.swtDefaults()
        .align(SWT.END, SWT.CENTER)
        .grab(true, false)
        .applyTo(ReportButton.create(bar, editor));
    showGroups(List.of(), "");
  }

  void onReference(IntConsumer listener) {
    reference.addListener(SWT.Selection, event -> listener.accept(reference.getSelectionIndex()));
  }

  void onGroup(Consumer<String> listener) {
    group.addListener(SWT.Selection, event -> listener.accept(group.getText()));
  }

  void onDifferencesOnly(boolean atFirst, Consumer<Boolean> listener) {
    differencesOnly.setSelection(atFirst);
    differencesOnly.addListener(
        SWT.Selection, event -> listener.accept(differencesOnly.getSelection()));
  }

  void showRuns(List<String> names, int chosen) {
    fill(reference, names, chosen);
  }

  /** Offers the groups, unless there is no choice. */
  void showGroups(List<String> names, String chosen) {
    fill(group, names, names.indexOf(chosen));
    for (Control control : List.of(groupLabel, group)) {
      control.setVisible(names.size() > 1);
      ((GridData) control.getLayoutData()).exclude = names.size() <= 1;
    }
    bar.requestLayout();
  }

  private Combo list(String tip) {
    var list = new Combo(bar, SWT.READ_ONLY);
    list.setToolTipText(tip);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(LEAST_LIST_WIDTH, SWT.DEFAULT)
        .applyTo(list);
    return list;
  }

  private static void fill(Combo list, List<String> names, int chosen) {
    if (!List.of(list.getItems()).equals(names)) {
      list.setItems(names.toArray(String[]::new));
    }
    list.select(chosen);
  }
}
