package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The built product, run as a process of its own. */
final class Product {
  private static final Path BUILT =
      Path.of(System.getProperty("canorder.root"), "releng/org.canorder.product/target");

  private Product() {}

  /** The start script with these arguments, and standard error joined to standard output. */
  static ProcessBuilder command(String... arguments) throws IOException {
    List<String> words = new ArrayList<>(List.of(script().toString()));
    words.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(words).redirectErrorStream(true);
    // The command line's tests use the same cache, so that it is filled once.
    builder.environment().put("CANORDER_CACHE", BUILT.resolve("cache").toString());
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    return builder;
  }

  /** Runs a command that must succeed, and gives what it printed. */
  static String run(String... arguments) throws IOException {
    Process process = command(arguments).start();
    try (InputStream out = process.getInputStream()) {
      String printed = new String(out.readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(0, process.onExit().join().exitValue(), printed);
      return printed;
    }
  }

  private static Path script() throws IOException {
    try (Stream<Path> files = Files.walk(BUILT.resolve("products"))) {
      return files
          .filter(file -> file.endsWith("canorder") && Files.isRegularFile(file))
          .findFirst()
          .orElseThrow();
    }
  }
}
