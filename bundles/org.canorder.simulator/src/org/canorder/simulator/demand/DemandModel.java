package org.canorder.simulator.demand;

import java.util.Optional;
import org.canorder.core.Group;

/** A group's demand process, with the tables that are worth building only once. */
public final class DemandModel {
  private final Group poissonItems;
  private final ItemPicker picker;
  private final Optional<HistoryRing> history;

  public DemandModel(Group group) {
    history =
        group
            .resampling()
            .filter(resampling -> group.items().stream().anyMatch(resampling::covers))
            .map(resampling -> new HistoryRing(group, resampling));
    poissonItems =
        history.isEmpty()
            ? group
            : group.withItems(
                group.items().stream()
                    .map(item -> group.resamples(item) ? item.withDemand(0) : item)
                    .toList());
    picker = new ItemPicker(poissonItems);
  }

  public DemandSource open(Streams streams, double start, double end) {
    var poisson = new PoissonDemand(poissonItems, picker, streams, start, end);
    return history.isEmpty()
        ? poisson
        : new ResampledDemand(history.get(), poisson, streams.child("blocks").open(), start, end);
  }
}
