package org.canorder.mutation;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a command did.
 *
 * @param code its exit code, {@link #HUNG} or {@link #DIED}
 * @param text its results and messages
 */
record Answer(int code, String text) {
  static final int DONE = 0;
  static final int REFUSED = 2;
  static final int HUNG = -1;
  static final int DIED = -2;

  private static final String ERROR = "Error: ";

  /** The file is sound, so this refusal names the strategy and the items instead. */
  private static final Pattern UNFIT_STRATEGY =
      Pattern.compile(ERROR + "The strategy '.+' cannot be used");

  private static final int LONGEST_MESSAGE = 3000;
  private static final Pattern JAVA =
      Pattern.compile("Exception|[a-z]Error\\b|\\b(javax?|org|com)\\.[a-z]+\\.|\\bnull\\b");
  private static final Pattern NO_NUMBER = Pattern.compile("NaN|Infinity|∞");

  /**
   * What is wrong with this answer, unless it is a result or a clear refusal.
   *
   * @param files of which a refusal must name one
   * @param damage what was done to the input, whose words an answer may repeat
   */
  Optional<String> fault(Collection<String> files, String damage) {
    if (code == HUNG) {
      return Optional.of("it did not end");
    }
    if (code != DONE && code != REFUSED && !isPartlyUnfit()) {
      return Optional.of(code == DIED ? "Java ended" : "the exit code is " + code);
    }
    if (JAVA.matcher(text).find()) {
      return Optional.of("it speaks of Java");
    }
    if (code == REFUSED) {
      return faultOfRefusal(files);
    }
    return NO_NUMBER.matcher(text).find() && !NO_NUMBER.matcher(damage).find()
        ? Optional.of("a result is no number")
        : Optional.empty();
  }

  /** A strategy that suits only some of the groups solves those, and exits with 1. */
  private boolean isPartlyUnfit() {
    return code == 1 && !errors().isEmpty() && errors().stream().allMatch(Answer::isUnfit);
  }

  private List<String> errors() {
    return text.lines().filter(line -> line.startsWith(ERROR)).toList();
  }

  private static boolean isUnfit(String error) {
    return UNFIT_STRATEGY.matcher(error).lookingAt();
  }

  private Optional<String> faultOfRefusal(Collection<String> files) {
    List<String> errors = errors();
    if (errors.isEmpty()
        || !isUnfit(errors.get(0)) && files.stream().noneMatch(errors.get(0)::contains)) {
      return Optional.of("the refusal names no file");
    }
    return errors.stream().anyMatch(error -> error.length() > LONGEST_MESSAGE)
        ? Optional.of("the refusal is too long to read")
        : Optional.empty();
  }
}
