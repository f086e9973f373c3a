package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever is thrown, on whichever thread, a command ends with one line and exit code 1. */
class UnexpectedFailureTest extends ProductTestCase {
  private static final String FIRST_STATEMENT = "List<Solution> solutions = new ArrayList<>();";

  @Test
  void aStrategyThatOverflowsItsStack() throws IOException, InterruptedException {
    install("if (group.size() > 0) { return optimize(group, context); }");
    ending(canorder, "optimize", SUMERBANK, "--strategy=silver").saying("StackOverflowError");
  }

  @Test
  void aThreadThatDiesWhileTheCommandWaitsForIt() throws IOException, InterruptedException {
    install(
        """
        new Thread(() -> { throw new NoClassDefFoundError("Solver"); }, "solving").start();
        new java.util.concurrent.Semaphore(0).acquireUninterruptibly();""");
    ending(canorder, "optimize", SUMERBANK, "--strategy=silver")
        .saying("thread solving", "NoClassDefFoundError: Solver");
  }

  @Test
  void aHeapThatIsTooSmall() throws IOException, InterruptedException {
    String table = write("large.csv", COLUMNS + "North,A,400,2,10,50,14,0.1,\n".repeat(190_000));
    ending(canorder.withJavaOptions("-Xmx32m"), "validate", table).saying("out of memory", "-Xmx");
  }

  @Test
  void aLibraryThatLacksAClass() throws IOException, InterruptedException {
    Path home = canorder.script().getParent();
    Path plugins = Files.createDirectories(folder.resolve("product/plugins"));
    try (Stream<Path> bundles = Files.list(home.resolve("plugins"))) {
      for (Path bundle : bundles.toList()) {
        Path copy = plugins.resolve(bundle.getFileName());
        if (copy.getFileName().toString().contains("commons-csv")) {
          try (FileSystem jar = FileSystems.newFileSystem(Files.copy(bundle, copy))) {
            Files.delete(jar.getPath("org/apache/commons/csv/Lexer.class"));
          }
        } else {
          Files.createSymbolicLink(copy, bundle);
        }
      }
    }
    Path script = Files.copy(canorder.script(), plugins.resolveSibling("canorder"));
    // No cache can be made within a file, which spares the time to fill one.
    Shell spoilt =
        new Shell(script, folder, canorder.environment())
            .with("CANORDER_CACHE", script.resolve("none").toString());
    ending(spoilt, "validate", twoGroups()).saying("Canorder itself failed", "Lexer");
  }

  private void install(String statements) throws IOException {
    OutsideJar.example()
        .replacing(FIRST_STATEMENT, statements + FIRST_STATEMENT)
        .build(
            folder.resolve("plugins/silver.jar"),
            canorder.run("plugins", "classpath").exiting(0).out().strip(),
            folder);
  }

  private static Outcome ending(Shell shell, String... args)
      throws IOException, InterruptedException {
    Process process = shell.start(args);
    boolean ended = process.waitFor(2, TimeUnit.MINUTES);
    if (!ended) {
      process.destroyForcibly();
    }
    assertTrue(ended, List.of(args) + " did not end");
    Outcome outcome = Shell.finish(process).exiting(1);
    assertEquals(1, outcome.err().lines().count(), outcome.err());
    return outcome;
  }
}
