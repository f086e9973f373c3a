package org.canorder.ui.results;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.canorder.report.Words;
import org.canorder.ui.Background;
import org.canorder.ui.CommandIds;
import org.canorder.ui.Pages;
import org.canorder.ui.ReportButton;
import org.canorder.ui.parts.NameChooser;
import org.canorder.ui.parts.Part;
import org.canorder.ui.results.parts.ShownRun;
import org.eclipse.jface.action.ControlContribution;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormPage;
import org.eclipse.ui.forms.widgets.Form;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;

/** A page that is prepared in a job, when it is first seen after what it shows has changed. */
final class ResultPage extends FormPage {
  private final RunEditor editor;
  private final Scope scope;
  private final Function<ShownRun, List<Part>> contents;
  private Background preparing;
  private Optional<NameChooser> groups = Optional.empty();
  private List<String> groupNames = List.of();
  private boolean stale = true;

  /** What a page is about. */
  enum Scope {
    /** All groups, so that it has no choice of group. */
    RUN,
    /** All groups, with a part that follows the chosen one while the rest stays. */
    BOTH,
    /** The chosen group. */
    GROUP
  }

  ResultPage(
      RunEditor editor,
      String id,
      String title,
      Scope scope,
      Function<ShownRun, List<Part>> contents) {
    super(editor, id, title);
    this.editor = editor;
    this.scope = scope;
    this.contents = contents;
  }

  @Override
  protected void createFormContent(IManagedForm managed) {
    ScrolledForm form = managed.getForm();
    Pages.body(form, getTitle());
    preparing = new Background(form);
    form.getToolBarManager().add(new PolicyExport(editor));
    form.getToolBarManager()
        .add(
            new ControlContribution(CommandIds.REPORT) {
              @Override
              protected Control createControl(Composite parent) {
                return ReportButton.create(parent, editor);
              }
            });
    form.updateToolBar();
  }

  @Override
  public void setActive(boolean active) {
    super.setActive(active);
    if (active && stale) {
      rebuild();
    }
  }

  /** Follows a new choice of group. */
  void showGroup(int index) {
    if (scope == Scope.GROUP) {
      invalidate();
    } else if (!stale) {
      groups.ifPresent(chooser -> chooser.show(index));
    }
  }

  /** Has the page built anew, now or when it is next seen. */
  void invalidate() {
    stale = true;
    if (isActive() && getManagedForm() != null) {
      rebuild();
    }
  }

  private void rebuild() {
    stale = false;
    preparing.cancel();
    editor
        .shown()
        .ifPresentOrElse(
            this::prepare,
            () -> {
              head(getTitle(), List.of());
              fill(List.of(editor.placeholder()));
            });
  }

  private void prepare(ShownRun shown) {
    List<String> names = shown.groupNames();
    String model = Objects.toString(shown.stored().inputs().getName(), "");
    head(
        (model.isBlank() ? "" : model + " · ") + Words.of(shown.run().method()),
        scope == Scope.RUN ? List.of() : names);
    groups.ifPresent(chooser -> chooser.show(shown.groupIndex()));
    preparing.replace(
        "Preparing " + getTitle(),
        monitor -> names.isEmpty() ? PageContents.withoutLevels(shown) : contents.apply(shown),
        this::fill,
        message -> fill(List.of(Part.warning(message))));
  }

  /** The chooser outlives the page's content, and so keeps the focus. */
  private void head(String title, List<String> names) {
    Form form = getManagedForm().getForm().getForm();
    form.setText(LegacyActionTools.escapeMnemonics(title));
    if (names.equals(groupNames)) {
      return;
    }
    groupNames = names;
    Optional<Control> old = Optional.ofNullable(form.getHeadClient());
    form.setHeadClient(null);
    old.ifPresent(Control::dispose);
    groups = Optional.empty();
    if (names.size() > 1) {
      FormToolkit toolkit = getManagedForm().getToolkit();
      Composite row = toolkit.createComposite(form.getHead());
      GridLayoutFactory.fillDefaults().numColumns(2).margins(10, 0).applyTo(row);
      groups = Optional.of(new NameChooser(row, "Group", names, editor::chooseGroup));
      form.setHeadClient(row);
    }
  }

  private void fill(List<Part> parts) {
    ScrolledForm form = getManagedForm().getForm();
    form.setRedraw(false);
    try {
      Pages.clear(form.getBody());
      parts.forEach(part -> part.create(getManagedForm().getToolkit(), form.getBody()));
      form.setOrigin(0, 0);
      form.reflow(true);
    } finally {
      form.setRedraw(true);
    }
  }
}
