package org.canorder.simulator;

/** Follows a simulation. Its methods may be called on any thread. */
@FunctionalInterface
public interface SimulationMonitor {
  /** Shows nothing and never stops a simulation. */
  SimulationMonitor NONE = () -> false;

  /** Whether to give up, with a {@link java.util.concurrent.CancellationException}. */
  boolean isCancelled();

  /** Receives the share of the current simulation that is done, from 0 to 1. */
  default void progress(double share) {
    // Showing progress is optional.
  }
}
