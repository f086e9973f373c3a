package org.canorder.report.run;

import java.time.Duration;
import java.util.Optional;

/** How long a task will still take, if it goes on as it has. */
public final class TimeLeft {
  /** Before this, the pace is mostly that of starting up. */
  private static final Duration FIRST_GUESS = Duration.ofSeconds(2);

  private TimeLeft() {}

  /** Such as "3 min left"; absent while it is too early to tell, and at the end. */
  public static Optional<String> of(Duration elapsed, double shareDone) {
    if (elapsed.compareTo(FIRST_GUESS) < 0 || shareDone <= 0 || shareDone >= 1) {
      return Optional.empty();
    }
    double seconds = elapsed.toMillis() / 1000.0 * (1 - shareDone) / shareDone;
    if (seconds < 90) {
      return Optional.of((long) Math.ceil(seconds) + " s left");
    }
    long minutes = Math.round(seconds / 60);
    return Optional.of((minutes < 60 ? "" : minutes / 60 + " h ") + minutes % 60 + " min left");
  }
}
