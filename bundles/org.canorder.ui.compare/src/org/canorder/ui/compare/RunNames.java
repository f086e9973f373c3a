package org.canorder.ui.compare;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.canorder.ui.Icons;
import org.canorder.ui.files.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.ILabelProvider;
import org.eclipse.jface.viewers.LabelProvider;

/** The shortest names that tell some runs from one another. */
final class RunNames {
  private static final String MODEL_END = " - ";

  private final Map<String, Long> uses;
  private final String sharedModel;

  /** There is at least one run. */
  RunNames(List<IFile> files) {
    List<String> names = files.stream().map(WorkspaceFiles::nameOf).toList();
    uses = names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    int end = names.get(0).indexOf(MODEL_END);
    String model = end < 0 ? "" : names.get(0).substring(0, end + MODEL_END.length());
    sharedModel =
        names.stream().allMatch(name -> name.startsWith(model) && !name.equals(model)) ? model : "";
  }

  String of(IFile file) {
    String name = WorkspaceFiles.nameOf(file);
    return uses.get(name) > 1
        ? file.getFullPath().removeFileExtension().makeRelative().toString()
        : name.substring(sharedModel.length());
  }

  List<String> of(List<IFile> files) {
    return files.stream().map(this::of).toList();
  }

  /** For a list of the runs. */
  ILabelProvider labels() {
    return LabelProvider.createTextImageProvider(
        file -> of((IFile) file), file -> Icons.RUN.image());
  }
}
