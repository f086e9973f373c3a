package org.canorder.ui.model.faults;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.model.EngineGroups;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.validation.Fault;
import org.canorder.model.validation.Validation;
import org.canorder.report.model.DerivedFigures;
import org.canorder.service.IndependentControl;
import org.canorder.ui.model.editing.Debounce;
import org.canorder.ui.model.editing.EditedModel;
import org.canorder.ui.model.editing.ModelState;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Display;

/** After each pause in the editing, finds the faults and the possible saving in the background. */
public final class Checker {
  private static final int PAUSE_MILLISECONDS = 150;

  private final Display display = Display.getCurrent();
  private final EditedModel edited;
  private final Supplier<IFile> file;
  private final Consumer<FaultIndex> showFaults;
  private final Consumer<String> showSaving;
  private final Debounce pause = new Debounce(PAUSE_MILLISECONDS, this::start);
  private final Job job =
      Job.createSystem("Checking the model", (ICoreRunnable) monitor -> check());
  private final AtomicReference<Request> latest = new AtomicReference<>();

  /** Starts checking. The results arrive on the UI thread. */
  public Checker(
      EditedModel edited,
      Supplier<IFile> file,
      Consumer<FaultIndex> showFaults,
      Consumer<String> showSaving) {
    this.edited = edited;
    this.file = file;
    this.showFaults = showFaults;
    this.showSaving = showSaving;
    edited.onChange(pause::request);
    start();
  }

  /** Stops checking. The markers of edits that were not saved go with them. */
  public void close() {
    pause.cancel();
    latest.set(
        new Request(
            file.get(),
            edited.isDirty() ? Optional.empty() : Optional.of(edited.state()),
            -1,
            false));
    job.schedule();
  }

  private void start() {
    latest.set(
        new Request(
            file.get(),
            Optional.of(edited.state()),
            edited.model().getGroups().indexOf(edited.group()),
            true));
    job.schedule();
  }

  private void check() throws CoreException {
    Request request = latest.get();
    Map<EObject, EObject> originals = new IdentityHashMap<>();
    Optional<Model> model = request.state().map(state -> state.toModel(originals::put));
    List<Fault> faults = model.map(Validation::of).orElse(List.of());
    FaultIndex index = new FaultIndex(faults, originals);
    publish(request, () -> showFaults.accept(index));
    FaultMarkers.replace(request.file(), faults);
    if (isWanted(request)) {
      String saving =
          request.group() < 0 ? "" : saving(model.orElseThrow().getGroups().get(request.group()));
      publish(request, () -> showSaving.accept(saving));
    }
  }

  /** Empty where the formulas say nothing, which is no fault of the model. */
  private static String saving(ModelGroup group) {
    try {
      Group problem = EngineGroups.of(group, "");
      return IndependentControl.objections(problem).isEmpty()
          ? DerivedFigures.saving(problem, Locale.getDefault(Locale.Category.FORMAT))
          : "";
    } catch (InputException e) {
      return "";
    }
  }

  private boolean isWanted(Request request) {
    return request.shown() && request.equals(latest.get());
  }

  private void publish(Request request, Runnable show) {
    if (isWanted(request) && !display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (isWanted(request)) {
              show.run();
            }
          });
    }
  }

  private record Request(IFile file, Optional<ModelState> state, int group, boolean shown) {}
}
