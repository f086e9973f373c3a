package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The archive, as a user who is not root gets it. */
class ArchiveTest extends ProductTestCase {
  private static final int PATIENCE_SECONDS = 180;

  /** Unpacks it read-only, and defines {@code as_user} to run a command with nothing but a home. */
  private static final String UNPACK =
      """
      chmod 755 .
      mkdir 'Sümer bank, (1) & co'
      tar -xzf "$ARCHIVE" -C 'Sümer bank, (1) & co'
      product=$(echo "$PWD"/Sümer*/*)
      mkdir -m 777 home
      chmod -R a-w "$product"
      unset CANORDER_CACHE CANORDER_PLUGINS XDG_CACHE_HOME XDG_DATA_HOME
      export HOME="$PWD/home" JAVA_OPTS="$JAVA_OPTS -Duser.home=$PWD/home"
      as_user=
      if [ "$(id -u)" = 0 ]; then as_user='setpriv --reuid=65534 --regid=65534 --clear-groups'; fi
      cd home
      """;

  private Shell shell() throws IOException {
    return canorder.with("ARCHIVE", Archive.file().toString());
  }

  @AfterEach
  void deleteWhatIsReadOnly() throws IOException {
    canorder.runLines("chmod -R u+w . && rm -rf Sümer* home").exiting(0);
  }

  @Test
  void itOptimisesTheExampleFromAReadOnlyFolderAndWritesOnlyAtHome() throws IOException {
    String lines =
        """
        $as_user "$product/canorder" optimize "$product/examples/sumerbank.inventory" --effort quick --out best.run
        $as_user "$product/canorder" plugins list
        ls best.run .cache/canorder/*/classes.jsa
        [ "$(find "$product" | wc -l)" -eq "$(tar -tzf "$ARCHIVE" | wc -l)" ]
        """;
    shell()
        .runLines(UNPACK + lines)
        .exiting(0)
        .printing("No target is missed", "home/.local/share/canorder/plugins");
  }

  @Test
  void itOpensTheExampleInTheWorkbench() throws IOException, InterruptedException {
    try (Screen screen = Screen.open()) {
      assumeTrue(!screen.display().isEmpty(), "This needs an X display");
      openTheExampleOn(screen.display());
    }
  }

  private void openTheExampleOn(String display) throws IOException, InterruptedException {
    String lines =
        """
        if [ -n "${XAUTHORITY:-}" ]; then install -m 644 "$XAUTHORITY" key && export XAUTHORITY="$PWD/key"; fi
        exec $as_user "$product/canorder" "$product/examples/sumerbank.inventory"
        """;
    Process workbench = shell().with("DISPLAY", display).startLines(UNPACK + lines);
    // The file is linked into a project only once the window is open.
    Path project = folder.resolve("home/Canorder/examples/.project");
    try {
      for (int second = 0; second < PATIENCE_SECONDS && !Files.exists(project); second++) {
        assertFalse(workbench.waitFor(1, TimeUnit.SECONDS), () -> Shell.finish(workbench).err());
      }
      assertTrue(Files.exists(project), "No project appeared");
    } finally {
      workbench.destroyForcibly().waitFor();
    }
  }

  @Test
  void itHoldsTheManualTheApiAndALicenceForEveryLibrary() throws IOException {
    String lines =
        """
        cd "$product"
        ls README.md docs/tutorial.md docs/api/org/canorder/optimizer/Strategy.html
        ls docs/api/org/canorder/forecast/ForecastMethod.html
        for bundle in plugins/*; do grep -qF "${bundle#*/}" licences/README.txt || echo "${bundle#*/}" >&2; done
        head -n 5 licences/*.txt
        """;
    Outcome outcome =
        shell()
            .runLines(UNPACK + lines)
            .exiting(0)
            .printing(
                "Apache License",
                "Eclipse Public License - v 2.0",
                "LESSER GENERAL PUBLIC",
                "MIT License",
                "Redistribution and use");
    assertEquals(
        List.of(),
        outcome.err().lines().filter(bundle -> !bundle.startsWith("org.canorder.")).toList());
  }

  @Test
  void aLibraryOfUnknownLicenceStopsThePacking() throws IOException {
    Files.createDirectory(folder.resolve("plugins"));
    write("plugins/com.example.unknown_1.0.0.jar", "");
    new Shell(Shell.ROOT.resolve("releng/archive/licences"), folder, Map.of())
        .run("plugins", "licences")
        .exiting(1)
        .saying("com.example.unknown_1.0.0.jar", "licence is not known");
  }
}
