package org.canorder.cli.output;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Turns Ctrl-C into a request to stop, and holds the JVM up while the command finishes. */
final class Interruption {
  /** After this, a strategy that ignores the request no longer keeps the user waiting. */
  private static final long PATIENCE_SECONDS = 30;

  private final AtomicBoolean requested = new AtomicBoolean();

  /** Listens from now on. The launcher halts the JVM as soon as the command has finished. */
  Interruption() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::requestAndWait, "Ctrl-C"));
  }

  boolean isRequested() {
    return requested.get();
  }

  private void requestAndWait() {
    requested.set(true);
    try {
      TimeUnit.SECONDS.sleep(PATIENCE_SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
