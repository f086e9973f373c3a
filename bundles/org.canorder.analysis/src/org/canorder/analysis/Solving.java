package org.canorder.analysis;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.canorder.core.Group;
import org.canorder.core.Plan;
import org.canorder.core.input.InputException;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Method;
import org.canorder.core.run.Run;
import org.canorder.model.ProductVersion;
import org.canorder.model.inventory.Model;
import org.canorder.model.runfiles.Abridgement;
import org.canorder.model.runfiles.RunJournal;
import org.canorder.model.runfiles.RunKey;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.optimizer.run.KeepingMonitor;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.optimizer.run.Runner;

/**
 * Makes a run, by a strategy or of given levels. Finished groups are kept, so that after a stop or
 * a crash the same run goes on from them.
 */
public final class Solving {
  private final Subject subject;
  private final RunJournal journal;
  private final List<GroupRun.Solved> finished;
  private final Work work;
  private boolean keptAll = true;

  /**
   * What is run.
   *
   * @param model which nobody changes meanwhile
   * @param groups those of the model that are run
   * @param options of the run
   * @param journals where its finished groups are kept
   */
  public record Subject(Model model, List<Group> groups, RunOptions options, Journals journals) {}

  /** Opens the journal of a run, as those of {@link RunJournal} do. */
  @FunctionalInterface
  public interface Journals {
    /** The journal for a key. */
    RunJournal open(RunKey key, Model model, List<Group> groups);
  }

  @FunctionalInterface
  private interface Work {
    Run doneBy(Runner runner, List<GroupRun.Solved> finished) throws InputException;
  }

  private Solving(
      Subject subject,
      Method method,
      Optional<Run> from,
      Predicate<GroupRun.Solved> holds,
      Work work) {
    this.subject = subject;
    this.work = work;
    RunOptions options = subject.options();
    var key =
        new RunKey(
            method,
            options.seed(),
            options.effort(),
            options.checkYears(),
            from,
            ProductVersion.current(),
            options.date(),
            options.outsideMethods().stream()
                .map(outside -> outside.id() + " " + outside.plugin())
                .toList());
    journal = subject.journals().open(key, subject.model(), subject.groups());
    finished = journal.finished().stream().filter(holds).toList();
  }

  /** For levels that a strategy is to find. */
  public static Solving optimising(Subject subject, RunRequest request) throws InputException {
    return new Solving(
        subject,
        request.method(subject.groups()),
        request.from(),
        group -> true,
        (runner, finished) -> runner.resume(subject.groups(), request, finished));
  }

  /** For given levels, a plan by group name. */
  public static Solving simulating(Subject subject, Map<String, Plan> plans) {
    return new Solving(
        subject,
        Method.GIVEN,
        Optional.empty(),
        group -> group.plan().equals(plans.get(group.group().name())),
        (runner, finished) -> runner.simulatePlans(subject.groups(), plans, finished));
  }

  /** A request that starts from an earlier run. Another version's results are only a start. */
  public static RunRequest startingFrom(RunRequest cold, StoredRun earlier) {
    return new RunRequest(
        cold.strategy(),
        cold.settings(),
        cold.calibrate(),
        Optional.of(earlier.run()),
        earlier.productVersion().equals(ProductVersion.current()));
  }

  /** The number of groups that an earlier try has finished. */
  public int finishedBefore() {
    return finished.size();
  }

  /**
   * Does the work.
   *
   * @param warnings told if finished groups cannot be kept, which does not fail the run
   */
  public StoredRun run(
      RunMonitor monitor, Consumer<String> warnings, Supplier<String> modelFileName)
      throws InputException {
    var keeping =
        new KeepingMonitor(
            monitor,
            journal::keep,
            failure ->
                warnings.accept(
                    "Finished groups cannot be kept in "
                        + journal.folder().getParent()
                        + ", so a stopped run will start over."));
    Run run = Abridgement.of(work.doneBy(new Runner(subject.options(), keeping), finished));
    keptAll = keeping.hasKeptAll();
    return new StoredRun(subject.model(), run, ProductVersion.current(), modelFileName.get());
  }

  /** To be called once the run is safe. Says whether running it again would go on from it. */
  public boolean close(Run run, Consumer<String> warnings) {
    if (run.stoppedEarly()) {
      return keptAll && subject.groups().size() > 1;
    }
    try {
      journal.discard();
    } catch (IOException e) {
      warnings.accept(journal.folder() + " is no longer needed, but cannot be removed. Delete it.");
    }
    return false;
  }
}
