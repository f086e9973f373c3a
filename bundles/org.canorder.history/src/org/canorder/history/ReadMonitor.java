package org.canorder.history;

/** Follows the reading of a history, on the thread that reads. */
@FunctionalInterface
public interface ReadMonitor {
  /** Never stops. */
  ReadMonitor NONE = rows -> true;

  /** Told every few thousand rows. False ends the reading with a CancellationException. */
  boolean goOnAfter(int rows);
}
