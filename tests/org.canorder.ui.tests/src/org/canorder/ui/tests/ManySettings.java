package org.canorder.ui.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Proposal;
import org.canorder.optimizer.Setting;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.StrategyContext;

/** A made-up strategy with fifteen settings of every kind, long names and long help. */
public final class ManySettings implements Strategy {
  private static final String HELP =
      "Size & weight of a step, explained at a length that no form has room for on one line. "
          .repeat(3);

  @Override
  public List<Setting<?>> settings() {
    List<Setting<?>> settings =
        new ArrayList<>(
            List.of(
                new Setting.WholeNumber("steps", "How many.", 12345, 1, Integer.MAX_VALUE),
                new Setting.Decimal(
                    "a-tolerance-whose-name-goes-on-and-on-for-much-longer-than-is-wise",
                    HELP,
                    0.000_125,
                    0,
                    1),
                new Setting.Toggle("eager", "", true),
                new Setting.Choice(
                    "manner",
                    HELP,
                    "SECOND",
                    List.of("first, which has a remarkably long name for an option", "second"))));
    IntStream.rangeClosed(5, 15)
        .forEach(
            number ->
                settings.add(
                    new Setting.WholeNumber(
                        "spare-" + number, "Unused.", -1_000_000 * number, Integer.MIN_VALUE, 0)));
    return settings;
  }

  @Override
  public Proposal optimize(Group group, StrategyContext context) {
    return Proposal.of(Candidate.of(Policy.of(group.size(), item -> new Levels(0, 0, 20))));
  }
}
