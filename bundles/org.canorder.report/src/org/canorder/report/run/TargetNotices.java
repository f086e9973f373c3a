package org.canorder.report.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.canorder.core.Effort;
import org.canorder.core.ordering.Ceilings;
import org.canorder.core.result.Verdict;
import org.canorder.core.run.CheckedItem;
import org.canorder.core.run.Run;
import org.canorder.report.Medium;
import org.canorder.report.Words;

/** Which of a run's targets are not shown to hold, and what to do about them. */
public final class TargetNotices {
  private static final int MOST_NAMES = 5;

  private final Run run;
  private final Medium medium;

  /** The notices on a run, with the fixes that a medium offers. */
  public TargetNotices(Run run, Medium medium) {
    this.run = run;
    this.medium = medium;
  }

  /** What is missed, and then what is unjudged. */
  public List<String> warnings() {
    return Stream.of(missed(), unjudged()).flatMap(Optional::stream).toList();
  }

  /** Which items miss a target, and the fix, if any does. */
  public Optional<String> missed() {
    List<String> names = ItemNames.with(run, Verdict.MISSED);
    if (names.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        Words.list(names, MOST_NAMES)
            + (names.size() == 1
                ? " runs out more than its target allows. "
                : " run out more than their targets allow. ")
            + fixForMissed(names));
  }

  /** Which items the check saw too little of, and the fix, if there are any. */
  public Optional<String> unjudged() {
    List<String> names = ItemNames.with(run, Verdict.UNJUDGED);
    if (names.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "There is too little evidence to judge "
            + Words.list(names, MOST_NAMES)
            + (names.size() == 1 ? ": it may miss its target. " : ": they may miss their targets. ")
            + longerCheck(run.effort(), medium));
  }

  /** What "too close to call" means, if the run has that verdict. */
  public Optional<String> tooClose() {
    if (run.count(Verdict.TOO_CLOSE) == 0) {
      return Optional.empty();
    }
    return Optional.of(
        "“Too close to call” means that the target lies within the simulation's interval."
            + (run.method().isGiven()
                ? medium.choose(" More --years narrow it.", "")
                : " It is the usual verdict on levels that are fitted to just meet their targets."));
  }

  /** How to get more evidence than a run of this effort had. */
  public static String longerCheck(Effort effort, Medium medium) {
    return effort == Effort.THOROUGH
        ? medium.choose(
            "For a longer check, run it again with more --years.",
            "For a longer check, run it on the command line with more --years.")
        : medium.choose(
            "For a longer check, run it again with more --effort or more --years.",
            "For a longer check, run the model again with more effort.");
  }

  private String fixByRaising() {
    if (run.method().isGiven()) {
      return "Raise the levels of what is missed, or let "
          + medium.choose("canorder optimize", "a strategy")
          + " set them.";
    }
    if (run.method().calibrated()) {
      return medium.choose(
              "Run it again with --effort thorough", "Optimise again with thorough effort")
          + ", which fits the levels on more years.";
    }
    return "Do not use these levels as they are: "
        + medium.choose(
            "add --calibrate to raise them until the targets hold.",
            "optimise again with calibration.");
  }

  private String fixForMissed(List<String> missed) {
    List<String> capped =
        ItemNames.where(run, item -> item.result().verdict() == Verdict.MISSED && isAtItsCap(item));
    if (capped.isEmpty()) {
      return fixByRaising();
    }
    String room =
        "The maximum position leaves "
            + Words.list(capped, MOST_NAMES)
            + " no room for more stock: raise it, lower the target, or order more often.";
    return capped.equals(missed) ? room : fixByRaising() + " " + room;
  }

  /** In any week of a plan. */
  private static boolean isAtItsCap(CheckedItem item) {
    return item.run().plan().steps().stream()
        .anyMatch(
            step ->
                Ceilings.excess(
                        item.run().group().item(item.index()), step.policy().get(item.index()))
                    >= 0);
  }
}
