package org.canorder.model.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.canorder.core.input.InputException;
import org.canorder.model.Problems;
import org.canorder.model.RunFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MutationTest {
  private static final int TRIALS = 1500;

  /** Whole attributes, values, lines and single bytes, so that damage gets past the XML parser. */
  private static final List<Pattern> PARTS =
      List.of(
          Pattern.compile(" \\w+=\"[^\"]*\""),
          Pattern.compile("(?<==)\"[^\"]*\""),
          Pattern.compile(".*\n"),
          Pattern.compile("."));

  @ParameterizedTest
  @ValueSource(strings = {"shop.inventory", "shop.run"})
  void aDamagedFileGivesAResultOrAPlainMessage(String name) throws IOException {
    String bytes = new String(Samples.utf8(Samples.fixture(name)), StandardCharsets.ISO_8859_1);
    SplittableRandom random = new SplittableRandom(1);
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      byte[] content = mutate(bytes, random).getBytes(StandardCharsets.ISO_8859_1);
      try {
        if (name.endsWith(".run")) {
          RunFiles.toBytes(Samples.loadRun(content));
        } else {
          Problems.of(Samples.loadModel(content), name);
        }
      } catch (InputException e) {
        refused++;
        assertTrue(e.getMessage().startsWith(name), e.getMessage());
        assertFalse(e.getMessage().matches("(?s).*(Exception|null|org\\.).*"), e.getMessage());
      }
    }
    assertTrue(refused > 0 && refused < TRIALS, "Refused: " + refused);
  }

  private static String mutate(String text, SplittableRandom random) {
    List<MatchResult> parts =
        PARTS.get(random.nextInt(PARTS.size())).matcher(text).results().toList();
    MatchResult victim = parts.get(random.nextInt(parts.size()));
    String other = parts.get(random.nextInt(parts.size())).group();
    String replacement =
        switch (random.nextInt(4)) {
          case 0 -> "";
          case 1 -> victim.group() + other;
          case 2 -> other;
          default -> Character.toString(random.nextInt(256));
        };
    return text.substring(0, victim.start()) + replacement + text.substring(victim.end());
  }
}
