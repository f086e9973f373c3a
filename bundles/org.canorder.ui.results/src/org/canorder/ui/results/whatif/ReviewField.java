package org.canorder.ui.results.whatif;

import java.util.Map;
import java.util.Optional;
import org.canorder.core.run.GroupRun;
import org.canorder.ui.Pages;
import org.canorder.ui.Theme;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The days between a group's orders, open to typing. */
final class ReviewField {
  private static final int WIDTH = 50;

  private final GroupRun.Solved group;
  private final WhatIfSession session;
  private final Text field;
  private final Label remark;
  private final Listener typing = event -> typed();

  ReviewField(FormToolkit toolkit, Composite parent, GroupRun.Solved group, WhatIfSession session) {
    this.group = group;
    this.session = session;
    Composite row = Pages.row(toolkit, parent, 4);
    toolkit.createLabel(row, "Order every");
    field = toolkit.createText(row, "", SWT.BORDER | SWT.RIGHT);
    field.setToolTipText("Look at the stock only this often");
    GridDataFactory.swtDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(field);
    toolkit.createLabel(row, "days");
    remark = toolkit.createLabel(row, "");
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(WIDTH, SWT.DEFAULT)
        .applyTo(remark);
    field.addListener(SWT.Modify, typing);
    refresh();
    session.onChange(field, this::refresh);
  }

  private void typed() {
    var cell = new Draft.Cell(group.group().name(), 0, Level.REVIEW_DAYS);
    session.edit(
        "Typing", session.draft().with(group, Map.of(cell, LevelEntry.typed(field.getText()))));
  }

  private void refresh() {
    LevelEntry entry = session.draft().entry(group, 0, Level.REVIEW_DAYS);
    // What is being typed, such as "3.", stays as it is.
    if (!LevelEntry.typed(field.getText()).text().equals(entry.text())) {
      field.removeListener(SWT.Modify, typing);
      field.setText(entry.text());
      field.addListener(SWT.Modify, typing);
    }
    Optional<String> fault = session.draft().reviewFault(group);
    remark.setText(
        fault.map("✗ "::concat).orElse("Leave it empty to order whenever an order is due."));
    remark.setForeground(fault.isPresent() ? Theme.of(field).bad() : Theme.of(field).muted());
  }
}
