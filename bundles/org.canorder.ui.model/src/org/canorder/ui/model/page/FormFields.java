package org.canorder.ui.model.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.canorder.core.input.InputException;
import org.canorder.model.values.Column;
import org.canorder.ui.model.editing.CellText;
import org.canorder.ui.model.editing.EditedModel;
import org.eclipse.core.databinding.Binding;
import org.eclipse.core.databinding.DataBindingContext;
import org.eclipse.core.databinding.UpdateValueStrategy;
import org.eclipse.core.databinding.conversion.IConverter;
import org.eclipse.core.databinding.observable.value.IObservableValue;
import org.eclipse.core.databinding.validation.ValidationStatus;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.databinding.edit.EMFEditProperties;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.databinding.fieldassist.ControlDecorationSupport;
import org.eclipse.jface.databinding.swt.typed.WidgetProperties;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** Text fields bound to the model through its editing domain. */
final class FormFields {
  private static final int PAUSE_MILLISECONDS = 400;

  private final FormToolkit toolkit;
  private final EditedModel edited;
  private final CellText cells = new CellText();
  private final DataBindingContext bindings = new DataBindingContext();
  private final List<Bound> fields = new ArrayList<>();
  private final Consumer<String> refuse;

  private record Bound(Text text, IObservableValue<String> typed, Binding binding) {}

  /** The listener is told why a field cannot be read, and empty text once it can. */
  FormFields(Control page, FormToolkit toolkit, EditedModel edited, Consumer<String> refuse) {
    this.toolkit = toolkit;
    this.edited = edited;
    this.refuse = refuse;
    page.addDisposeListener(event -> bindings.dispose());
  }

  /** A field for an attribute of whatever object an observable holds. */
  Text add(
      Composite parent,
      String title,
      Column.Kind kind,
      EAttribute attribute,
      IObservableValue<? extends EObject> owner) {
    toolkit.createLabel(parent, title);
    Text text =
        toolkit.createText(parent, "", SWT.BORDER | (kind.isNumeric() ? SWT.RIGHT : SWT.LEFT));
    GridDataFactory.swtDefaults()
        .indent(4, 0)
        .hint(kind.isNumeric() ? 80 : 130, SWT.DEFAULT)
        .applyTo(text);
    IObservableValue<String> typed =
        WidgetProperties.text(SWT.Modify).observeDelayed(PAUSE_MILLISECONDS, text);
    @SuppressWarnings("unchecked") // EMF's properties are untyped.
    IObservableValue<Object> value =
        EMFEditProperties.value(edited.domain(), attribute).observeDetail(owner);
    UpdateValueStrategy<String, Object> toModel =
        new UpdateValueStrategy<>() {
          @Override
          protected IStatus doSet(IObservableValue<? super Object> target, Object read) {
            return Objects.equals(target.getValue(), read)
                ? Status.OK_STATUS
                : super.doSet(target, read);
          }
        };
    toModel.setAfterGetValidator(entry -> check(title, kind, entry));
    toModel.setConverter(IConverter.create(entry -> valueOf(kind, entry)));
    Binding binding =
        bindings.bindValue(
            typed,
            value,
            toModel,
            UpdateValueStrategy.create(
                IConverter.create(held -> held == null ? "" : textOf(kind, held))));
    ControlDecorationSupport.create(binding, SWT.LEFT | SWT.TOP);
    binding
        .getValidationStatus()
        .addValueChangeListener(
            event -> {
              IStatus status = event.diff.getNewValue();
              refuse.accept(status.isOK() ? "" : status.getMessage());
            });
    fields.add(new Bound(text, typed, binding));
    return text;
  }

  /** Takes what is being typed into the model; false if some of it cannot be read. */
  boolean finishTyping() {
    for (Bound field : fields) {
      // Reading a delayed observable ends its wait.
      field.typed().getValue();
      IStatus status = field.binding().getValidationStatus().getValue();
      if (!status.isOK()) {
        refuse.accept(status.getMessage());
        field.text().setFocus();
        return false;
      }
    }
    return true;
  }

  /** Shows the model's values again. */
  void cancelTyping() {
    fields.forEach(field -> field.binding().updateModelToTarget());
  }

  private IStatus check(String title, Column.Kind kind, String text) {
    try {
      cells.read(kind, text);
      return ValidationStatus.ok();
    } catch (InputException e) {
      return ValidationStatus.error(title + ": " + e.getMessage());
    }
  }

  private Object valueOf(Column.Kind kind, String text) {
    try {
      return cells.read(kind, text).orElse(null);
    } catch (InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private String textOf(Column.Kind kind, Object value) {
    return kind.isNumeric() ? cells.shown(kind, value, 0) : cells.exact(kind, value);
  }
}
