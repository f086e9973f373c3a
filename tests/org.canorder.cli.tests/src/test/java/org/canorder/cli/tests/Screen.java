package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.Optional;

/**
 * An X screen of its own, so that a window covers none of the workbench's tests. Without Xvfb, it
 * is the user's.
 *
 * @param display its name, which is empty if there is no screen
 */
record Screen(String display, Optional<Process> server) implements AutoCloseable {
  static Screen open() throws IOException {
    Process server;
    try {
      server =
          new ProcessBuilder("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset")
              .redirectError(Redirect.DISCARD)
              .start();
    } catch (IOException notInstalled) {
      return new Screen(System.getenv().getOrDefault("DISPLAY", ""), Optional.empty());
    }
    try (BufferedReader out = server.inputReader()) {
      String number = out.readLine();
      assertNotNull(number, "Xvfb did not start");
      return new Screen(":" + number, Optional.of(server));
    }
  }

  @Override
  public void close() {
    server.ifPresent(Process::destroy);
  }
}
