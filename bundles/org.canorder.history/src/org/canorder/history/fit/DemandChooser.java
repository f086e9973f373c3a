package org.canorder.history.fit;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import org.canorder.core.input.InputException;
import org.canorder.history.cleaning.CleanHistory;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.values.Column;
import org.canorder.model.values.DemandKind;
import org.canorder.model.values.Histories;
import org.canorder.tables.UserOption;

/** Settles where the demand of each group of a fitted model comes from. */
final class DemandChooser {
  /** With fewer blocks than this, resampling only repeats the history. */
  private static final int FEWEST_BLOCKS = 4;

  private static final int SHORTEST_BLOCK = 14;

  private final Model model;
  private final CleanHistory history;
  private final FitOptions options;
  private final BiConsumer<Fit.Change, String> notes;
  private final Set<ModelGroup> settled = new HashSet<>();
  private final DemandKind usual;

  /** Looks at a model before the fit changes it. */
  DemandChooser(
      Model model, CleanHistory history, FitOptions options, BiConsumer<Fit.Change, String> notes) {
    this.model = model;
    this.history = history;
    this.options = options;
    this.notes = notes;
    model.getGroups().stream()
        .filter(
            group -> group.isForecast() || group.getItems().stream().anyMatch(Histories::hasSales))
        .forEach(settled::add);
    usual =
        settled.stream()
            .map(DemandKind::of)
            .min(Comparator.naturalOrder())
            .orElse(model.getHistoryStart() == null ? DemandKind.FORECAST : DemandKind.RESAMPLED);
  }

  /**
   * Chooses, once the items have their sales.
   *
   * @param sold the groups that the history has demand for
   */
  void choose(Set<ModelGroup> sold) throws InputException {
    OptionalInt stated = options.statedBlock();
    boolean tooLong = 2L * stated.orElse(0) > history.days();
    if (tooLong && (options.demand().isEmpty() || options.blockDays().isPresent())) {
      throw new InputException(
          "%s covers %s days, which do not hold two blocks of %s. Choose a shorter block, or %s."
              .formatted(
                  history.source().file(),
                  history.days(),
                  stated.getAsInt(),
                  history.source().names().of(UserOption.DEMAND, "poisson")));
    }
    boolean forecast = options.demand().equals(Optional.of(DemandKind.FORECAST));
    for (ModelGroup group : model.getGroups()) {
      boolean fitted = sold.contains(group);
      if (fitted && forecast) {
        forecast(group);
      } else if (fitted && tooLong) {
        // Nobody asked for that length, so a shorter one will do.
        resample(group, usualBlock(), FEWEST_BLOCKS);
      } else if (fitted && stated.isPresent()) {
        resample(group, stated.getAsInt(), 2);
      } else if (group.getResampleDays() != null) {
        resample(group, group.getResampleDays(), 2);
      } else if (fitted
          && (group.isForecast() || !settled.contains(group) && usual == DemandKind.FORECAST)) {
        forecast(group);
      } else if (fitted && !settled.contains(group) && usual == DemandKind.RESAMPLED) {
        resample(group, usualBlock(), FEWEST_BLOCKS);
      }
    }
    // Only a forecast has any use for totals.
    model.setHistoryPeriod(
        history.source().period().filter(period -> Histories.isForecast(model)).orElse(null));
    if (history.source().period().isPresent() && !Histories.isForecast(model)) {
      sold.forEach(group -> group.getItems().forEach(ItemDemand::dropSales));
    }
  }

  private void forecast(ModelGroup group) {
    group.eUnset(Column.RESAMPLE_DAYS.attribute());
    group.setForecast(!ItemDemand.hasTooManyLines(history));
  }

  private int usualBlock() {
    int block = FitOptions.USUAL_BLOCK_DAYS;
    while (block > SHORTEST_BLOCK && FEWEST_BLOCKS * block > history.days()) {
      block /= 2;
    }
    return block;
  }

  private void resample(ModelGroup group, double block, int fewestBlocks) {
    group.setForecast(false);
    group.eUnset(Column.RESAMPLE_DAYS.attribute());
    if (block == 0) {
      return;
    }
    if (history.days() >= fewestBlocks * block
        && history.source().period().isEmpty()
        && group.getItems().stream().anyMatch(Histories::hasSales)) {
      group.setResampleDays(block);
    } else {
      notes.accept(Fit.Change.NOT_RESAMPLED, group.getName());
    }
  }
}
