package org.canorder.cli.tests;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Runs a script in a folder, without a display. */
record Shell(Path script, Path folder, Map<String, String> environment) {
  static final Path ROOT = Path.of(System.getProperty("canorder.root"));
  private static final Path BUILT = ROOT.resolve("releng/org.canorder.product/target");

  /** Most commands are so short that they lose more to the compiler's top tier than they gain. */
  private static final String FOR_SHORT_RUNS = "-XX:TieredStopAtLevel=1";

  /** Keeps the top tier for the few loops in which a search spends its time. */
  static final String FOR_LONG_RUNS =
      "-XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=10000"
          + " -XX:Tier4CompileThreshold=200000 -XX:Tier4BackEdgeThreshold=400000";

  /** The product that this build made. */
  static Shell canorder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(BUILT.resolve("products"))) {
      Path script =
          files
              .filter(file -> file.endsWith("canorder") && Files.isRegularFile(file))
              .findFirst()
              .orElseThrow();
      return new Shell(
          script,
          folder,
          Map.of(
              "JAVA_OPTS",
              FOR_SHORT_RUNS,
              "CANORDER_CACHE",
              BUILT.resolve("cache").toString(),
              "CANORDER_PLUGINS",
              folder.resolve("plugins").toString()));
    }
  }

  static String example(String name) {
    return ROOT.resolve("examples").resolve(name).toString();
  }

  Shell with(String variable, String value) {
    Map<String, String> more = new HashMap<>(environment);
    more.put(variable, value);
    return new Shell(script, folder, more);
  }

  Shell withJavaOptions(String more) {
    return with("JAVA_OPTS", environment.get("JAVA_OPTS") + " " + more);
  }

  /** For commands that search for five seconds or more. */
  Shell forLongRuns() {
    return with("JAVA_OPTS", FOR_LONG_RUNS);
  }

  Process start(String... args) throws IOException {
    List<String> command = new ArrayList<>(List.of(script.toString()));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_OPTS", "JAVA_TOOL_OPTIONS"));
    builder.environment().putAll(environment);
    return builder.start();
  }

  Outcome run(String... args) throws IOException {
    return finish(start(args));
  }

  /** Runs lines of sh, in which "$0" is the script. Their text is UTF-8 whatever our own locale. */
  Outcome runLines(String lines) throws IOException {
    return finish(startLines(lines));
  }

  Process startLines(String lines) throws IOException {
    Files.writeString(folder.resolve("lines.sh"), "set -e\n" + lines);
    return new Shell(Path.of("/bin/sh"), folder, environment)
        .start("-c", ". ./lines.sh", script.toString());
  }

  static Outcome finish(Process process) {
    CompletableFuture<String> err =
        CompletableFuture.supplyAsync(
            () -> text(process.getErrorStream()), task -> new Thread(task).start());
    String out = text(process.getInputStream());
    return new Outcome(process.onExit().join().exitValue(), out, err.join());
  }

  private static String text(InputStream stream) {
    try (stream) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
