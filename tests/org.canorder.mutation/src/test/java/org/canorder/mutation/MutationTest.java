package org.canorder.mutation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MutationTest {
  private static final int CASES = 200;

  /** The cases from here on hold no model near the limits, which would take most of a minute. */
  private static final int SEED = 9_251_821;

  @TempDir Path folder;

  @Test
  void damagedFilesGiveResultsOrClearRefusals() throws IOException, InterruptedException {
    List<Trials.Outcome> outcomes = new ArrayList<>();
    // So few cases do not repay the optimising compiler.
    try (Product product = new Product(folder, Product.PATIENCE, "-XX:TieredStopAtLevel=1")) {
      Trials trials = new Trials(folder, product);
      for (int number = 0; number < CASES; number++) {
        outcomes.add(trials.run(SEED + number));
      }
    }
    assertEquals(
        List.of(), outcomes.stream().flatMap(outcome -> outcome.fault().stream()).toList());
    // Damage that is always refused would try nothing but the readers.
    assertEquals(
        Set.of("csv", "inventory", "run", "xlsx"),
        outcomes.stream()
            .filter(Trials.Outcome::accepted)
            .map(outcome -> outcome.sample().extension())
            .collect(Collectors.toSet()));
    assertTrue(outcomes.stream().filter(Trials.Outcome::accepted).count() < CASES / 2);
  }

  @Test
  void aCommandThatOutlastsTheWatchdogIsAFault() throws IOException, InterruptedException {
    Files.copy(
        Path.of(System.getProperty("canorder.root"), "examples/sumerbank.csv"),
        folder.resolve("model.csv"));
    try (Product product = new Product(folder, Duration.ZERO)) {
      assertEquals(
          Optional.of("it did not end"),
          product.run("optimize model.csv --years 100000000").fault(List.of(), ""));
    }
  }

  @Test
  void anExhaustedHeapIsAFault() throws IOException, InterruptedException {
    try (Product product = new Product(folder, Product.PATIENCE, "-Xmx4m")) {
      Answer answer = product.run("strategies");
      assertEquals(Optional.of("Java ended"), answer.fault(List.of(), ""));
      assertTrue(answer.text().contains("OutOfMemoryError"), answer.text());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0 | Cost: 12.5 |
      2 | Error: case.csv, row 2: the cell is empty. |
      1 | Error: case.csv has no levels. | the exit code is 1
      1 | Error: The strategy 'Independent' cannot be used on group North. |
      1 | Error: The strategy 'Direct' failed on group North. | the exit code is 1
      2 | Error: The cell is empty. | the refusal names no file
      2 | Error: case.csv: java.lang.NumberFormatException | it speaks of Java
      0 | Warning: null | it speaks of Java
      0 | Cost: NaN | a result is no number
      """)
  void onlyAResultOrAClearRefusalPasses(int code, String text, String fault) {
    assertEquals(Optional.ofNullable(fault), new Answer(code, text).fault(List.of("case.csv"), ""));
  }
}
