package org.canorder.core.input;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs a plug-in's code so that nothing it throws, errors included, reaches the caller. */
public final class Guarded {
  private static final Pattern NOT_AN_OUTSIDER =
      Pattern.compile("(javax?|jdk|sun|org\\.(apache|canorder|eclipse))\\.");

  private Guarded() {}

  /** The code's result, or else what the handler makes of a few words on its failure. */
  public static <T> T call(Callable<T> code, Function<String, T> onFailure) {
    var task = new FutureTask<>(code);
    task.run();
    try {
      return task.get();
    } catch (ExecutionException failure) {
      return onFailure.apply(describe(failure));
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      return onFailure.apply("it was interrupted");
    }
  }

  /** The first cause of a failure. */
  public static Throwable rootOf(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return root;
  }

  /** A few words on a failure. */
  public static String describe(Throwable failure) {
    Throwable root = rootOf(failure);
    if (root instanceof OutOfMemoryError) {
      return "it ran out of memory";
    }
    if (Boolean.getBoolean("canorder.debug")) {
      root.printStackTrace(System.err);
    }
    return wordsFor(root) + placeOf(root).map(place -> ", at " + place).orElse("");
  }

  private static String wordsFor(Throwable root) {
    String kind = root.getClass().getSimpleName();
    if (root.getMessage() == null) {
      return kind;
    }
    if (root instanceof ClassNotFoundException) {
      return "it uses "
          + root.getMessage().split(" ", 2)[0]
          + ", which is not in its jar and which its manifest does not ask for";
    }
    return root instanceof IllegalArgumentException
        ? root.getMessage()
        : root.getMessage() + " (" + kind + ")";
  }

  /** The last line of an outsider's own code that ran. */
  private static Optional<String> placeOf(Throwable root) {
    return Stream.of(root.getStackTrace())
        .takeWhile(frame -> !Guarded.class.getName().equals(frame.getClassName()))
        .filter(
            frame ->
                frame.getLineNumber() > 0
                    && !NOT_AN_OUTSIDER.matcher(frame.getClassName()).lookingAt())
        .findFirst()
        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber());
  }
}
