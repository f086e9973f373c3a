package org.canorder.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.model.RunJournal;
import org.canorder.optimizer.run.KeepingMonitor;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.report.Numbers;

/** Keeps a run's finished groups in its journal, and tells the user. It never fails the run. */
final class Keeper {
  private final RunJournal journal;
  private final Console console;
  private final Numbers numbers = new Numbers(Console.LOCALE);
  private final AtomicBoolean failed = new AtomicBoolean();

  Keeper(RunJournal journal, Console console) {
    this.journal = journal;
    this.console = console;
  }

  /** What an earlier try has finished of so many groups, as far as it still holds. */
  List<GroupRun.Solved> finished(int groups, Predicate<GroupRun.Solved> holds) {
    List<GroupRun.Solved> finished = journal.finished().stream().filter(holds).toList();
    if (!finished.isEmpty()) {
      console.note(
          "Going on from an unfinished run: "
              + numbers.count(finished.size())
              + " of "
              + numbers.count(groups, "group")
              + " done.");
    }
    return finished;
  }

  /** The same monitor, but keeping each finished group. */
  RunMonitor watching(RunMonitor shown) {
    return new KeepingMonitor(shown, journal::keep, failure -> warnOfFailure());
  }

  /** To be called once the run is printed and saved. */
  void close(Run run) {
    if (!run.stoppedEarly()) {
      try {
        journal.discard();
      } catch (IOException e) {
        console.warn(journal.folder() + " is no longer needed, but cannot be removed. Delete it.");
      }
    } else if (run.groups().size() > 1 && !failed.get()) {
      console.note("Finished groups are kept. Run the same command again to go on.");
    }
  }

  private void warnOfFailure() {
    failed.set(true);
    console.warn(
        "Finished groups cannot be kept in "
            + journal.folder().getParent()
            + ", so a stopped run will start over. Give --out a place that has room and can be written.");
  }
}
