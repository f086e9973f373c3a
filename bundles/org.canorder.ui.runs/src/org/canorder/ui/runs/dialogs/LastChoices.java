package org.canorder.ui.runs.dialogs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.QualifiedName;

/**
 * What was last run in a project, until the workbench closes. It holds only text, so that it keeps
 * no removed plug-in alive.
 *
 * @param settings of each strategy that was ticked, by its id
 * @param options with the effort and the seed
 * @param calibrate whether that was ticked
 */
record LastChoices(
    Map<String, Map<String, String>> settings, RunOptions options, boolean calibrate) {
  private static final QualifiedName KEY =
      new QualifiedName(LastChoices.class.getPackageName(), "choices");

  /** The defaults, if nothing was run there yet. */
  static LastChoices in(IProject project) {
    try {
      if (project.isOpen() && project.getSessionProperty(KEY) instanceof LastChoices last) {
        return last;
      }
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
    return new LastChoices(Map.of(), RunOptions.defaults(), false);
  }

  static void remember(IProject project, List<RunRequest> requests, RunOptions options) {
    var choices =
        new LastChoices(
            requests.stream()
                .collect(Collectors.toMap(one -> one.strategy().id(), RunRequest::settings)),
            options,
            requests.stream().anyMatch(RunRequest::calibrate));
    try {
      if (project.isOpen()) {
        project.setSessionProperty(KEY, choices);
      }
    } catch (CoreException e) {
      ILog.get().log(e.getStatus());
    }
  }

  /** Absent unless it was ticked. */
  Optional<Map<String, String>> settingsOf(StrategyOffer offer) {
    return Optional.ofNullable(settings.get(offer.strategy().id()));
  }
}
