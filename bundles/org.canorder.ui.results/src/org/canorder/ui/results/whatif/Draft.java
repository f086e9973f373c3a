package org.canorder.ui.results.whatif;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.input.InputException;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.model.values.ModelLimits;

/**
 * The levels that an analyst wants to try in place of a run's. They may be faulty for a while.
 *
 * @param edits only the cells that differ from the run
 */
record Draft(Map<Cell, LevelEntry> edits) {
  static final Draft UNCHANGED = new Draft(Map.of());

  private static final int FAULTS_SHOWN = 5;

  /** The place of one level. */
  record Cell(String group, int item, Level level) {}

  /** A draft of the run's groups with these policies, by group name. */
  static Draft of(Run run, Map<String, Policy> policies) {
    Map<Cell, LevelEntry> edits = new HashMap<>();
    for (GroupRun.Solved group : run.solved()) {
      Policy policy = policies.get(group.group().name());
      for (int item = 0; item < policy.size(); item++) {
        for (Level level : Level.values()) {
          put(edits, group, item, level, LevelEntry.of(level.of(policy.get(item))));
        }
      }
    }
    return new Draft(edits);
  }

  /**
   * An entry that reads as its cell does now is none, so that a level is never rounded to the
   * digits that are shown.
   */
  Draft with(GroupRun.Solved group, Map<Cell, LevelEntry> entries) {
    Map<Cell, LevelEntry> changed = new HashMap<>(edits);
    entries.forEach(
        (cell, entry) -> {
          if (!entry.text().equals(entry(group, cell.item(), cell.level()).text())) {
            put(changed, group, cell.item(), cell.level(), entry);
          }
        });
    return new Draft(changed);
  }

  boolean isUnchanged() {
    return edits.isEmpty();
  }

  boolean isEdited(GroupRun.Solved group, int item, Level level) {
    return edits.containsKey(new Cell(group.group().name(), item, level));
  }

  LevelEntry entry(GroupRun.Solved group, int item, Level level) {
    return Optional.ofNullable(edits.get(new Cell(group.group().name(), item, level)))
        .orElseGet(() -> LevelEntry.of(level.of(group.policy().get(item))));
  }

  /** Why an item's levels cannot be simulated, if they cannot. */
  Optional<String> fault(GroupRun.Solved group, int item) {
    for (Level level : Level.values()) {
      OptionalDouble value = value(group, item, level);
      if (value.isEmpty()) {
        return Optional.of(level.heading() + " is not a number. Type a number of units.");
      }
      if (Math.abs(value.getAsDouble()) > ModelLimits.LARGEST) {
        return Optional.of(
            level.heading() + " is beyond " + LevelEntry.of(ModelLimits.LARGEST).text() + ".");
      }
    }
    double[] values = values(group, item);
    return Levels.areValid(values[0], values[1], values[2])
        ? Optional.empty()
        : Optional.of("Out of order. Keep s ≤ c ≤ S, and s below S.");
  }

  /**
   * The policies of the groups that have edits, by group name.
   *
   * @throws InputException with the first few faults
   */
  Map<String, Policy> policies(Run run) throws InputException {
    Set<String> edited = edits.keySet().stream().map(Cell::group).collect(Collectors.toSet());
    List<GroupRun.Solved> groups =
        run.solved().stream().filter(group -> edited.contains(group.group().name())).toList();
    List<String> faults = new ArrayList<>();
    for (GroupRun.Solved group : groups) {
      for (int item = 0; item < group.group().size() && faults.size() < FAULTS_SHOWN; item++) {
        String name = group.group().item(item).name();
        fault(group, item)
            .ifPresent(fault -> faults.add(name + " of " + group.group().name() + ": " + fault));
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return groups.stream().collect(Collectors.toMap(group -> group.group().name(), this::policy));
  }

  private Policy policy(GroupRun.Solved group) {
    return Policy.of(
        group.group().size(),
        item -> {
          double[] values = values(group, item);
          return new Levels(values[0], values[1], values[2]);
        });
  }

  private double[] values(GroupRun.Solved group, int item) {
    return Arrays.stream(Level.values())
        .mapToDouble(level -> value(group, item, level).orElseThrow())
        .toArray();
  }

  private OptionalDouble value(GroupRun.Solved group, int item, Level level) {
    return isEdited(group, item, level)
        ? entry(group, item, level).value()
        : OptionalDouble.of(level.of(group.policy().get(item)));
  }

  private static void put(
      Map<Cell, LevelEntry> edits, GroupRun.Solved group, int item, Level level, LevelEntry entry) {
    var cell = new Cell(group.group().name(), item, level);
    if (entry.value().equals(OptionalDouble.of(level.of(group.policy().get(item))))) {
      edits.remove(cell);
    } else {
      edits.put(cell, entry);
    }
  }
}
