package org.canorder.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.canorder.core.input.InputException;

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

  /** Runs the product as a user would, and gives its messages. Fails if the product does. */
  static String canorder(String... arguments) throws IOException, InterruptedException {
    Process process = start(arguments);
    String messages = messages(process);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", arguments) + " failed: " + messages);
    }
    return messages;
  }

  /** Starts the product in a 1 GB heap. */
  static Process start(String... arguments) throws IOException {
    var builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(ROOT.resolve("canorder").toString()), Stream.of(arguments))
                .toList());
    builder.environment().put("JAVA_OPTS", "-Xmx1g");
    return builder.directory(ROOT.toFile()).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
  }

  /** All that a process writes to standard error. */
  static String messages(Process process) throws IOException {
    return new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  /** Deletes a temporary folder with all in it. */
  static void delete(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
