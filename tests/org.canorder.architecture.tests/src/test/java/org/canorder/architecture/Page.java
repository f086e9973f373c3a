package org.canorder.architecture;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What the architecture page lays down. All names are given in full.
 *
 * @param rows the bundles in each row of its table; a name may end in a star
 * @param api the packages that it lists as API
 */
record Page(List<List<String>> rows, List<String> api) {
  private static final Pattern NAME = Pattern.compile("`([^`]+)`");

  static Page of(String markdown) {
    return new Page(
        firstCells(markdown, "| Bundle |"),
        firstCells(markdown, "| Package |").stream().flatMap(List::stream).toList());
  }

  /** The row that names a bundle, or else the one whose star covers it. */
  OptionalInt row(String bundle) {
    return IntStream.concat(
            IntStream.range(0, rows.size()).filter(row -> rows.get(row).contains(bundle)),
            IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).stream().anyMatch(name -> covers(name, bundle))))
        .findFirst();
  }

  /** Whether both bundles are in the table, and the first is in a higher row. */
  boolean isAbove(String bundle, String other) {
    return row(bundle).orElse(rows.size()) < row(other).orElse(-1);
  }

  static boolean covers(String name, String bundle) {
    return name.endsWith("*") ? bundle.startsWith(name.replace("*", "")) : name.equals(bundle);
  }

  private static List<List<String>> firstCells(String markdown, String header) {
    return markdown
        .lines()
        .dropWhile(line -> !line.startsWith(header))
        .takeWhile(line -> line.startsWith("|"))
        .skip(2)
        .map(
            line ->
                NAME.matcher(line.split("\\|")[1])
                    .results()
                    .map(name -> Repository.PREFIX + name.group(1))
                    .toList())
        .toList();
  }
}
