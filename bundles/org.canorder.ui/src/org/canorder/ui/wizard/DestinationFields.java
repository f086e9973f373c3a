package org.canorder.ui.wizard;

import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.model.ModelFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Where the items go: into a new model in some project, or into the model that is open. */
public final class DestinationFields {
  private static final String FIRST_PROJECT = "Inventory";
  private static final String SUFFIX = "." + ModelFiles.EXTENSION;

  private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
  private final Button intoOpen;
  private final Text name;
  private final Combo project;
  private String suggestedName = "";

  /** Adds the fields. The open model can be chosen only if it has a name here. */
  public DestinationFields(
      Composite parent, Optional<String> openName, Optional<IProject> near, Runnable onChange) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(8, 4).applyTo(grid);
    GridDataFactory field = GridDataFactory.fillDefaults().grab(true, false);
    field.applyTo(grid);
    Button intoNew = new Button(grid, SWT.RADIO);
    intoNew.setText("Into a ne&w model named:");
    intoNew.setSelection(true);
    name = new Text(grid, SWT.BORDER);
    field.applyTo(name);
    new Label(grid, SWT.NONE).setText("in the pro&ject:");
    project = new Combo(grid, SWT.DROP_DOWN);
    project.setToolTipText("Type a new name to make a new project");
    field.applyTo(project);
    Stream.of(workspace.getRoot().getProjects())
        .filter(IProject::isOpen)
        .forEach(one -> project.add(one.getName()));
    project.setText(
        near.map(IProject::getName)
            .orElse(project.getItemCount() > 0 ? project.getItem(0) : FIRST_PROJECT));
    intoOpen = new Button(grid, SWT.RADIO);
    intoOpen.setText(
        "Into the &open model"
            + openName
                .map(LegacyActionTools::escapeMnemonics)
                .map(" %s, matching groups and items by name"::formatted)
                .orElse(""));
    intoOpen.setEnabled(openName.isPresent());
    GridDataFactory.swtDefaults().span(4, 1).applyTo(intoOpen);
    intoOpen.addListener(
        SWT.Selection,
        event -> {
          name.setEnabled(!isOpenModel());
          project.setEnabled(!isOpenModel());
          onChange.run();
        });
    name.addModifyListener(event -> onChange.run());
    project.addModifyListener(event -> onChange.run());
  }

  /** Names the new model, unless the analyst has. */
  public void suggestName(String suggestion) {
    if (name.getText().isBlank() || name.getText().equals(suggestedName)) {
      suggestedName = suggestion;
      name.setText(suggestion);
    }
  }

  /** Whether the open model is chosen. */
  public boolean isOpenModel() {
    return intoOpen.getSelection();
  }

  /** The file of the new model, if there is no {@link #fault}. Its project may not exist yet. */
  public IFile newFile() {
    return workspace.getRoot().getProject(project.getText().strip()).getFile(fileName());
  }

  /** Why the choice cannot be used. */
  public Optional<String> fault() {
    if (isOpenModel()) {
      return Optional.empty();
    }
    if (name.getText().isBlank() || project.getText().isBlank()) {
      return Optional.of("Give the new model a name and a project.");
    }
    return Stream.of(
            workspace.validateName(project.getText().strip(), IResource.PROJECT),
            workspace.validateName(fileName(), IResource.FILE))
        .filter(status -> !status.isOK())
        .map(IStatus::getMessage)
        .findFirst()
        .or(this::obstacle);
  }

  private Optional<String> obstacle() {
    IFile file = newFile();
    if (file.getProject().exists() && !file.getProject().isOpen()) {
      return Optional.of("That project is closed. Open it, or choose another.");
    }
    return file.exists()
        ? Optional.of("The project already has " + fileName() + ". Give the model another name.")
        : Optional.empty();
  }

  private String fileName() {
    String typed = name.getText().strip();
    return typed.endsWith(SUFFIX) ? typed : typed + SUFFIX;
  }
}
