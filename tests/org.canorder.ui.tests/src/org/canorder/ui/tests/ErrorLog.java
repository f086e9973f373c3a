package org.canorder.ui.tests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;

/** The errors in the platform's log since its start, and those NatTable prints through SLF4J. */
final class ErrorLog {
  private static final Pattern ERROR_ENTRY = Pattern.compile("!ENTRY \\S+ 4 ");
  private static final ByteArrayOutputStream PRINTED = new ByteArrayOutputStream();
  private static boolean watching;

  private ErrorLog() {}

  static void watch() {
    if (!watching) {
      watching = true;
      System.setErr(
          new PrintStream(System.err, true, StandardCharsets.UTF_8) {
            @Override
            public void write(byte[] bytes, int offset, int length) {
              super.write(bytes, offset, length);
              PRINTED.write(bytes, offset, length);
            }
          });
    }
  }

  /** The errors that no earlier call has given. */
  static String takeErrors() throws IOException {
    Path file = Platform.getLogFileLocation().toPath();
    String logged = "";
    if (Files.exists(file)) {
      logged = Files.readString(file);
      Files.writeString(file, "");
    }
    String printed = PRINTED.toString(StandardCharsets.UTF_8);
    PRINTED.reset();
    return Stream.concat(
            Stream.of(logged.split("(?=!ENTRY )")).filter(e -> ERROR_ENTRY.matcher(e).lookingAt()),
            printed.lines().filter(line -> line.contains("] ERROR ")))
        .collect(Collectors.joining("\n"));
  }
}
