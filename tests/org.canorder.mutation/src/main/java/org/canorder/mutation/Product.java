package org.canorder.mutation;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.canorder.launcher.CommandLoop;

/** The built product in a process of its own, with a bounded heap and under a watchdog. */
final class Product implements AutoCloseable {

  /** Processor time, so that a busy machine does no harm. A model at the limits takes a minute. */
  static final Duration PATIENCE = Duration.ofMinutes(2);

  /** For a command that waits, and so uses no processor. */
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(30);

  private final ProcessBuilder builder;
  private final Duration patience;
  private Process process;
  private BufferedReader output;

  /**
   * Commands will run in the folder, in a heap of 512 MB unless an option for Java says otherwise.
   */
  Product(Path folder, Duration patience, String... javaOptions) throws IOException {
    Path launcher =
        jar(
            Path.of(
                System.getProperty("canorder.root"), "releng/org.canorder.product/target/products"),
            "org.canorder.launcher_");
    Path plugins = launcher.getParent();
    List<String> classPath =
        Stream.of(ownClasses(), launcher, jar(plugins, "org.eclipse.osgi_"))
            .map(Path::toString)
            .toList();
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                // The product would catch it, and might go on as if the input were at fault.
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                "-XX:ActiveProcessorCount=1",
                "-Djava.awt.headless=true",
                "-Dcanorder.debug=true",
                "-Dcanorder.home=" + plugins.getParent(),
                "-cp",
                String.join(File.pathSeparator, classPath)));
    command.addAll(List.of(javaOptions));
    command.add(CommandLoop.class.getName());
    builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    // Leaves out the user's own plug-ins.
    builder.environment().put("CANORDER_PLUGINS", folder.resolve("plugins").toString());
    this.patience = patience;
  }

  /**
   * Runs a command whose arguments hold no spaces. After a hang or a crash the next starts anew.
   */
  Answer run(String command) throws IOException, InterruptedException {
    if (process == null || !process.isAlive()) {
      process = builder.start();
      output = process.inputReader(StandardCharsets.UTF_8);
    }
    Duration allowed = processorTime().plus(patience);
    process.getOutputStream().write((command + "\n").getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
    CompletableFuture<Answer> answer =
        CompletableFuture.supplyAsync(this::read, task -> new Thread(task).start());
    for (long second = 0;
        second < LONGEST_WAIT.toSeconds() && processorTime().compareTo(allowed) <= 0;
        second++) {
      try {
        return answer.get(1, TimeUnit.SECONDS);
      } catch (TimeoutException ignored) {
        // Time for another look at the processor.
      } catch (ExecutionException e) {
        throw new IOException(e);
      }
    }
    close();
    return new Answer(Answer.HUNG, answer.join().text());
  }

  /** Runs a command that must give a result. */
  void require(String command) throws IOException, InterruptedException {
    Answer answer = run(command);
    if (answer.code() != Answer.DONE) {
      throw new IOException(command + " failed: " + answer.text());
    }
  }

  @Override
  public void close() {
    if (process != null) {
      // Unlike the process's own method, this leaves its output to be read to the end.
      process.toHandle().destroyForcibly();
      process.onExit().join();
    }
  }

  private Answer read() {
    StringBuilder text = new StringBuilder();
    try {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.startsWith(CommandLoop.END)) {
          return new Answer(
              Integer.parseInt(line.substring(CommandLoop.END.length())), text.toString());
        }
        text.append(line).append('\n');
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    close();
    return new Answer(Answer.DIED, text.toString());
  }

  private Duration processorTime() {
    return process.info().totalCpuDuration().orElse(Duration.ZERO);
  }

  private static Path jar(Path folder, String prefix) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith(prefix))
          .findFirst()
          .orElseThrow(() -> new IOException(folder + " holds no " + prefix + "*.jar"));
    }
  }

  private static Path ownClasses() throws IOException {
    try {
      return Path.of(Product.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }
}
