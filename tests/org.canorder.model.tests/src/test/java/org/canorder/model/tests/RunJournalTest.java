package org.canorder.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.canorder.core.Effort;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Method;
import org.canorder.core.run.Run;
import org.canorder.model.EngineGroups;
import org.canorder.model.inventory.Model;
import org.canorder.model.runfiles.RunJournal;
import org.canorder.model.runfiles.RunKey;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunJournalTest {
  private static final RunKey KEY = key(Method.GIVEN, 1, Effort.QUICK, "1.0");

  @TempDir Path folder;
  private final Model model = Samples.model("");
  private List<Group> groups;
  private List<GroupRun.Solved> results;

  @BeforeEach
  void solve() throws InputException {
    Samples.addItem(Samples.addGroup(model, "../South"), "B");
    Samples.addItem(Samples.addGroup(model, "north"), "C");
    groups = EngineGroups.of(model, "");
    results = groups.stream().map(new RandomInputs(1)::solved).toList();
  }

  @Test
  void keptGroupsComeBackUntilTheJournalIsDiscarded() throws IOException {
    RunJournal journal = keepAll();
    assertEquals(results, open(KEY, groups).finished());
    journal.discard();
    assertEquals(List.of(), List.of(folder.toFile().list()));
  }

  @Test
  void aRunThatDiffersInAnyWayFindsNothing() throws IOException {
    keepAll();
    for (RunKey other :
        List.of(
            key(
                new Method("given", "Given levels", "", Map.of("a", "b"), false, false),
                1,
                Effort.QUICK,
                "1.0"),
            key(Method.GIVEN, 2, Effort.QUICK, "1.0"),
            key(Method.GIVEN, 1, Effort.THOROUGH, "1.0"),
            key(Method.GIVEN, 1, Effort.QUICK, "1.1"),
            new RunKey(Method.GIVEN, 1, Effort.QUICK, OptionalInt.of(99), Optional.empty(), "1.0"),
            new RunKey(
                Method.GIVEN,
                1,
                Effort.QUICK,
                OptionalInt.empty(),
                Optional.empty(),
                "1.0",
                Optional.of(LocalDate.of(2025, 1, 6)),
                List.of()),
            new RunKey(
                Method.GIVEN,
                1,
                Effort.QUICK,
                OptionalInt.empty(),
                Optional.empty(),
                "1.0",
                Optional.empty(),
                List.of("theta")),
            new RunKey(
                Method.GIVEN,
                1,
                Effort.QUICK,
                OptionalInt.empty(),
                Optional.of(
                    new Run(
                        Method.GIVEN, 1, Effort.QUICK, false, Duration.ZERO, List.copyOf(results))),
                "1.0"))) {
      assertEquals(List.of(), open(other, groups).finished());
    }
  }

  @Test
  void aChangedGroupIsNotTakenOver() throws IOException, InputException {
    keepAll();
    model.getGroups().get(0).setReviewDays(7.0);
    assertEquals(results.subList(1, 3), open(KEY, EngineGroups.of(model, "")).finished());
  }

  @Test
  void aDamagedFileLosesOnlyItsGroup() throws IOException {
    Files.writeString(keepAll().folder().toFile().listFiles()[0].toPath(), "<?xml");
    assertEquals(2, open(KEY, groups).finished().size());
  }

  @Test
  void aRunOfSomeGroupsLeavesWhatIsKeptOfTheOthers() throws IOException {
    keepAll();
    open(KEY, groups.subList(0, 2)).discard();
    assertEquals(results.subList(2, 3), open(KEY, groups).finished());
  }

  @Test
  void aRunGoesOnKeepingAfterItsTwinHasFinished() throws IOException {
    RunJournal journal = keepAll();
    open(KEY, groups).discard();
    journal.keep(results.get(0));
    assertEquals(results.subList(0, 1), journal.finished());
  }

  @Test
  void anotherRunsJournalStaysUntilItIsOld() throws IOException {
    RunJournal journal = keepAll();
    RunJournal other = open(key(Method.GIVEN, 2, Effort.QUICK, "1.0"), groups);
    other.discard();
    assertEquals(results, journal.finished());
    Files.setLastModifiedTime(journal.folder(), FileTime.fromMillis(1000));
    other.discard();
    assertFalse(Files.exists(journal.folder()));
  }

  @Test
  void aSingleGroupIsNotWritten() throws IOException {
    open(KEY, groups.subList(0, 1)).keep(results.get(0));
    assertEquals(List.of(), List.of(folder.toFile().list()));
  }

  private RunJournal keepAll() throws IOException {
    RunJournal journal = open(KEY, groups);
    for (GroupRun.Solved result : results) {
      journal.keep(result);
    }
    return journal;
  }

  private RunJournal open(RunKey key, List<Group> run) {
    return RunJournal.beside(folder.resolve("a.run"), key, model, run);
  }

  private static RunKey key(Method method, long seed, Effort effort, String version) {
    return new RunKey(method, seed, effort, OptionalInt.empty(), Optional.empty(), version);
  }
}
