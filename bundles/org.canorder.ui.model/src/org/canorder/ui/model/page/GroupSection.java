package org.canorder.ui.model.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.canorder.model.Column;
import org.canorder.model.inventory.InventoryFactory;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.ui.model.editing.EditedModel;
import org.canorder.ui.model.faults.FaultIndex;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.fieldassist.ControlDecoration;
import org.eclipse.jface.fieldassist.FieldDecorationRegistry;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The choice of group, its settings, and what joint ordering can save in it. */
final class GroupSection {
  private final EditedModel edited;
  private final Combo chooser;
  private final Button remove;
  private final Label saving;
  private final Map<Column, Text> settings = new EnumMap<>(Column.class);
  private final Map<Column, ControlDecoration> marks = new EnumMap<>(Column.class);
  private final List<Label> currencies = new ArrayList<>();
  private List<String> names = List.of();

  GroupSection(Composite parent, FormToolkit toolkit, EditedModel edited, FormFields fields) {
    this.edited = edited;
    Composite row = toolkit.createComposite(parent);
    RowLayoutFactory.fillDefaults().spacing(14).center(true).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(row);

    Composite choice = cluster(row, toolkit, 4);
    toolkit.createLabel(choice, "Group");
    chooser = new Combo(choice, SWT.READ_ONLY);
    chooser.setToolTipText(Column.GROUP.help());
    GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(chooser);
    chooser.addListener(
        SWT.Selection,
        event -> {
          int chosen = chooser.getSelectionIndex();
          if (chosen >= 0 && fields.finishTyping()) {
            edited.show(edited.model().getGroups().get(chosen));
          }
          update();
        });
    button(choice, toolkit, "Add", "Add a group", this::add);
    remove =
        button(
            choice,
            toolkit,
            "Remove",
            "Remove this group and its items",
            () -> edited.change("Remove Group", model -> model.getGroups().remove(edited.group())));
    Arrays.stream(Column.values())
        .filter(column -> column.scope() == Column.Scope.GROUP)
        .forEach(column -> addSetting(cluster(row, toolkit, 3), toolkit, fields, column));

    saving = toolkit.createLabel(parent, "", SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(saving);
    edited.onChange(this::update);
    update();
  }

  void showSaving(String sentence) {
    saving.setText(LegacyActionTools.escapeMnemonics(sentence));
    if (saving.computeSize(saving.getSize().x, SWT.DEFAULT).y != saving.getSize().y) {
      saving.requestLayout();
    }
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

  /** Puts the caret in a setting, or else on the choice of group. */
  void focus(Column column) {
    if (settings.containsKey(column)) {
      settings.get(column).selectAll();
      settings.get(column).setFocus();
    } else {
      chooser.setFocus();
    }
  }

  private void addSetting(Composite parent, FormToolkit toolkit, FormFields fields, Column column) {
    Text text =
        fields.add(
            parent,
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
      currencies.add(toolkit.createLabel(parent, ""));
    }
  }

  private void add() {
    int number = names.size() + 1;
    while (names.contains("Group " + number)) {
      number++;
    }
    ModelGroup group = InventoryFactory.eINSTANCE.createModelGroup();
    group.setName("Group " + number);
    edited.change("Add Group", model -> model.getGroups().add(group));
    edited.show(group);
    focus(Column.GROUP);
  }

  private void update() {
    List<ModelGroup> groups = edited.model().getGroups();
    List<String> present =
        groups.stream().map(group -> Objects.toString(group.getName(), "(no name)")).toList();
    if (!present.equals(names)) {
      names = present;
      chooser.setItems(names.toArray(String[]::new));
    }
    chooser.select(groups.indexOf(edited.group()));
    remove.setEnabled(!groups.isEmpty());
    settings.values().forEach(text -> text.setEnabled(!groups.isEmpty()));
    String currency = Objects.toString(edited.model().getCurrency(), "");
    for (Label label : currencies) {
      if (!label.getText().equals(currency)) {
        label.setText(currency);
        label.requestLayout();
      }
    }
  }

  private static Composite cluster(Composite row, FormToolkit toolkit, int controls) {
    Composite cluster = toolkit.createComposite(row);
    GridLayoutFactory.fillDefaults().numColumns(controls).spacing(6, 0).applyTo(cluster);
    return cluster;
  }

  private static Button button(
      Composite parent, FormToolkit toolkit, String text, String tip, Runnable action) {
    Button button = toolkit.createButton(parent, text, SWT.PUSH);
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }
}
