package org.canorder.mutation;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tries cases. A case is a number, from which the sample, its damage and the commands follow. */
final class Trials {
  private static final int LONGEST_QUOTE = 1500;

  private final Path folder;
  private final Product product;
  private final List<Sample> samples;

  /**
   * What became of a case.
   *
   * @param accepted whether the first command gave a result
   * @param fault of the first command that gave neither a result nor a clear refusal
   */
  record Outcome(Sample sample, boolean accepted, Optional<String> fault) {}

  /** Makes the samples in the product's empty folder, and sees that it accepts each undamaged. */
  Trials(Path folder, Product product) throws IOException, InterruptedException {
    this.folder = folder;
    this.product = product;
    samples = Sample.all(folder, product);
    for (Sample sample : samples) {
      product.require(sample.use().commands(write(sample, sample.content()), new Dice(0)).get(0));
    }
  }

  /** Leaves the damaged file in the folder, as {@code case} with the sample's extension. */
  Outcome run(long number) throws IOException, InterruptedException {
    Dice dice = new Dice(number);
    Sample sample = samples.get(Math.floorMod(number, samples.size()));
    String file = write(sample, sample.damaged(dice));
    boolean accepted = false;
    for (String command : sample.use().commands(file, dice)) {
      Answer answer = product.run(command);
      Optional<String> fault = answer.fault(inputs(command), dice.notes());
      if (fault.isPresent() || answer.code() == Answer.REFUSED) {
        return new Outcome(
            sample,
            accepted,
            fault.map(
                what ->
                    "Case "
                        + number
                        + ": "
                        + what
                        + ".\n  "
                        + sample.name()
                        + ": "
                        + dice.notes()
                        + "\n  canorder "
                        + command
                        + "\n"
                        + quote(answer)));
      }
      accepted = true;
    }
    return new Outcome(sample, true, Optional.empty());
  }

  private String write(Sample sample, String content) throws IOException {
    // Or fit would update it.
    Files.deleteIfExists(folder.resolve(Use.FITTED));
    String file = "case." + sample.extension();
    Files.writeString(folder.resolve(file), content, StandardCharsets.ISO_8859_1);
    return file;
  }

  private List<String> inputs(String command) {
    return Stream.of(command.split(" "))
        .filter(word -> !Use.OWN_RUN.equals(word) && Files.exists(folder.resolve(word)))
        .toList();
  }

  private static String quote(Answer answer) {
    String text = answer.text();
    return text.substring(0, Math.min(text.length(), LONGEST_QUOTE)).strip().indent(4);
  }
}
