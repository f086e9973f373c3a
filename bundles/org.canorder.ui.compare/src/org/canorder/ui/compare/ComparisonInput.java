package org.canorder.ui.compare;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.ui.Icons;
import org.canorder.ui.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;

/**
 * The runs of a comparison.
 *
 * @param files in the order of the columns
 */
record ComparisonInput(List<IFile> files) implements IEditorInput, IPersistableElement {
  private static final String RUN = "run";
  private static final String MODEL_END = " - ";

  ComparisonInput {
    files = List.copyOf(files);
  }

  static ComparisonInput from(IMemento memento) {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    return new ComparisonInput(
        Stream.of(memento.getChildren(RUN))
            .map(run -> root.getFile(IPath.fromPortableString(run.getID())))
            .toList());
  }

  /** The shortest name that tells a run from the others. */
  String nameOf(IFile file) {
    String name = WorkspaceFiles.nameOf(file);
    List<String> all = files.stream().map(WorkspaceFiles::nameOf).toList();
    if (Collections.frequency(all, name) > 1) {
      return file.getFullPath().removeFileExtension().makeRelative().toString();
    }
    int end = name.indexOf(MODEL_END);
    String model = end < 0 ? "" : name.substring(0, end + MODEL_END.length());
    boolean shared =
        all.stream().allMatch(other -> other.startsWith(model) && !other.equals(model));
    return shared ? name.substring(model.length()) : name;
  }

  @Override
  public String getName() {
    return "Comparison of " + files.size() + " runs";
  }

  @Override
  public String getToolTipText() {
    return files.stream().map(this::nameOf).collect(Collectors.joining(", "));
  }

  @Override
  public boolean exists() {
    return files.stream().anyMatch(IFile::exists);
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Icons.COMPARE.descriptor();
  }

  @Override
  public IPersistableElement getPersistable() {
    return this;
  }

  @Override
  public String getFactoryId() {
    return "org.canorder.ui.compare.input";
  }

  @Override
  public void saveState(IMemento memento) {
    files.forEach(file -> memento.createChild(RUN, file.getFullPath().toPortableString()));
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return null;
  }
}
