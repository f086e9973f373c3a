package org.canorder.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.ToIntFunction;
import org.canorder.cli.output.Console;
import org.canorder.cli.output.ExitCode;

/** What the launcher calls: runs one command on the process's streams, and gives its exit code. */
public final class Main implements ToIntFunction<String[]> {
  /** Unlike System.out it reports a failure. It stays open, for the next command. */
  private static final OutputStream STANDARD_OUTPUT = new FileOutputStream(FileDescriptor.out);

  @Override
  public int applyAsInt(String[] args) {
    // Libraries and plug-ins then word and format as we do, on every machine.
    Locale.setDefault(Console.LOCALE);
    // What a plug-in prints must not end up among the results.
    System.setOut(System.err);
    StringWriter results = new StringWriter();
    Console console =
        new Console(
            new PrintWriter(results),
            new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true),
            Boolean.getBoolean("canorder.terminal"));
    int code = CanorderCommand.run(console, args);
    try {
      STANDARD_OUTPUT.write(results.toString().getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      // A reader such as head has merely seen enough.
      if (!String.valueOf(e.getMessage()).contains("pipe")) {
        console.error("The results cannot be written: " + e.getMessage() + ".");
        return ExitCode.FAILED;
      }
    }
    return code;
  }
}
