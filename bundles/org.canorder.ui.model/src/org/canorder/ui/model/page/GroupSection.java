package org.canorder.ui.model.page;

import java.util.List;
import java.util.Objects;
import org.canorder.core.UnmetDemand;
import org.canorder.model.inventory.InventoryFactory;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.values.Column;
import org.canorder.model.values.GroupValues;
import org.canorder.report.model.SoldOut;
import org.canorder.ui.Pages;
import org.canorder.ui.UnmetDemandField;
import org.canorder.ui.model.editing.EditedModel;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The choice of group, and its settings. */
final class GroupSection {
  private final EditedModel edited;
  private final Combo chooser;
  private final Button remove;
  private final GroupFields settings;
  private final UnmetDemandField soldOut;
  private final RulesSection rules;
  private List<String> names = List.of();

  GroupSection(
      Composite parent,
      FormToolkit toolkit,
      EditedModel edited,
      FormFields fields,
      GroupFields settings) {
    this.settings = settings;
    this.edited = edited;
    Composite row = Pages.wrappingRow(toolkit, parent);

    Composite choice = toolkit.createComposite(row);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(6, 0).applyTo(choice);
    toolkit.createLabel(choice, "Group");
    chooser = new Combo(choice, SWT.READ_ONLY);
    chooser.setToolTipText(Column.GROUP.help());
    GridDataFactory.swtDefaults().hint(140, SWT.DEFAULT).applyTo(chooser);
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
    settings.add(row, Column.GROUP);
    settings.add(row, Column.GROUP_ORDER_COST);
    Composite question = toolkit.createComposite(row);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 0).applyTo(question);
    toolkit.createLabel(question, SoldOut.QUESTION);
    soldOut = new UnmetDemandField(question, this::answer);
    new DemandChoice(row, toolkit, edited, settings);
    rules = new RulesSection(parent, row, toolkit, edited, settings);

    edited.onChange(this::update);
    update();
  }

  /** Puts the caret in a setting, or else on the choice of group. */
  void focus(Column column) {
    if (RulesSection.COLUMNS.contains(column)) {
      rules.setShown(true);
    }
    if (!settings.focus(column)) {
      chooser.setFocus();
    }
  }

  private void add() {
    int number = names.size() + 1;
    while (names.contains("Group " + number)) {
      number++;
    }
    ModelGroup group = InventoryFactory.eINSTANCE.createModelGroup();
    group.setName("Group " + number);
    // A warehouse's customers are mostly the same, whoever supplies it.
    group.setUnmetDemand(edited.group().getUnmetDemand());
    edited.change("Add Group", model -> model.getGroups().add(group));
    edited.show(group);
    focus(Column.GROUP);
  }

  private void answer(UnmetDemand unmet) {
    if (unmet != GroupValues.unmetDemand(edited.group())) {
      edited.change("Change Unmet Demand", model -> edited.group().setUnmetDemand(unmet));
    }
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
    soldOut.show(GroupValues.unmetDemand(edited.group()));
    soldOut.control().setEnabled(!groups.isEmpty());
  }

  private static Button button(
      Composite parent, FormToolkit toolkit, String text, String tip, Runnable action) {
    Button button = toolkit.createButton(parent, text, SWT.PUSH);
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }
}
