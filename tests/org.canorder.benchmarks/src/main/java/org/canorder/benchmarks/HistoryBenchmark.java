package org.canorder.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import org.canorder.core.input.InputException;

/** How the time of {@code fit} grows with the lines, in a 1 GB heap. */
final class HistoryBenchmark {
  private static final int LINES = 500_000;
  private static final int ITEMS = 2000;
  private static final int DAYS = 730;

  private HistoryBenchmark() {}

  static void fit() throws IOException, InterruptedException, InputException {
    Path folder = Files.createTempDirectory("canorder-history");
    Path small = folder.resolve("small.csv");
    Path large = folder.resolve("large.csv");
    try {
      write(small, LINES);
      write(large, 10 * LINES);
      Measure.canorder("--version");
      double[] seconds = Measure.medianSeconds(1, () -> fit(small), () -> fit(large));
      Measure.print(
          "%,d lines: %.1f s; ten times as many: %.1f s, or %.1f times as long (goal: at most 12)",
          LINES, seconds[0], seconds[1], seconds[1] / seconds[0]);
    } finally {
      for (Path made : List.of(small, large, folder)) {
        Files.deleteIfExists(made);
      }
    }
  }

  private static void fit(Path history) throws IOException, InterruptedException {
    Path model = history.resolveSibling("fitted.inventory");
    Measure.canorder("fit", history.toString(), "--out", model.toString());
    Files.delete(model);
  }

  /** Made-up lines in no order, of which one in fifty is negative. */
  private static void write(Path file, int lines) throws IOException {
    var random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("date,supplier,item,description,quantity,price\n");
      for (int line = 0; line < lines; line++) {
        int item = random.nextInt(1 + random.nextInt(ITEMS));
        int quantity =
            (1 + (int) (8 * random.nextExponential())) * (random.nextInt(50) == 0 ? -1 : 1);
        out.write(
            LocalDate.of(2023, 1, 1).atStartOfDay().plusMinutes(random.nextInt(DAYS * 24 * 60))
                + ",S"
                + item % 40
                + ",A"
                + item
                + ",Made-up article "
                + item
                + ","
                + quantity
                + ","
                + (1 + item % 30)
                + ".25\n");
      }
    }
  }
}
