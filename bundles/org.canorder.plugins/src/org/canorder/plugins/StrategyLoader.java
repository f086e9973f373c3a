package org.canorder.plugins;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.canorder.optimizer.Setting;
import org.canorder.optimizer.Strategy;
import org.canorder.optimizer.run.Guarded;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;

/** Creates a strategy and checks its settings, so that no fault of its code reaches the caller. */
final class StrategyLoader {
  private static final int PATIENCE_SECONDS = 10;

  private StrategyLoader() {}

  /** The strategy, or else the end of a sentence about it. */
  static Strategy load(IConfigurationElement element) throws UnusableException {
    var task = new FutureTask<>(() -> create(element));
    Thread thread = new Thread(task, "Loading a strategy");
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

  private static Strategy create(IConfigurationElement element)
      throws CoreException, UnusableException {
    if (!(element.createExecutableExtension("class") instanceof Strategy strategy)) {
      throw new UnusableException(
          "has a class that does not implement " + Strategy.class.getName());
    }
    Set<String> names = new HashSet<>();
    for (Setting<?> setting : strategy.settings()) {
      if (!setting.name().matches("[a-z0-9]+(-[a-z0-9]+)*") || !names.add(setting.name())) {
        throw new UnusableException(
            "has a setting '"
                + setting.name()
                + "', whose name must be unique and made of small letters, digits and hyphens");
      }
      if (setting.help() == null || !allowsItsDefault(setting)) {
        throw new UnusableException(
            "has a setting '"
                + setting.name()
                + "' that needs a help text and a default that is "
                + setting.range());
      }
    }
    return strategy;
  }

  private static <T> boolean allowsItsDefault(Setting<T> setting) {
    return setting.defaultValue() != null
        && setting.parse(setting.format(setting.defaultValue())).isPresent();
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
