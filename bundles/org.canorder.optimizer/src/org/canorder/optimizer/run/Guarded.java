package org.canorder.optimizer.run;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;

/** Runs a plug-in's code so that nothing it throws, errors included, reaches the caller. */
public final class Guarded {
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
    String kind = root.getClass().getSimpleName();
    if (root.getMessage() == null) {
      return kind;
    }
    return root instanceof IllegalArgumentException
        ? root.getMessage()
        : root.getMessage() + " (" + kind + ")";
  }
}
