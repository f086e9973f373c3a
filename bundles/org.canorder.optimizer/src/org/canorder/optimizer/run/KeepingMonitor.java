package org.canorder.optimizer.run;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.canorder.core.Group;
import org.canorder.core.result.Iteration;
import org.canorder.core.run.GroupRun;

/** Passes a run's reports on, and keeps each finished group. It never fails the run. */
public final class KeepingMonitor implements RunMonitor {
  /** Where finished groups are kept. */
  @FunctionalInterface
  public interface Store {
    /** Keeps one group. */
    void keep(GroupRun.Solved group) throws IOException;
  }

  private final RunMonitor shown;
  private final Store store;
  private final Consumer<IOException> onFirstFailure;
  private final AtomicBoolean failed = new AtomicBoolean();

  /** Only the first failure is reported, as a full disk would fail every group. */
  public KeepingMonitor(RunMonitor shown, Store store, Consumer<IOException> onFirstFailure) {
    this.shown = shown;
    this.store = store;
    this.onFirstFailure = onFirstFailure;
  }

  /** Whether every finished group is in the store. */
  public boolean hasKeptAll() {
    return !failed.get();
  }

  @Override
  public boolean isCancelled() {
    return shown.isCancelled();
  }

  @Override
  public void progress(double share, String activity) {
    shown.progress(share, activity);
  }

  @Override
  public void iteration(Group group, Iteration iteration) {
    shown.iteration(group, iteration);
  }

  @Override
  public void finished(GroupRun.Solved group) {
    try {
      store.keep(group);
    } catch (IOException failure) {
      if (!failed.getAndSet(true)) {
        onFirstFailure.accept(failure);
      }
    }
    shown.finished(group);
  }
}
