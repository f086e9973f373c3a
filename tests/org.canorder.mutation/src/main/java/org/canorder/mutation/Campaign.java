package org.canorder.mutation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Runs many cases, prints each fault and a count, and exits with 1 if there was a fault. */
public final class Campaign {
  private static final int USUAL_CASES = 10_000;

  private Campaign() {}

  /** Takes the number of cases and the seed, which is the number of the first case. */
  public static void main(String[] args) throws IOException, InterruptedException {
    int cases = args.length > 0 ? Integer.parseInt(args[0]) : USUAL_CASES;
    long seed = args.length > 1 ? Long.parseLong(args[1]) : System.currentTimeMillis();
    Path folder = Files.createTempDirectory(Path.of("").toAbsolutePath(), "mutation");
    print("%,d cases from seed %d, in %s", cases, seed, folder);
    List<Trials.Outcome> outcomes = new ArrayList<>();
    try (Product product = new Product(folder, Product.PATIENCE)) {
      Trials trials = new Trials(folder, product);
      for (int index = 0; index < cases; index++) {
        Trials.Outcome outcome = trials.run(seed + index);
        outcome.fault().ifPresent(fault -> print("%s", fault));
        outcomes.add(outcome);
      }
    }
    outcomes.stream()
        .collect(
            Collectors.groupingBy(
                outcome -> outcome.sample().extension(), TreeMap::new, Collectors.toList()))
        .forEach(Campaign::count);
    System.exit(count("all", outcomes) == 0 ? 0 : 1);
  }

  /** Prints a line, and gives its number of faults. */
  private static long count(String kind, List<Trials.Outcome> outcomes) {
    long faults = outcomes.stream().filter(outcome -> outcome.fault().isPresent()).count();
    long accepted = outcomes.stream().filter(Trials.Outcome::accepted).count();
    print("%-9s %,6d cases, %,6d accepted, %,d faults", kind, outcomes.size(), accepted, faults);
    return faults;
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
