package org.canorder.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.canorder.core.InputException;

/** Clocks, the built product, and printing. */
final class Measure {
  static final Path ROOT = Path.of(System.getProperty("canorder.root"));

  private Measure() {}

  /** The median seconds of each task. The tasks take turns, so that a slow spell hits them all. */
  static double[] medianSeconds(int repeats, Benchmarks.Benchmark... tasks)
      throws IOException, InterruptedException, InputException {
    double[][] seconds = new double[tasks.length][repeats];
    for (int repeat = 0; repeat < repeats; repeat++) {
      for (int task = 0; task < tasks.length; task++) {
        long start = System.nanoTime();
        tasks[task].run();
        seconds[task][repeat] = (System.nanoTime() - start) / 1e9;
      }
    }
    return Arrays.stream(seconds).mapToDouble(times -> StatUtils.percentile(times, 50)).toArray();
  }

  /** Runs the product as a user would, in a 1 GB heap, and fails if it does. */
  static void canorder(String... arguments) throws IOException, InterruptedException {
    var builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(ROOT.resolve("canorder").toString()), Stream.of(arguments))
                .toList());
    builder.environment().put("JAVA_OPTS", "-Xmx1g");
    Process process =
        builder.directory(ROOT.toFile()).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    String messages = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", arguments) + " failed: " + messages);
    }
  }

  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
