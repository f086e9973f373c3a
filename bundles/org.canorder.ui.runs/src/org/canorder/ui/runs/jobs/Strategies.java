package org.canorder.ui.runs.jobs;

import org.canorder.core.input.InputException;
import org.canorder.optimizer.run.InstalledStrategy;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.plugins.StrategyRegistry;

/** Plug-ins come and go while a job waits for its turn. */
final class Strategies {
  private Strategies() {}

  /** The same options, with the forecasting methods that are installed now. */
  static RunOptions withInstalledMethods(RunOptions options) {
    return options.withOutsideMethods(StrategyRegistry.load().methods());
  }

  /**
   * The same request, of the strategy that has its id now.
   *
   * @throws InputException if there is none
   */
  static RunRequest asInstalledNow(RunRequest request) throws InputException {
    InstalledStrategy then = request.strategy();
    InstalledStrategy now =
        StrategyRegistry.load()
            .find(then.id())
            .orElseThrow(
                () ->
                    new InputException(
                        "The strategy '"
                            + then.name()
                            + "' is no longer installed. Install it again, or run another."));
    return new RunRequest(
        now, request.settings(), request.calibrate(), request.from(), request.takesOver());
  }
}
