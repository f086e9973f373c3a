package org.canorder.ui.runs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.model.ModelFiles;
import org.canorder.ui.Icons;
import org.canorder.ui.files.ModelRuns;
import org.canorder.ui.files.ResourceDeltas;
import org.canorder.ui.files.WorkspaceFiles;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.DecorationContext;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ILightweightLabelDecorator;
import org.eclipse.jface.viewers.LabelProviderChangedEvent;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Marks a run whose saved model would now give other results. The platform calls it in a job. */
public final class StaleRunDecorator extends BaseLabelProvider
    implements ILightweightLabelDecorator {
  private static final QualifiedName CACHE = new QualifiedName("org.canorder.ui.runs", "stale");

  private final IResourceChangeListener listener = this::changed;

  /** An answer, which holds while the run and the models near it keep their stamps. */
  private record Answer(Map<IPath, Long> stamps, boolean stale) {}

  /** Made by the platform. */
  public StaleRunDecorator() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
  }

  @Override
  public void decorate(Object element, IDecoration decoration) {
    if (element instanceof IFile run && isStale(run)) {
      decoration.addSuffix(" (model changed)");
      if (decoration.getDecorationContext() instanceof DecorationContext context) {
        context.putProperty(IDecoration.ENABLE_REPLACE, true);
        decoration.addOverlay(Icons.STALE_RUN.descriptor(), IDecoration.REPLACE);
      }
    }
  }

  @Override
  public void dispose() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
    super.dispose();
  }

  private void changed(IResourceChangeEvent event) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (ResourceDeltas.touchesModel(event.getDelta()) && !display.isDisposed()) {
      display.asyncExec(() -> fireLabelProviderChanged(new LabelProviderChangedEvent(this)));
    }
  }

  private static boolean isStale(IFile run) {
    try {
      Map<IPath, Long> stamps = stamps(run);
      if (run.getSessionProperty(CACHE) instanceof Answer known && known.stamps().equals(stamps)) {
        return known.stale();
      }
      var answer = new Answer(stamps, differs(run));
      run.setSessionProperty(CACHE, answer);
      return answer.stale();
    } catch (CoreException deletedMeanwhile) {
      return false;
    }
  }

  private static boolean differs(IFile file) {
    try {
      return ModelRuns.changedModelOf(file, WorkspaceFiles.loadRun(file)).isPresent();
    } catch (InputException unreadable) {
      // The file's editor says what is wrong with it.
      return false;
    }
  }

  private static Map<IPath, Long> stamps(IFile run) throws CoreException {
    Map<IPath, Long> stamps = new HashMap<>();
    stamps.put(run.getFullPath(), run.getModificationStamp());
    for (IContainer folder : List.of(run.getParent(), run.getParent().getParent())) {
      Stream.of(folder.members())
          .filter(member -> WorkspaceFiles.isFile(member, ModelFiles.EXTENSION))
          .forEach(model -> stamps.put(model.getFullPath(), model.getModificationStamp()));
    }
    return stamps;
  }
}
