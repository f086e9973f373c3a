package org.canorder.ui.model.page;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.canorder.model.values.Column;
import org.canorder.ui.model.editing.EditedModel;
import org.canorder.ui.model.faults.FaultIndex;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The fields for the shown group's settings, wherever they stand, each marked with its fault. */
final class GroupFields {
  private final FormToolkit toolkit;
  private final EditedModel edited;
  private final FormFields fields;
  private final Map<Column, Text> settings = new EnumMap<>(Column.class);
  private final Map<Column, ControlDecoration> marks = new EnumMap<>(Column.class);
  private final List<Label> currencies = new ArrayList<>();

  GroupFields(FormToolkit toolkit, EditedModel edited, FormFields fields) {
    this.toolkit = toolkit;
    this.edited = edited;
    this.fields = fields;
    edited.onChange(this::update);
  }

  /** Adds a setting with its title and currency, which stay together when a row wraps. */
  Composite add(Composite row, Column column) {
    Composite cluster = toolkit.createComposite(row);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(6, 0).applyTo(cluster);
    Text text =
        fields.add(
            cluster,
            column == Column.GROUP ? "Name" : column.title(),
            column.kind(),
            column.attribute(),
            edited.observeGroup());
    text.setToolTipText(column.help());
    settings.put(column, text);
    ControlDecoration mark = new ControlDecoration(text, SWT.LEFT | SWT.BOTTOM);
    mark.hide();
    marks.put(column, mark);
    if (column.kind() == Column.Kind.MONEY) {
      currencies.add(toolkit.createLabel(cluster, ""));
    }
    update();
    return cluster;
  }

  void show(FaultIndex faults) {
    marks.forEach(
        (column, mark) ->
            faults
                .at(edited.group(), column)
                .ifPresentOrElse(
                    fault -> {
                      mark.setImage(
                          FieldDecorationRegistry.getDefault()
                              .getFieldDecoration(
                                  fault.isError()
                                      ? FieldDecorationRegistry.DEC_ERROR
                                      : FieldDecorationRegistry.DEC_WARNING)
                              .getImage());
                      mark.setDescriptionText(fault.message());
                      mark.show();
                    },
                    mark::hide));
  }

  /** Puts the caret in a setting; false if the column is none. */
  boolean focus(Column column) {
    if (!settings.containsKey(column)) {
      return false;
    }
    settings.get(column).selectAll();
    settings.get(column).setFocus();
    return true;
  }

  private void update() {
    settings.values().forEach(text -> text.setEnabled(!edited.model().getGroups().isEmpty()));
    String currency = Objects.toString(edited.model().getCurrency(), "");
    for (Label label : currencies) {
      if (!label.getText().equals(currency)) {
        label.setText(currency);
        label.requestLayout();
      }
    }
  }
}
