package org.canorder.ui.runs.dialogs;

import java.util.List;
import java.util.Optional;
import org.canorder.core.Forecasting;
import org.canorder.core.Group;
import org.canorder.core.SalesCalendar;
import org.canorder.core.input.InputException;
import org.canorder.model.EngineGroups;
import org.canorder.model.inventory.Model;
import org.canorder.plugins.StrategyRegistry;
import org.eclipse.core.resources.IFile;

/**
 * A model that is fit to be run, with the strategies on offer.
 *
 * @param file of the model
 * @param model a copy that no editor changes
 * @param groups as the engine takes them
 * @param offers the default strategy first
 * @param leftOut a sentence for each broken strategy
 */
public record RunnableModel(
    IFile file, Model model, List<Group> groups, List<StrategyOffer> offers, List<String> leftOut) {
  /**
   * Validates a model, which is no work for the UI thread.
   *
   * @throws InputException with every error of the model and its place
   */
  public static RunnableModel of(IFile file, Model model) throws InputException {
    List<Group> groups = EngineGroups.of(model, file.getName());
    StrategyRegistry registry = StrategyRegistry.load();
    return new RunnableModel(
        file,
        model,
        groups,
        registry.strategies().stream().map(one -> StrategyOffer.of(one, groups)).toList(),
        registry.faults());
  }

  /** The days of the sales, if the demand of any group is forecast from them. */
  Optional<SalesCalendar> calendar() {
    return groups.stream()
        .flatMap(group -> group.forecasting().stream())
        .map(Forecasting::calendar)
        .findFirst();
  }
}
