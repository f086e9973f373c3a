package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Saving runs, using them again, and comparing them. */
class RunsTest extends ProductTestCase {
  @Test
  void aSavedRunAndItsCsvAreBothPoliciesThatGiveTheSameCheck() throws IOException {
    Outcome first =
        canorder.run(
            "optimize", SUMERBANK, "--effort=quick", "--years=500", "--format=csv", "--out=a.run");
    for (String policy : List.of("a.run", write("a.csv", first.out()))) {
      Outcome again =
          canorder.run("simulate", SUMERBANK, "--policy", policy, "--years=500", "--format=csv");
      assertEquals(first.column("cost"), again.column("cost"));
    }
  }

  @Test
  void aModelSurvivesConversionThroughEveryFormat() throws IOException {
    canorder.run("convert", Shell.example("sumerbank.csv"), "a.xlsx").exiting(0);
    canorder.run("convert", "a.xlsx", "a.inventory").exiting(0);
    canorder.run("convert", "a.inventory", "a.csv").exiting(0);
    assertEquals(
        canorder.run("validate", SUMERBANK, "--format=csv"),
        canorder.run("validate", "a.csv", "--format=csv"));
  }

  @Test
  void aCheaperRunThatMissesTargetsRanksLast() throws IOException {
    simulate(twoGroups(), "A,0,0,150\nB,0,0,110\n", "cheap.run");
    simulate(twoGroups(), "A,60,60,210\nB,50,50,160\n", "safe.run");
    canorder
        .run("compare", "cheap.run", "safe.run")
        .exiting(0)
        .printing("1 safe.run", "cheap.run is cheaper than safe.run, but misses 2 targets");
  }

  @Test
  void compareTellsNoiseAndDifferentProblemsFromRealDifferences() throws IOException {
    String levels = "A,60,60,210\nB,50,50,160\n";
    simulate(twoGroups(), levels, "a.run");
    simulate(
        write("more.csv", Files.readString(folder.resolve("two.csv")).replace("A,400", "A,450")),
        levels,
        "b.run");
    canorder
        .run("compare", "a.run", "a.run", "b.run")
        .exiting(0)
        .printing("within noise", "different problem", "demand of A is 450 instead of 400");
  }

  @Test
  void aFailedGroupIsAnErrorButTheOthersArePrinted() throws IOException {
    Outcome run = canorder.run("optimize", twoGroups(), "--strategy=independent", "--years=100");
    run.exiting(1)
        .printing("North: 2 items", "for 1 of 2 groups", "No levels for South")
        .saying("costs nothing to order");
  }

  @Test
  void anInterruptedRunIsStillPrintedAndSaved() throws IOException {
    interrupted().printing("stopped early", "ESK.722").saying("Saved a.run");
    canorder.run("simulate", SUMERBANK, "--policy=a.run", "--years=100").exiting(0);
  }

  @Test
  void anInterruptedRunReplacesNoCompleteOne() throws IOException {
    canorder
        .run(
            "optimize",
            SUMERBANK,
            "--strategy=independent",
            "--effort=quick",
            "--years=100",
            "--out=a.run")
        .exiting(0);
    String complete = Files.readString(folder.resolve("a.run"));
    interrupted().saying("Saved a.stopped.run, and left a.run as it was");
    assertEquals(complete, Files.readString(folder.resolve("a.run")));
    assertTrue(Files.readString(folder.resolve("a.stopped.run")).contains("stoppedEarly=\"true\""));
  }

  private Outcome interrupted() throws IOException {
    Process process =
        canorder
            .withJavaOptions("-Dcanorder.terminal=true")
            .start("optimize", SUMERBANK, "--effort=quick", "--years=100000000", "--out=a.run");
    assertEquals(
        '\r', process.getErrorStream().read(), "The progress bar shows that it is under way");
    process.toHandle().destroy();
    return Shell.finish(process).exiting(1);
  }

  private void simulate(String model, String levels, String out) throws IOException {
    String policy = write("levels.csv", "item,must_order,can_order,order_up_to\n" + levels);
    canorder
        .run("simulate", model, "--group=North", "--policy", policy, "--years=500", "--out", out)
        .exiting(0);
  }
}
