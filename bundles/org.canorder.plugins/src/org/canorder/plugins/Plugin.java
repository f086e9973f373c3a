package org.canorder.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A jar in the user's plug-in folder.
 *
 * @param file where it is
 * @param id its bundle's symbolic name, or the file's name if the jar cannot be read
 * @param name as its author shows it
 * @param version empty if the jar cannot be read
 * @param strategies the ids of those of its strategies that work
 * @param methods the ids of those of its forecasting methods that work
 * @param faults why it, or a part of it, is left out: each the end of a sentence
 */
public record Plugin(
    Path file,
    String id,
    String name,
    String version,
    List<String> strategies,
    List<String> methods,
    List<String> faults) {
  /** Copies the lists. */
  public Plugin {
    strategies = List.copyOf(strategies);
    methods = List.copyOf(methods);
    faults = List.copyOf(faults);
  }

  static Plugin unreadable(Path file, String fault) {
    String name = String.valueOf(file.getFileName());
    return new Plugin(file, name, name, "", List.of(), List.of(), List.of(fault));
  }

  List<Addition> additions() {
    return Stream.concat(
            strategies.stream().map(one -> new Addition(Point.STRATEGIES, one)),
            methods.stream().map(one -> new Addition(Point.METHODS, one)))
        .toList();
  }

  /** Whether it works, in a word or two. */
  public String state() {
    if (faults.isEmpty()) {
      return "works";
    }
    return additions().isEmpty() ? "left out" : "partly left out";
  }

  /** A sentence for each fault, which names the plug-in. */
  public List<String> complaints() {
    return faults.stream()
        .map(fault -> "The plug-in " + file.getFileName() + " is " + state() + ": " + fault + ".")
        .toList();
  }
}
