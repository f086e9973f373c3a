package org.canorder.ui.model.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.canorder.model.inventory.InventoryFactory;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.ui.files.ModelAccess;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.observable.value.WritableValue;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;

/** A model with its editing domain and the group that is shown. It belongs to the UI thread. */
public final class EditedModel implements ModelAccess {
  private final Model model;
  private final CommandStack stack = new BasicCommandStack();
  private final EditingDomain domain =
      new AdapterFactoryEditingDomain(new ComposedAdapterFactory(), stack);
  private final IObservableValue<ModelGroup> shown = new WritableValue<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private final Map<Command, ModelGroup> shownAtEdit = new WeakHashMap<>();
  private Object savedVersion = version();
  private int shownIndex;

  /** Takes a model over, as it stands in its file. */
  public EditedModel(Model model) {
    this.model = model;
    showExistingGroup();
    stack.addCommandStackListener(event -> edited());
  }

  /** The model, to read. */
  public Model model() {
    return model;
  }

  /** The domain through which every edit goes. */
  public EditingDomain domain() {
    return domain;
  }

  /** The group that is shown. In a model without groups it is an empty one outside the model. */
  public ModelGroup group() {
    return shown.getValue();
  }

  /** The same, for data binding. */
  public IObservableValue<ModelGroup> observeGroup() {
    return shown;
  }

  /** Shows another group. */
  public void show(ModelGroup group) {
    if (!group.equals(group())) {
      shown.setValue(group);
      tell();
    }
  }

  /** Listens for edits, saves and the choice of another group. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** A token that is equal whenever undo and redo have led back to the present content. */
  public Object version() {
    return Optional.ofNullable(stack.getUndoCommand());
  }

  /** Records which version the file holds. */
  public void markSaved(Object version) {
    savedVersion = version;
    tell();
  }

  /** Records that the file holds no version of this model. */
  public void markUnsaved() {
    markSaved(new Object());
  }

  /** Whether the file lacks something. */
  public boolean isDirty() {
    return !savedVersion.equals(version());
  }

  /** The present values, for a job. */
  public ModelState state() {
    return ModelState.of(model);
  }

  /** Sets or empties one cell. */
  public void set(ModelItem item, Column column, Optional<Object> value) {
    if (!column.get(item).equals(value)) {
      SetCommand command =
          new SetCommand(domain, item, column.attribute(), value.orElse(SetCommand.UNSET_VALUE));
      command.setLabel("Typing");
      stack.execute(command);
    }
  }

  @Override
  public void replace(String label, Model other) {
    change(
        label,
        own -> {
          own.eClass()
              .getEAllAttributes()
              .forEach(attribute -> own.eSet(attribute, other.eGet(attribute)));
          List<ModelGroup> groups = List.copyOf(other.getGroups());
          other.getGroups().clear();
          ModelState.setChildren(own.getGroups(), groups);
          own.getChoices().clear();
          own.getChoices().addAll(List.copyOf(other.getChoices()));
        });
  }

  @Override
  public Model snapshot() {
    return state().toModel();
  }

  @Override
  public void change(String label, Consumer<Model> edit) {
    BulkCommand.perform(label, model, edit).ifPresent(stack::execute);
  }

  @Override
  public Optional<String> groupName() {
    return Optional.ofNullable(group().getName());
  }

  /** Undo and redo return to the group where the edit was made, so that they are seen. */
  private void edited() {
    ModelGroup group =
        shownAtEdit.computeIfAbsent(stack.getMostRecentCommand(), command -> group());
    if (group.getModel() != null) {
      shown.setValue(group);
    }
    showExistingGroup();
    tell();
  }

  private void showExistingGroup() {
    List<ModelGroup> groups = model.getGroups();
    if (groups.isEmpty()) {
      shown.setValue(InventoryFactory.eINSTANCE.createModelGroup());
    } else if (!groups.contains(group())) {
      shown.setValue(groups.get(Math.min(shownIndex, groups.size() - 1)));
    }
  }

  private void tell() {
    shownIndex = Math.max(0, model.getGroups().indexOf(group()));
    listeners.forEach(Runnable::run);
  }
}
