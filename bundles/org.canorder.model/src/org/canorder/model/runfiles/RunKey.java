package org.canorder.model.runfiles;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.canorder.core.Effort;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Method;
import org.canorder.core.run.Run;

/**
 * All that a group's result depends on, besides the group itself.
 *
 * @param method the strategy and its settings
 * @param seed of all random streams
 * @param effort the work that is allowed
 * @param checkYears the length of the check, if it does not follow from the effort
 * @param from the earlier run that the searches start from
 * @param productVersion of the Canorder that makes the run
 * @param date on which plans start, if one was chosen
 * @param outsideMethods the id and the plug-in of each forecasting method from outside
 */
public record RunKey(
    Method method,
    long seed,
    Effort effort,
    OptionalInt checkYears,
    Optional<Run> from,
    String productVersion,
    Optional<LocalDate> date,
    List<String> outsideMethods) {
  private static final int DIGEST_BYTES = 12;

  /** Copies the list. */
  public RunKey {
    outsideMethods = List.copyOf(outsideMethods);
  }

  /** With plans that start after the history, and the built-in forecasting methods. */
  public RunKey(
      Method method,
      long seed,
      Effort effort,
      OptionalInt checkYears,
      Optional<Run> from,
      String productVersion) {
    this(method, seed, effort, checkYears, from, productVersion, Optional.empty(), List.of());
  }

  /** A part of a file name that stands for this key and a name. */
  String digestWith(String name) {
    StringJoiner text = new StringJoiner("\n");
    text.add(name).add(productVersion).add(method.toString());
    text.add(seed + " " + effort + " " + checkYears.orElse(0));
    text.add(date.map(LocalDate::toString).orElse("") + " " + outsideMethods);
    for (GroupRun.Solved start : from.map(Run::solved).orElseGet(List::of)) {
      text.add(digest(start.group().name() + start.policy() + start.proposal().best()));
    }
    return digest(text.toString());
  }

  /** A part of a file name that stands for any text. */
  static String digest(String text) {
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return HexFormat.of().formatHex(hash, 0, DIGEST_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
