package org.canorder.cli.output;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.report.run.TimeLeft;

/** Follows a run: a bar on a terminal, silence elsewhere, and Ctrl-C as the way to stop it. */
public final class ProgressBar implements RunMonitor, AutoCloseable {
  private static final int WIDTH = 24;
  private static final int TEXT_WIDTH = 46;
  private static final long REDRAW_NANOS = 100_000_000;
  private static final String ERASE_LINE = "\r\033[K";

  private final Console console;
  private final Interruption interruption = new Interruption();
  private final long startedAt = System.nanoTime();
  private final AtomicLong drawnAt = new AtomicLong(startedAt);

  public ProgressBar(Console console) {
    this.console = console;
  }

  @Override
  public boolean isCancelled() {
    return interruption.isRequested();
  }

  @Override
  public void progress(double share, String activity) {
    long last = drawnAt.get();
    long now = System.nanoTime();
    if (console.interactive() && now - last >= REDRAW_NANOS && drawnAt.compareAndSet(last, now)) {
      int filled = (int) Math.round(share * WIDTH);
      String doing = TextTable.printable(activity).replace('\n', ' ');
      String left =
          TimeLeft.of(Duration.ofNanos(now - startedAt), share).map(time -> time + "  ").orElse("");
      draw(
          String.format(
              Console.LOCALE,
              "[%s%s] %3.0f%%  %." + TEXT_WIDTH + "s",
              "#".repeat(filled),
              "-".repeat(WIDTH - filled),
              100 * share,
              isCancelled() ? "Stopping" : left + doing));
    }
  }

  @Override
  public void close() {
    if (console.interactive()) {
      draw("");
    }
  }

  private void draw(String line) {
    console.err().print(ERASE_LINE + line);
    console.err().flush();
  }
}
