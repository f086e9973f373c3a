package org.canorder.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;

/**
 * Runs one command. The system properties {@code canorder.home} and {@code canorder.storage} name
 * the product's folder and a {@link Storage}; without the second it works too, but starts slowly.
 */
public final class Launcher {
  private static final int FAILED = 1;

  private Launcher() {}

  /** Hands the arguments to the command line as they are, and exits with its code. */
  public static void main(String[] args) {
    int code = FAILED;
    try {
      code = run("org.canorder.cli.Main", args);
    } catch (IOException | BundleException | ReflectiveOperationException e) {
      System.err.println("Canorder cannot start: " + e);
    }
    // Unlike exit, this also works after Ctrl-C, when the JVM is already shutting down.
    Runtime.getRuntime().halt(code);
  }

  /** Runs a class of the command line's bundle that maps arguments to an exit code. */
  static int run(String entryPoint, String... args)
      throws IOException, BundleException, ReflectiveOperationException {
    String prepared = System.getProperty("canorder.storage", "");
    if (!prepared.isEmpty()) {
      return call(Frameworks.openReadOnly(Path.of(prepared)), entryPoint, args);
    }
    Path storage = Files.createTempDirectory("canorder");
    try {
      return call(Frameworks.create(storage), entryPoint, args);
    } finally {
      Storage.delete(storage);
    }
  }

  @SuppressWarnings("unchecked") // Only types of the JDK are shared with the bundles.
  private static int call(Framework framework, String entryPoint, String... args)
      throws BundleException, ReflectiveOperationException {
    Class<?> type = HeadlessBundles.commandLine(framework.getBundleContext()).loadClass(entryPoint);
    return ((ToIntFunction<String[]>) type.getConstructor().newInstance()).applyAsInt(args);
  }
}
