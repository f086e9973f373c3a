package org.canorder.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.canorder.core.Effort;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Iteration;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Method;
import org.canorder.core.run.Run;
import org.canorder.model.EngineGroups;
import org.canorder.model.runfiles.Abridgement;
import org.canorder.model.runfiles.RunFiles;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.model.values.ModelLimits;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunFilesTest {
  private static final String SHOP = "shop.run";

  @Test
  void onlyAVeryLargeRunLosesIterationsAndItKeepsTheLast() throws InputException {
    GroupRun.Solved one = new RandomInputs(1).solved(EngineGroups.of(Samples.model(""), "").get(0));
    Iteration step = new Iteration("Step", one.proposal().best());
    for (int beyond : new int[] {0, 7}) {
      var group =
          new GroupRun.Solved(
              one.group(),
              one.policy(),
              one.check(),
              one.proposal(),
              Collections.nCopies(ModelLimits.ITERATION_ROWS + beyond, step),
              one.baseline());
      Run run = new Run(Method.GIVEN, 1, Effort.QUICK, false, Duration.ZERO, List.of(group));
      List<Iteration> kept = Abridgement.of(run).solved().get(0).iterations();
      assertEquals(ModelLimits.ITERATION_ROWS, kept.size());
      assertEquals(
          beyond == 0 ? "Step" : "Step (after 7 more, not kept)",
          kept.get(kept.size() - 1).phase());
    }
  }

  @Test
  void anyRunComesBackToTheBit(@TempDir Path folder) throws IOException, InputException {
    for (int seed = 0; seed < 200; seed++) {
      StoredRun saved = new RandomInputs(seed).run();
      StoredRun loaded = Samples.loadRun(RunFiles.toBytes(saved));
      assertEquals(saved.run(), loaded.run(), "seed " + seed);
      assertEquals(saved.productVersion(), loaded.productVersion());
      assertEquals(saved.modelFileName(), loaded.modelFileName());
      assertTrue(EcoreUtil.equals(saved.inputs(), loaded.inputs()), "seed " + seed);
    }
    StoredRun saved = new RandomInputs(0).run();
    RunFiles.save(saved, folder.resolve(SHOP));
    assertEquals(saved.run(), RunFiles.load(folder.resolve(SHOP)).run());
  }

  @Test
  void aRunIsNotSavedWithOtherInputsThanItHad() throws IOException, InputException {
    StoredRun stored = Samples.loadRun(Samples.utf8(Samples.fixture(SHOP)));
    stored.inputs().getGroups().get(0).setOrderCost(1.0);
    Samples.assertRefused("made from other inputs", () -> RunFiles.toBytes(stored));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          seed="7" | `` | lacks 'seed'
          seed="7" | seed="7.5" | Write a whole number
          calibrated="true" | calibrated="yes" | Write one of: true, false
          elapsed="PT1.5S" | elapsed="soon" | Write a duration
          80 120 260 | 80 300 260 | s ≤ c ≤ S
          450 440 460 | 450 440 | three numbers
          <figureSets> | <baseline cost="1 1 1" saving="1 1 1"/><figureSets> | a second <baseline>
          name="A" levels="80 | name="B" levels="80 | not for the items of its inputs
          name="South" failure | name="North" failure | repeated, or not among the inputs
          failure="Too slow." | `` | either a solution or a failure
          figures="0.5" | figures="0.5 2" | do not match their headings
          figures="0.5" | figureSet="2" figures="0.5" | figure set is missing
          values="0 0.5" | values="0" | one cost for each value
          years="1000" | years="1" | No check has 1 years
          years="1000" | years="2147483647" | No check has 2147483647 years
          452 442 462 | -Infinity 442 462 | No simulation gives -Infinity as cost
          2.2 2.1 2.3 | 2.2 NaN 2.3 | No simulation gives NaN as
          79 79 270 | -1e308 79 270 | A level is beyond the limit
          450 440 460 | 4.9e-324 440 460 | as total
          PT1.5S | PT2562047788015215H | that a run can take
          445 455 | 445 1e308 | as replicationCosts
          demand="400" | `` | item 'A', demand: The demand is missing
          <inputs | <settings name="rounds" value="1"/><inputs | 'rounds' is there twice
          """)
  void anIncompleteOrInconsistentRunIsRefused(String old, String damage, String cause)
      throws IOException {
    byte[] content = Samples.utf8(Samples.fixture(SHOP).replace(old, damage));
    Samples.assertRefused(cause, () -> Samples.loadRun(content));
  }
}
