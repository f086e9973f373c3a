package org.canorder.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.canorder.core.SizeDistribution;
import org.canorder.model.xml.ValueText;

/** The names that analysts read and write for size distributions. */
public final class Distributions {
  private Distributions() {}

  /** The name of one, such as {@code negative-binomial}. */
  public static String name(SizeDistribution distribution) {
    return ValueText.of(distribution);
  }

  /** All names. */
  public static List<String> names() {
    return Arrays.stream(SizeDistribution.values()).map(Distributions::name).toList();
  }

  /** The distribution of this name, in any case, with a space or underscore for the hyphen. */
  public static Optional<SizeDistribution> parse(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_-]+", "-");
    return Arrays.stream(SizeDistribution.values())
        .filter(distribution -> name(distribution).equals(name))
        .findFirst();
  }
}
