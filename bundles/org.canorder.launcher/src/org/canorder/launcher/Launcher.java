package org.canorder.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;

/**
 * Runs one command. The system properties {@code canorder.home} and {@code canorder.cache} name the
 * product's folder and its cache; without the second it works too, but starts slowly.
 */
public final class Launcher {
  private static final int FAILED = 1;

  private Launcher() {}

  /** Hands the arguments to the command line as they are, and exits with its code. */
  public static void main(String[] args) {
    runAndExit("org.canorder.cli.Main", args);
  }

  /** Runs a class of the command line's bundle that maps arguments to an exit code. */
  static void runAndExit(String entryPoint, String... args) {
    int code = FAILED;
    try {
      Path storage = Folders.scratch();
      try {
        code = call(start(storage), entryPoint, args);
      } finally {
        Folders.delete(storage);
      }
    } catch (IOException
        | BundleException
        | ReflectiveOperationException
        | InterruptedException e) {
      System.err.println("Canorder cannot start: " + e);
    }
    // Unlike exit, this also works after Ctrl-C, when the JVM is already shutting down.
    Runtime.getRuntime().halt(code);
  }

  /** Each process gets a storage of its own, since loading a plug-in writes to it. */
  private static Framework start(Path storage)
      throws IOException, BundleException, InterruptedException {
    Optional<Path> cache = Folders.cache();
    if (cache.isEmpty()) {
      return Frameworks.create(storage);
    }
    Folders.copy(Storage.in(cache.get()), storage);
    return Frameworks.open(storage);
  }

  @SuppressWarnings("unchecked") // Only types of the JDK are shared with the bundles.
  private static int call(Framework framework, String entryPoint, String... args)
      throws BundleException, ReflectiveOperationException {
    Class<?> type = HeadlessBundles.commandLine(framework.getBundleContext()).loadClass(entryPoint);
    return ((ToIntFunction<String[]>) type.getConstructor().newInstance()).applyAsInt(args);
  }
}
