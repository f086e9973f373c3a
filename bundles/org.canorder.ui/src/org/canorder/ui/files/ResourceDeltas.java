package org.canorder.ui.files;

import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.model.ModelFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceDelta;

/** What a change of the workspace means for models and runs. */
public final class ResourceDeltas {
  private ResourceDeltas() {}

  /** Where a file is after a change, if that changed, moved or deleted it. */
  public static Optional<IFile> placeAfter(IResourceDelta workspace, IFile file) {
    return Optional.ofNullable(workspace.findMember(file.getFullPath()))
        .filter(ResourceDeltas::isOfContent)
        .map(
            delta ->
                delta.getMovedToPath() == null
                    ? file
                    : file.getWorkspace().getRoot().getFile(delta.getMovedToPath()));
  }

  /** Whether a model was changed, added or removed. */
  public static boolean touchesModel(IResourceDelta delta) {
    return WorkspaceFiles.isFile(delta.getResource(), ModelFiles.EXTENSION) && isOfContent(delta)
        || Stream.of(delta.getAffectedChildren()).anyMatch(ResourceDeltas::touchesModel);
  }

  /** Markers and properties change too, and mean nothing here. */
  private static boolean isOfContent(IResourceDelta delta) {
    return delta.getKind() != IResourceDelta.CHANGED
        || (delta.getFlags() & (IResourceDelta.CONTENT | IResourceDelta.REPLACED)) != 0;
  }
}
