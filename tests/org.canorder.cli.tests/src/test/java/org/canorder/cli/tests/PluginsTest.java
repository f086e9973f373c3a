package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Outside strategies, built against the product as their authors build them. */
class PluginsTest extends ProductTestCase {
  private OutsideJar example;
  private String classpath;

  /**
   * A way to get a plug-in wrong.
   *
   * @param text in the example's sources
   * @param other in its place
   * @param reason that the user must be given
   */
  private record Mistake(String text, String other, String reason) {}

  private static final List<Mistake> MISTAKES =
      List.of(
          new Mistake(";singleton:=true", "", "must end with ;singleton:=true"),
          new Mistake("Bundle-SymbolicName", "Title", "an ordinary jar"),
          new Mistake("Version: 1.0.0", "Version: one", "must have the form 1.0.0"),
          new Mistake("JavaSE-17", "JavaSE-99", "needs Java 99"),
          new Mistake(
              "\"0.1.0\"",
              "\"[7.0.0,8.0.0)\"",
              "org.canorder.optimizer from version 7.0.0 before 8.0.0, which Canorder"),
          new Mistake(
              "Require-Bundle",
              "Import-Package: com.example.solver\nRequire-Bundle",
              "needs com.example.solver, which is not there"),
          new Mistake("Require-Bundle", "Comment", "uses org.canorder.optimizer.Strategy"),
          new Mistake(
              "Require-Bundle",
              "Bundle-ClassPath: ., lib/solver.jar\nRequire-Bundle",
              "names lib/solver.jar, which is not in the jar"),
          new Mistake("Require-Bundle", "Fragment-Host", "a fragment"),
          new Mistake("</extension>", "", "plugin.xml is wrong at line 11"),
          new Mistake("<plugin>", "<!DOCTYPE plugin><plugin>", "DOCTYPE"),
          new Mistake("optimizer.strategies", "optimizer.strategy", "declares no strategy"),
          new Mistake(
              "silver.SilverStrategy\"",
              "silver.Absent\"",
              "org.example.silver.Absent, which is not in the jar"),
          new Mistake(
              "org.example.silver.SilverStrategy\"", "java.lang.Object\"", "does not implement"),
          new Mistake(
              "implements Strategy {",
              "implements Strategy { private SilverStrategy() {}",
              "public constructor"),
          new Mistake(
              "10, 1, 100", "1000, 1, 100", "a default that is a whole number from 1 to 100"),
          new Mistake("List.of(ROUNDS)", "List.of(ROUNDS, ROUNDS)", "must be unique"));

  @BeforeEach
  void findTheApi() throws IOException {
    example = OutsideJar.example();
    classpath = canorder.run("plugins", "classpath").exiting(0).out().strip();
  }

  @Test
  void theExampleRunsLikeABuiltInStrategyAndItsRunsOutliveIt() throws IOException {
    canorder
        .run("plugins", "install", build(example, "silver.jar"))
        .exiting(0)
        .saying("runs with your rights", "Installed org.example.silver 1.0.0");
    canorder
        .run("optimize", "--help")
        .exiting(0)
        .printing("silver: Silver's decomposition", "--set rounds=10");
    Outcome silver =
        canorder.run(
            "optimize",
            SUMERBANK,
            "--strategy=silver",
            "--set=rounds=4",
            "--effort=quick",
            "--out=silver.run",
            "--format=csv");
    assertFalse(silver.column("verdict").contains("missed"), silver.out());
    Outcome alone =
        canorder.run(
            "optimize",
            SUMERBANK,
            "--strategy=independent",
            "--calibrate",
            "--effort=quick",
            "--out=alone.run",
            "--format=csv");
    assertTrue(silver.sum("cost") < 0.95 * alone.sum("cost"), silver.out() + alone.out());

    assertTrue(
        Files.readString(folder.resolve("silver.run"))
            .contains("plugin=\"org.example.silver 1.0.0 ("));

    canorder.run("plugins", "remove", "silver").exiting(0).saying("Removed");
    canorder.run("optimize", SUMERBANK, "--strategy=silver").refusing("no strategy 'silver'");
    canorder
        .run("compare", "alone.run", "silver.run")
        .exiting(0)
        .printing("Silver's decomposition");
    canorder.run("report", "silver.run", "--out=silver.html").exiting(0);
  }

  @Test
  void anOutsideStrategyChoosesTheGapsOfAPlan() throws IOException {
    fitGrowingSales("growing.inventory");
    drop(example, "silver");
    Outcome levels =
        canorder
            .run(
                "optimize",
                "growing.inventory",
                "--strategy=silver",
                "--effort=quick",
                "--plan=plan.csv",
                "--format=csv")
            .exiting(0);
    assertFalse(levels.column("verdict").contains("missed"), levels.out());
    assertTrue(levels.sum("can_order") > levels.sum("must_order"), levels.out());
    assertEquals(1 + 2 * 52, Files.readAllLines(folder.resolve("plan.csv")).size());
  }

  @Test
  void eachBrokenPlugInIsNamedWithItsReasonAndTheRestWork() throws IOException {
    Map<String, String> reasons = new TreeMap<>();
    for (Mistake mistake : MISTAKES) {
      String id = "wrong" + reasons.size();
      reasons.put(
          drop(example.named(id).replacing(mistake.text(), mistake.other()), id), mistake.reason());
    }
    reasons.put(drop(example.named("direct"), "taken"), "an id that Canorder already uses");
    reasons.put(
        drop(example.named("twin").replacing("\"twin\"", "\"silver\""), "twin"),
        "that the plug-in org.example.silver already uses");
    reasons.put(
        drop(example.replacing("Version: 1.0.0", "Version: 0.9.0"), "older"), "a second copy");
    reasons.put(
        drop(
            example.replacing("org.example.silver;singleton", "org.canorder.core;singleton"),
            "ours"),
        "a part of Canorder");
    reasons.put(
        drop(example.named("throws").constructing("throw new Error(\"No licence\");"), "throws"),
        "No licence");
    reasons.put(
        drop(example.named("hangs").constructing("Thread.sleep(Long.MAX_VALUE);"), "hangs"),
        "not ready within");
    reasons.put(forNewerJava(drop(example.named("newer"), "newer")), "compiled for a newer Java");
    reasons.put(write("plugins/page.jar", "<html>Not found</html>"), "not a jar");
    drop(example, "silver");

    Outcome outcome = canorder.run("strategies", "--format=json");
    List<String> warnings = outcome.err().lines().toList();
    assertEquals(reasons.size(), warnings.size(), outcome.err());
    reasons.forEach(
        (jar, reason) ->
            assertTrue(
                warnings.stream()
                    .anyMatch(
                        line ->
                            line.contains(" " + Path.of(jar).getFileName())
                                && line.contains(reason)),
                jar + " should say " + reason + ":\n" + outcome.err()));
    assertEquals(
        List.of(
            "direct",
            "grid",
            "group-trigger",
            "independent",
            "periodic",
            "schaack-silver",
            "silver"),
        ids(outcome.json(), "strategies"));
  }

  @Test
  void aRefusedJarLeavesTheInstalledVersionAndAGoodOneReplacesIt() throws IOException {
    drop(example, "by-hand");
    OutsideJar next = example.replacing("Version: 1.0.0", "Version: 2.0.0");
    canorder
        .run("plugins", "install", build(next.replacing("id=\"silver\"", "id=\"grid\""), "bad.jar"))
        .refusing("bad.jar was not installed", "'grid' has an id that Canorder already uses");
    assertEquals(
        List.of("1.0.0"), canorder.run("plugins", "list", "--format=csv").column("version"));
    canorder
        .run(
            "plugins", "install", build(next.replacing("id=\"silver\"", "id=\"gold\""), "next.jar"))
        .exiting(0)
        .saying("2.0.0 in place of 1.0.0", "That removed the strategy silver");
    assertEquals(
        List.of("2.0.0"), canorder.run("plugins", "list", "--format=csv").column("version"));
  }

  @Test
  void aPlugInThatEndsTheProgramCanStillBeRemoved() throws IOException {
    drop(example.constructing("Runtime.getRuntime().halt(7);"), "fatal");
    canorder
        .run("plugins", "remove", "direct")
        .refusing("no plug-in 'direct'", "org.example.silver");
    canorder.run("plugins", "remove", "fatal.jar").exiting(0);
    assertEquals(
        List.of(), ids(canorder.run("plugins", "list", "--format=json").json(), "plugins"));
  }

  @Test
  void aFolderIsBuiltWithItsLibraryAndAFaultOfItsCodeIsPlaced() throws IOException {
    String lines =
        """
     cp -R "$EXAMPLE" mine
     mkdir mine/lib
     echo 'package lib; public class Solver { public static int part() { return (new int[0])[3]; } }' >Solver.java
     javac -d lib-classes Solver.java && jar -cf mine/lib/solver.jar -C lib-classes .
     source=mine/src/org/example/silver/SilverStrategy.java
     sed 's/double rate = /double rate = lib.Solver.part() + /' "$EXAMPLE/${source#mine/}" >$source
     printf %s "$(cat "$EXAMPLE/META-INF/MANIFEST.MF")" >mine/META-INF/MANIFEST.MF
     "$0" plugins build mine
     "$0" plugins install mine.jar
     """;
    canorder.with("EXAMPLE", Shell.example("silver-strategy")).runLines(lines).exiting(0);
    canorder
        .run("optimize", SUMERBANK, "--strategy=silver")
        .exiting(1)
        .saying("Index 3 out of bounds", "at Solver.java:1");
    write("mine/src/Wrong.java", "class Wrong {");
    canorder.run("plugins", "build", "mine").refusing("Wrong.java:1", "mine does not compile");
  }

  @Test
  void aBuildNamesAStrategyThatIsNotDeclaredAndRefusesBrokenDeclarations() throws IOException {
    String lines =
        """
        cp -R "$EXAMPLE" mine
        "$0" plugins build mine 2>untouched.txt
        cd mine/src/org/example/silver
        sed s/SilverStrategy/GoldStrategy/ SilverStrategy.java >GoldStrategy.java
        """;
    canorder.with("EXAMPLE", Shell.example("silver-strategy")).runLines(lines).exiting(0);
    assertFalse(Files.readString(folder.resolve("untouched.txt")).contains("Warning"));
    canorder
        .run("plugins", "build", "mine")
        .exiting(0)
        .saying("org.example.silver.GoldStrategy will not be offered", "Built");
    write("mine/plugin.xml", "<plugin>");
    canorder.run("plugins", "build", "mine").refusing("its plugin.xml is wrong at line 1");
  }

  @Test
  void aPlugInMayUseCommonsMath() throws IOException {
    drop(
        example
            .replacing(
                "Require-Bundle",
                "Import-Package: org.apache.commons.math3.special\nRequire-Bundle")
            .constructing(
                "System.out.println(\"gamma \" + Math.round(org.apache.commons.math3.special.Gamma.gamma(5)));"),
        "math");
    Outcome list = canorder.run("plugins", "list").exiting(0).printing("works").saying("gamma 24");
    assertFalse(list.out().contains("gamma"), list.out());
  }

  private String build(OutsideJar sources, String name) throws IOException {
    sources.build(folder.resolve(name), classpath, folder);
    return name;
  }

  /** Puts a jar into the plug-in folder untried, as a user can. */
  private String drop(OutsideJar sources, String name) throws IOException {
    return build(sources, "plugins/" + name + ".jar");
  }

  private String forNewerJava(String jar) throws IOException {
    try (FileSystem content = FileSystems.newFileSystem(folder.resolve(jar))) {
      Path type = content.getPath("org/example/silver/SilverStrategy.class");
      byte[] bytes = Files.readAllBytes(type);
      // The low byte of the class file's major version.
      bytes[7] = Byte.MAX_VALUE;
      Files.write(type, bytes);
    }
    return jar;
  }

  private static List<String> ids(JsonObject output, String list) {
    return output.getAsJsonArray(list).asList().stream()
        .map(JsonElement::getAsJsonObject)
        .map(entry -> entry.get("id").getAsString())
        .toList();
  }
}
