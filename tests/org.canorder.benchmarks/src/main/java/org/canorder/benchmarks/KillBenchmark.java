package org.canorder.benchmarks;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Kills runs of its own at seeded moments, and fails if a file or a finished group is lost. */
final class KillBenchmark {
  private static final int GROUPS = 60;
  private static final int ROUNDS = 3;
  private static final int KILLS_A_RUN = 4;
  private static final int KILLS_A_SAVE = 3;
  private static final Pattern RESUMED = Pattern.compile("unfinished run: (\\d+) of");

  private final SplittableRandom random = new SplittableRandom(1);
  private final Path folder;
  private final Path out;
  private final String[] command;
  private String uninterrupted;
  private int inRuns;
  private int inSaves;

  private KillBenchmark(Path folder) throws IOException {
    this.folder = folder;
    out = folder.resolve("warehouse.run");
    String model = WarehouseBenchmarks.warehouse(folder, GROUPS, 3, 20).toString();
    command = new String[] {"optimize", model, "--effort=quick", "--out=" + out};
  }

  static void run() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("kill");
    try {
      new KillBenchmark(folder).rounds();
    } finally {
      Measure.delete(folder);
    }
  }

  private void rounds() throws IOException, InterruptedException {
    long start = System.nanoTime();
    Measure.canorder(command);
    long nanos = System.nanoTime() - start;
    uninterrupted = saved();
    for (int round = 0; round < ROUNDS; round++) {
      for (int kill = 0; kill < KILLS_A_RUN; kill++) {
        killInRun((long) (random.nextDouble(0.05, 0.5) * nanos));
      }
      for (int kill = 0; kill < KILLS_A_SAVE; kill++) {
        killInSave(random.nextLong(TimeUnit.MILLISECONDS.toNanos(3)));
      }
      finish();
    }
    Measure.print(
        "%d kills in a run and %d in a save: the file was always whole, no finished group was lost, and each resumed run equals the uninterrupted one",
        inRuns, inSaves);
  }

  private void killInRun(long afterNanos) throws IOException, InterruptedException {
    List<Path> before = kept();
    Process process = Measure.start(command);
    if (!process.waitFor(afterNanos, TimeUnit.NANOSECONDS)) {
      inRuns++;
    }
    killAndCheck(process, before);
  }

  private void killInSave(long afterNanos) throws IOException, InterruptedException {
    List<Path> before = kept();
    Process process = Measure.start(command);
    String temporary = ".canorder-" + process.pid() + "-*.tmp";
    while (process.isAlive() && list(folder, temporary).isEmpty()) {
      LockSupport.parkNanos(100_000);
    }
    LockSupport.parkNanos(afterNanos);
    killAndCheck(process, before);
    inSaves += list(folder, temporary).size();
  }

  private void killAndCheck(Process process, List<Path> before)
      throws IOException, InterruptedException {
    process.toHandle().destroyForcibly();
    process.waitFor();
    String messages = Measure.messages(process);
    Matcher resumed = RESUMED.matcher(messages);
    require(
        !resumed.find() || Integer.parseInt(resumed.group(1)) == before.size(),
        "Not every kept group was taken over");
    require(messages.contains("Saved") || kept().containsAll(before), "A finished group is lost");
    require(uninterrupted.equals(saved()), "The saved run is damaged");
  }

  private void finish() throws IOException, InterruptedException {
    int kept = kept().size();
    Files.delete(out);
    String messages = Measure.canorder(command);
    require(
        kept == 0 || messages.contains("run: " + kept + " of"),
        "Not every kept group was taken over");
    require(uninterrupted.equals(saved()), "The resumed run differs");
    require(list(folder, ".canorder-*").isEmpty(), "Files are left behind");
    Measure.canorder("compare", out.toString(), out.toString());
  }

  private String saved() throws IOException {
    return Files.readString(out).replaceFirst(" elapsed=\"[^\"]*\"", "");
  }

  private List<Path> kept() throws IOException {
    List<Path> groups = new ArrayList<>();
    for (Path journal : list(folder, ".canorder-unfinished-*")) {
      groups.addAll(list(journal, "*.group"));
    }
    return groups;
  }

  private static List<Path> list(Path parent, String glob) throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> found = Files.newDirectoryStream(parent, glob)) {
      found.forEach(files::add);
    }
    return files;
  }

  private static void require(boolean condition, String fault) throws IOException {
    if (!condition) {
      throw new IOException(fault);
    }
  }
}
