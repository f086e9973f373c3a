package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The product's start script and launcher. */
class LaunchTest extends ProductTestCase {
  @Test
  void theHelpLeavesNothingBehind() throws IOException {
    Outcome help =
        canorder
            .with("HOME", folder.toString())
            .run("--help")
            .exiting(0)
            .printing("optimize", "Examples:");
    assertEquals("", help.err());
    try (Stream<Path> litter = Files.list(folder)) {
      assertEquals(List.of(), litter.toList());
    }
  }

  @Test
  void aWorkbenchWithoutADisplaySaysSoInOneLine() throws IOException {
    for (Shell shell : List.of(canorder, canorder.with("DISPLAY", "none"))) {
      Outcome outcome = shell.run(SUMERBANK).exiting(1).saying("needs a display", "--help");
      assertEquals(1, outcome.err().lines().count(), outcome.err());
      assertEquals("", outcome.out());
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aMissingGtkIsNamedWithItsPackage() throws IOException {
    write("libgtk-3.so.0", "");
    write("libgtk-4.so.1", "");
    Outcome outcome =
        canorder.with("DISPLAY", "none").with("LD_LIBRARY_PATH", folder.toString()).run();
    assertFalse(
        outcome.exiting(1).saying("needs GTK 3", "libgtk-3-0").err().contains("\tat "),
        outcome.err());
  }

  @Test
  void aMissingFileOrAMisspeltCommandOpensNoWorkbench() throws IOException {
    canorder.run("absent.inventory").refusing("no file absent.inventory");
    canorder.run("optimise", SUMERBANK).refusing("optimize");
  }

  @Test
  void helpListsTheSettingsThatStrategiesDeclare() throws IOException {
    canorder.run("optimize", "--help").exiting(0).printing("schaack-silver", "--set iterations=10");
  }

  @Test
  void theVersionIsOneLine() throws IOException {
    assertTrue(canorder.run("--version").exiting(0).out().matches("Canorder \\d+\\.\\d+\\.\\d+\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-data", "-vmargs", "@two.csv", "", "* $HOME"})
  void argumentsArriveUntouched(String name) throws IOException {
    canorder.run("validate", twoGroups(), "--group", name).refusing("no group '" + name + "'");
  }

  @Test
  void itRunsFromAPathWithSpacesAndAccentsThroughALinkInAnAsciiLocale() throws IOException {
    twoGroups();
    String lines =
        """
        mkdir bin work
        trap 'rm -rf work' EXIT
        cp -R "$(dirname "$0")" 'work/Sümer bank 100%'
        ln -s '../work/Sümer bank 100%/canorder' bin/link
        cp two.csv work/Eskişehir.csv
        CANORDER_CACHE='work/ön bellek' LC_ALL=C bin/link optimize work/Eskişehir.csv --group North --effort quick --out work/ş.run
        ls work/ş.run work/ön*/*/classes.jsa
        """;
    canorder.runLines(lines).exiting(0).printing("North: 2 items").saying("Saved work/ş.run");
  }

  @Test
  void aPathThatThePlatformCannotTakeIsNamed() throws IOException {
    String lines =
        "mkdir C#; cp \"$0\" C#; ln -s \"$(dirname \"$0\")/plugins\" C#; CANORDER_CACHE=cache C#/canorder --version";
    canorder.runLines(lines).exiting(1).saying("has a #", "Rename or move");
  }

  @Test
  void itRunsWhereNoCacheCanBeMade() throws IOException {
    canorder
        .with("CANORDER_CACHE", twoGroups() + "/cache")
        .run("strategies")
        .exiting(0)
        .printing("independent");
  }

  @Test
  void severalFirstStartsCanShareOneCache() throws IOException {
    Shell cold = canorder.with("CANORDER_CACHE", "cache");
    List<Process> processes =
        List.of(cold.start("validate", SUMERBANK), cold.start("validate", SUMERBANK));
    for (Process process : processes) {
      assertEquals("", Shell.finish(process).exiting(0).printing("is valid").err());
    }
  }

  @Test
  void aJavaHomeWithoutJavaIsNamed() throws IOException {
    canorder
        .with("JAVA_HOME", folder.toString())
        .run("--version")
        .exiting(1)
        .saying("JAVA_HOME", "Java 17");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0_392-b08", "9", "11.0.21+9", "16+36"})
  void anOldJavaIsNamedWithWhatToInstall(String version) throws IOException {
    Files.createDirectory(folder.resolve("bin"));
    write("bin/java", "#!/bin/sh\necho 'openjdk full version \"" + version + "\"' >&2\n");
    Outcome outcome = canorder.runLines("chmod +x bin/java; JAVA_HOME=$PWD \"$0\" --version");
    assertEquals(
        1,
        outcome.exiting(1).saying("is version " + version + ".", "Install").err().lines().count());
  }

  @Test
  void theTopTierOfTheCompilerStaysOnAndAnotherCollectorCanBeChosen() throws IOException {
    Outcome run =
        canorder.with("JAVA_OPTS", "-XX:+UseParallelGC -XX:+PrintFlagsFinal").run("--version");
    assertTrue(run.exiting(0).err().matches("(?s).*TieredStopAtLevel += 4 .*"), run.err());
  }
}
