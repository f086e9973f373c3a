package org.canorder.ui.runs.jobs;

import java.util.List;

/**
 * How far a job is at one moment.
 *
 * @param state in its life
 * @param share of the work that is done
 * @param note what it is doing, or at its end what came of it
 * @param group whose search the costs are of
 * @param costs the strategy's own estimate at each step of that search
 */
public record Progress(State state, double share, String note, String group, List<Double> costs) {
  static final Progress WAITING = new Progress(State.WAITING, 0, "", "", List.of());
  static final Progress STARTING = new Progress(State.RUNNING, 0, "", "", List.of());

  /** The stages of a job, each with its word. */
  public enum State {
    WAITING("Waiting"),
    RUNNING("Running"),
    STOPPING("Stopping"),
    DONE("Done"),
    STOPPED("Stopped early"),
    CANCELLED("Cancelled"),
    FAILED("Failed");

    private final String word;

    State(String word) {
      this.word = word;
    }

    /** As it is shown. */
    public String word() {
      return word;
    }

    /** Whether the job has the processors. */
    public boolean isActive() {
      return this == RUNNING || this == STOPPING;
    }

    /** Whether stopping would make a difference. */
    public boolean canStop() {
      return this == WAITING || this == RUNNING;
    }

    /** Whether it is at work, or came to something. */
    public boolean hasBegun() {
      return this != WAITING && this != CANCELLED;
    }

    /** Whether nothing more will happen. */
    public boolean isOver() {
      return this != WAITING && !isActive();
    }
  }

  Progress at(double done, String activity) {
    return new Progress(state, Math.max(share, done), activity, group, costs);
  }

  Progress withCurve(String searched, List<Double> curve) {
    return new Progress(state, share, note, searched, curve);
  }

  Progress stopping() {
    return ended(state == State.WAITING ? State.CANCELLED : State.STOPPING, note);
  }

  Progress ended(State end, String outcome) {
    return new Progress(end, share, outcome, group, costs);
  }
}
