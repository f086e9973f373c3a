package org.canorder.plugins;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.canorder.core.input.Guarded;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;

/** Creates and checks a strategy or a method, so that no fault of its code reaches the caller. */
final class Loader {
  private static final int PATIENCE_SECONDS = 10;

  private Loader() {}

  /** A test of what was created, which may run its code. */
  @FunctionalInterface
  interface Check<T> {
    void of(T created) throws UnusableException;
  }

  /** The object, or else the end of a sentence about it. */
  static <T> T load(IConfigurationElement element, Class<T> type, Check<T> check)
      throws UnusableException {
    var task = new FutureTask<>(() -> create(element, type, check));
    Thread thread = new Thread(task, "Loading a plug-in");
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw new UnusableException(describe(e, element.getAttribute("class")), e);
    } catch (TimeoutException e) {
      task.cancel(true);
      throw new UnusableException("was not ready within " + PATIENCE_SECONDS + " seconds", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UnusableException("was interrupted as it loaded", e);
    }
  }

  private static <T> T create(IConfigurationElement element, Class<T> type, Check<T> check)
      throws CoreException, UnusableException {
    Object made = element.createExecutableExtension("class");
    if (!type.isInstance(made)) {
      throw new UnusableException("has a class that does not implement " + type.getName());
    }
    T created = type.cast(made);
    check.of(created);
    return created;
  }

  private static String describe(Throwable failure, String className) {
    Throwable root = Guarded.rootOf(failure);
    if (root instanceof UnusableException) {
      return root.getMessage();
    }
    if (root instanceof ClassNotFoundException) {
      String missing = String.valueOf(root.getMessage()).split(" ", 2)[0];
      return missing.equals(className)
          ? "names the class " + missing + ", which is not in the jar"
          : "uses " + missing + ", which is not in the jar and which its manifest does not ask for";
    }
    if (root instanceof UnsupportedClassVersionError) {
      return "was compiled for a newer Java than %1$s; set JAVA_HOME to one, or compile it with --release %1$s"
          .formatted(Runtime.version().feature());
    }
    if (root instanceof NoSuchMethodException || root instanceof IllegalAccessException) {
      return "needs a public class with a public constructor that takes no arguments";
    }
    return "failed as it loaded: " + Guarded.describe(failure);
  }
}
