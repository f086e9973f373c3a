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
  /** The platform makes URLs of its paths without escaping them. */
  static final String UNFIT_FOR_URLS = "#?!";

  static final String CANNOT_START = "Canorder cannot start";

  private static final int FAILED = 1;

  private Launcher() {}

  /** Hands the arguments to the command line as they are, and exits with its code. */
  public static void main(String[] args) {
    runAndExit("org.canorder.cli.Main", args);
  }

  /** Runs a class of the command line's bundle that maps arguments to an exit code. */
  static void runAndExit(String entryPoint, String... args) {
    Thread.setDefaultUncaughtExceptionHandler(Launcher::abort);
    refuseHomeWith(UNFIT_FOR_URLS);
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
      report(CANNOT_START, e);
    }
    // Unlike exit, this also works after Ctrl-C, when the JVM is already shutting down.
    Runtime.getRuntime().halt(code);
  }

  /** Exits with a sentence if the product's path has one of these signs. */
  static void refuseHomeWith(String signs) {
    Optional<String> sign = Folders.signIn(Folders.home(), signs);
    if (sign.isPresent()) {
      System.err.println(
          "Canorder cannot run from "
              + Folders.home()
              + ", as that path has a "
              + sign.get()
              + ". Rename or move the folder.");
      Runtime.getRuntime().halt(FAILED);
    }
  }

  /** Ends the process, which the framework's threads, or one that waits for this, would keep up. */
  static void abort(Thread thread, Throwable fault) {
    try {
      report("Canorder failed in the thread " + thread.getName(), fault);
    } finally {
      Runtime.getRuntime().halt(FAILED);
    }
  }

  /** Says what went wrong, and why. */
  static void report(String what, Throwable fault) {
    if (Boolean.getBoolean("canorder.debug")) {
      fault.printStackTrace(System.err);
    } else if (fault instanceof OutOfMemoryError) {
      System.err.println("Java ran out of memory. Give it more, such as with JAVA_OPTS=-Xmx4g.");
    } else {
      System.err.println(
          what
              + " ("
              + fault
              + "); to report it, run the command again with JAVA_OPTS=-Dcanorder.debug=true.");
    }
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
