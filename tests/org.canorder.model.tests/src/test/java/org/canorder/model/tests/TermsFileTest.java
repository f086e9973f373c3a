package org.canorder.model.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Estimate;
import org.canorder.core.run.Achieved;
import org.canorder.core.run.GroupRun;
import org.canorder.model.runfiles.RunFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What format 2 holds of cycle service, caps, free freight, warning points and a policy's reviews.
 * {@code optimize} wrote the file for a made-up nursery, and the last two were added to it, with
 * other reviews in each place.
 */
class TermsFileTest {
  private static final Path RUN =
      Path.of(
          System.getProperty("canorder.root"),
          "tests/org.canorder.model.tests/src/test/resources/format-2/nursery.run");

  @Test
  void theInputsHoldTheTerms() throws InputException {
    Group group = solved().group();
    assertEquals(600, group.terms().freeOrderValue());
    assertEquals(60, group.item(0).terms().maxPosition());
    assertEquals(ServiceGoal.ofCycleServiceLevel(0.9), group.item(1).goal());
  }

  @Test
  void everyPolicyHasItsOwnReviewsAndWarningPoints() throws InputException {
    GroupRun.Solved run = solved();
    List<Policy> policies =
        List.of(
            run.policy(),
            run.baseline().orElseThrow().policy(),
            run.proposal().best().policy(),
            run.iterations().get(0).candidate().policy(),
            run.plan().at(LocalDate.of(2024, 7, 8)),
            run.plan().at(LocalDate.of(2024, 7, 22)));
    assertEquals(
        List.of(7L, 14L, 21L, 28L, 7L, 0L),
        policies.stream().map(policy -> Math.round(policy.reviewInterval() * 365)).toList());
    assertEquals(
        List.of(60.0, 52.0, 33.0, 33.0, 60.0, 61.0),
        policies.stream().map(policy -> policy.get(1).warningPoint()).toList());
    assertEquals(
        List.of(),
        policies.stream().map(policy -> policy.get(0)).filter(Levels::hasWarningPoint).toList());
  }

  @Test
  void onlyTheItemWithThatTargetHasACycleServiceLevel() throws InputException {
    GroupRun.Solved run = solved();
    assertEquals(
        List.of(Optional.empty(), Optional.of(0.9915966386554622)),
        run.check().items().stream()
            .map(item -> item.cycleServiceLevel().map(Estimate::mean))
            .toList());
    assertEquals(
        List.of(OptionalDouble.empty(), OptionalDouble.of(1)),
        run.planned().orElseThrow().heldOut().orElseThrow().items().stream()
            .map(Achieved.Service::cycleServiceLevel)
            .toList());
  }

  @Test
  void theFileIsSavedAgainToTheByte() throws IOException, InputException {
    assertArrayEquals(Files.readAllBytes(RUN), RunFiles.toBytes(RunFiles.load(RUN)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          52 52 99 60 | 52 52 99 100 | s ≤ w ≤ S
          52 52 99 60 | 52 52 99 60 1 | or four with a warning point
          warningPoint="60 60 | warningPoint="60 | lacks levels for a step
          warningPoint="60 60 | warningPoint="6 60 | between s and S
          reviewYears="0.038 | reviewYears="-0.038 | years between reviews
          0 0" yearly | 0" yearly | not one a step
          NaN 1 | NaN | not one an item
          NaN 1 | NaN 2 | No replay gives
          """)
  void aDamagedFileIsRefused(String sound, String damaged, String words) throws IOException {
    byte[] content = Samples.utf8(Files.readString(RUN).replace(sound, damaged));
    Samples.assertRefused(words, () -> Samples.loadRun(content));
  }

  private static GroupRun.Solved solved() throws InputException {
    return RunFiles.load(RUN).run().solved().get(0);
  }
}
