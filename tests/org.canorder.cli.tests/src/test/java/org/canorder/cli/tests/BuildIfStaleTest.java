package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The script at the top of the sources, with a stand-in for Maven that copies one source file. */
class BuildIfStaleTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo built >>builds.txt
      echo "Maven's own output"
      if grep -q broken bundles/source; then echo "It does not compile"; exit 1; fi
      product=releng/org.canorder.product/target/products/canorder/host
      mkdir -p $product
      printf '#!/bin/sh\\necho %s "$@"\\n' "$(cat bundles/source)" >$product/canorder
      chmod +x $product/canorder
      """;

  @TempDir Path folder;
  private Path root;
  private Shell canorder;

  @BeforeEach
  void makeSources() throws IOException {
    root = folder.resolve("the sources");
    for (String name : List.of("bundles", "docs", "examples", "features", "releng", ".mvn")) {
      Files.createDirectories(root.resolve(name));
    }
    for (String name :
        List.of(
            "canorder",
            "releng/builds.sh",
            "pom.xml",
            ".mvn/maven.config",
            "mvnw",
            "README.md",
            "examples/sumerbank.inventory")) {
      Files.copy(Shell.ROOT.resolve(name), root.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
    }
    Files.writeString(root.resolve("mvnw"), MAVEN);
    edit("one");
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("the sources/canorder"));
    canorder = new Shell(link, folder, Map.of());
  }

  @Test
  void itBuildsOnlyWhenTheSourcesHaveChanged() throws IOException {
    assertEquals("one x\n", canorder.run("x").saying("Building").out());
    assertEquals(new Outcome(0, "one y\n", ""), canorder.run("y"));
    edit("two");
    assertEquals("two\n", canorder.run().out());
    assertEquals(2, builds());
  }

  @Test
  void concurrentStartsBuildOnce() throws IOException {
    for (Process process : List.of(canorder.start(), canorder.start(), canorder.start())) {
      assertEquals("one\n", Shell.finish(process).exiting(0).out());
    }
    assertEquals(1, builds());
  }

  @Test
  void aFailedBuildShowsItsLogAndNeverRunsTheOldProduct() throws IOException {
    canorder.run().exiting(0);
    edit("broken");
    assertEquals("", canorder.run().exiting(1).saying("It does not compile", "build.log").out());
  }

  private void edit(String source) throws IOException {
    Files.writeString(root.resolve("bundles/source"), source);
  }

  private int builds() throws IOException {
    return Files.readAllLines(root.resolve("builds.txt")).size();
  }
}
