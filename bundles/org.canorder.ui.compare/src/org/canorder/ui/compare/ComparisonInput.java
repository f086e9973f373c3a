package org.canorder.ui.compare;

import java.util.List;
import java.util.stream.Stream;
import org.canorder.ui.Icons;
import org.eclipse.core.resources.IFile;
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

  ComparisonInput {
    files = List.copyOf(files);
  }

  static ComparisonInput from(IMemento memento) {

    return new ComparisonInput(
        Stream.of(memento.getChildren(RUN)).map(run -> fileAt(run.getID())).toList());
  }

  static IFile fileAt(String savedPath) {
    return ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.fromPortableString(savedPath));
  }

  @Override
  public String getName() {
    return "Comparison of " + files.size() + " runs";
  }

  @Override
  public String getToolTipText() {
    return String.join(", ", new RunNames(files).of(files));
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
