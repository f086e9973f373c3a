package org.canorder.launcher;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleException;

/**
 * Starts the product as {@link Launcher} does, but then runs a command for each line of its input.
 * A start takes far longer than a command.
 */
public final class CommandLoop {
  /** Follows all that a command has printed, and is followed by its exit code. */
  public static final String END = "End of the command, with exit code ";

  private CommandLoop() {}

  /** Takes no arguments, and works in the current folder. */
  @SuppressWarnings("unchecked") // Only types of the JDK are shared with the bundles.
  public static void main(String[] args)
      throws IOException, BundleException, ReflectiveOperationException {
    Path storage = Files.createTempDirectory(Path.of("").toAbsolutePath(), "storage");
    Class<?> main =
        HeadlessBundles.commandLine(Frameworks.create(storage).getBundleContext())
            .loadClass("org.canorder.cli.Main");
    var commandLine = (ToIntFunction<String[]>) main.getConstructor().newInstance();
    try (var in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        int code = commandLine.applyAsInt(line.split(" "));
        System.err.println("\n" + END + code);
      }
    } catch (Error e) {
      e.printStackTrace();
    }
    // Each run has left a shutdown hook that would wait for it.
    Runtime.getRuntime().halt(1);
  }
}
