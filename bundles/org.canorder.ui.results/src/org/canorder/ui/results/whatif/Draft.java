package org.canorder.ui.results.whatif;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.input.InputException;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.model.values.ModelLimits;
import org.canorder.report.ReviewDays;

/**
 * The levels that an analyst wants to try in place of a run's. They may be faulty for a while.
 *
 * @param edits only the cells that differ from the run
 */
record Draft(Map<Cell, LevelEntry> edits) {
  static final Draft UNCHANGED = new Draft(Map.of());

  private static final int FAULTS_SHOWN = 5;
  private static final double LONGEST_REVIEW = ModelLimits.LEAD_TIME_YEARS * Group.DAYS_A_YEAR;

  /** The place of one level. */
  record Cell(String group, int item, Level level) {
    Cell {
      item = level == Level.REVIEW_DAYS ? 0 : item;
    }
  }

  /** A draft of the run's groups with these policies, by group name. */
  static Draft of(Run run, Map<String, Policy> policies) {
    Map<Cell, LevelEntry> edits = new HashMap<>();
    for (GroupRun.Solved group : run.solved()) {
      Policy policy = policies.get(group.group().name());
      for (int item = 0; item < policy.size(); item++) {
        for (Level level : Level.values()) {
          put(edits, group, item, level, level.of(policy, item));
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
        .orElseGet(() -> level.of(group.policy(), item));
  }

  /** Why an item's levels cannot be simulated, if they cannot. */
  Optional<String> fault(GroupRun.Solved group, int item) {
    for (Level level : Level.OF_ITEM) {
      LevelEntry entry = entry(group, item, level);
      if (entry.value().isEmpty() && !(level.isOptional() && LevelEntry.NONE.equals(entry))) {
        return Optional.of(level.heading() + " is not a number. Type a number of units.");
      }
      if (Math.abs(entry.value().orElse(0)) > ModelLimits.LARGEST) {
        return Optional.of(
            level.heading() + " is beyond " + LevelEntry.of(ModelLimits.LARGEST).text() + ".");
      }
    }
    double[] values = values(group, item);
    if (!Levels.areValid(values[0], values[1], values[2])) {
      return Optional.of("Out of order. Keep s ≤ c ≤ S, and s below S.");
    }
    return values[0] <= values[3] && values[3] <= values[2]
        ? Optional.empty()
        : Optional.of("Out of order. Keep s ≤ w ≤ S, or leave w empty.");
  }

  /** Why a group's review days cannot be simulated, if they cannot. */
  Optional<String> reviewFault(GroupRun.Solved group) {
    LevelEntry entry = entry(group, 0, Level.REVIEW_DAYS);
    double days = entry.value().orElse(LevelEntry.NONE.equals(entry) ? 0 : -1);
    if (days == 0 || !isEdited(group, 0, Level.REVIEW_DAYS)) {
      return Optional.empty();
    }
    if (days < ModelLimits.SMALLEST || days > LONGEST_REVIEW) {
      return Optional.of(
          "Type the days between orders, up to "
              + LevelEntry.of(LONGEST_REVIEW).text()
              + ", or leave them empty.");
    }
    double supplier = ReviewDays.of(group.group().terms().reviewInterval());
    return supplier == 0
            || Math.abs(days / supplier - Math.max(1, Math.rint(days / supplier))) < 1e-3
        ? Optional.empty()
        : Optional.of(
            "The supplier takes orders every "
                + LevelEntry.of(supplier).text()
                + " days. Type a multiple of that.");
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
      reviewFault(group).ifPresent(fault -> faults.add(group.group().name() + ": " + fault));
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
              return new Levels(values[0], values[1], values[2], values[3]);
            })
        .withReviewInterval(
            entry(group, 0, Level.REVIEW_DAYS).value().orElse(0) / Group.DAYS_A_YEAR);
  }

  /** In the order of the columns. An empty warning point is s. */
  private double[] values(GroupRun.Solved group, int item) {
    double must = entry(group, item, Level.MUST_ORDER).value().orElseThrow();
    return Level.OF_ITEM.stream()
        .mapToDouble(level -> entry(group, item, level).value().orElse(must))
        .toArray();
  }

  private static void put(
      Map<Cell, LevelEntry> edits, GroupRun.Solved group, int item, Level level, LevelEntry entry) {
    var cell = new Cell(group.group().name(), item, level);
    if (entry.equals(level.of(group.policy(), item))) {
      edits.remove(cell);
    } else {
      edits.put(cell, entry);
    }
  }
}
