package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Candidate;
import org.canorder.core.result.Proposal;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunOptions;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.optimizer.run.Runner;
import org.canorder.optimizer.search.IndependentOptimum;
import org.junit.jupiter.api.Test;

class ManyGroupsTest {
  private final List<Group> groups =
      IntStream.range(0, 20)
          .mapToObj(
              seed -> new Group("G" + seed, 100, new RandomProblems(seed).group(2, 20).items()))
          .toList();
  private final AtomicInteger solved = new AtomicInteger();
  private final RunRequest request =
      RunRequest.of(
          Runs.installed(
              (group, context) -> {
                solved.incrementAndGet();
                return Proposal.of(Candidate.of(IndependentOptimum.of(context.simulator())));
              }));

  @Test
  void groupsAcrossTheCoresGiveWhatOneThreadDoes() throws InputException {
    assertEquals(run(1, RunMonitor.NONE).groups(), run(3, RunMonitor.NONE).groups());
  }

  @Test
  void aStoppedRunGoesOnFromItsFinishedGroups() throws InputException {
    List<GroupRun.Solved> finished = Collections.synchronizedList(new ArrayList<>());
    Run stopped =
        run(
            2,
            new RunMonitor() {
              @Override
              public boolean isCancelled() {
                return finished.size() >= 5;
              }

              @Override
              public void finished(GroupRun.Solved group) {
                finished.add(group);
              }
            });
    assertFalse(stopped.failed().isEmpty());
    solved.set(0);
    Run resumed = new Runner(Runs.QUICK, RunMonitor.NONE).resume(groups, request, finished);
    assertEquals(groups.size() - finished.size(), solved.get());
    assertEquals(run(2, RunMonitor.NONE).groups(), resumed.groups());
  }

  @Test
  void startingFromAnEarlierRunSolvesOnlyTheChangedGroups() throws InputException {
    var again =
        new RunRequest(request.strategy(), Map.of(), false, Optional.of(run(2, RunMonitor.NONE)));
    List<Group> changed = new ArrayList<>(groups);
    changed.set(3, new Group("G3", 150, groups.get(3).items()));
    solved.set(0);
    Run run = new Runner(Runs.QUICK, RunMonitor.NONE).optimize(changed, again);
    assertEquals(1, solved.get());
    assertEquals(changed, run.solved().stream().map(GroupRun::group).toList());
  }

  @Test
  void nothingIsTakenOverFromAShorterCheckOrAnotherVersion() throws InputException {
    Run full = run(2, RunMonitor.NONE);
    Run brief =
        new Runner(
                new RunOptions(RunOptions.DEFAULT_SEED, 2, Effort.QUICK, OptionalInt.of(2)),
                RunMonitor.NONE)
            .optimize(groups, request);
    for (RunRequest again :
        List.of(
            new RunRequest(request.strategy(), Map.of(), false, Optional.of(brief)),
            new RunRequest(request.strategy(), Map.of(), false, Optional.of(full), false))) {
      solved.set(0);
      Run run = new Runner(Runs.QUICK, RunMonitor.NONE).optimize(groups, again);
      assertEquals(groups.size(), solved.get());
      assertEquals(full.solved().get(0).check().years(), run.solved().get(0).check().years());
    }
  }

  private Run run(int threads, RunMonitor monitor) throws InputException {
    return new Runner(
            new RunOptions(RunOptions.DEFAULT_SEED, threads, Effort.QUICK, OptionalInt.empty()),
            monitor)
        .optimize(groups, request);
  }
}
