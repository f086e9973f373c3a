package org.canorder.tables;

import java.util.List;
import java.util.stream.Stream;

/**
 * What was read from a file.
 *
 * @param value the content
 * @param notes how it was understood, where that does not go without saying
 * @param warnings what the user should look at, each fit to be shown as it is
 */
public record Loaded<T>(T value, List<String> notes, List<String> warnings) {
  /** Copies the lists. */
  public Loaded {
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  /** Without notes. */
  public Loaded(T value, List<String> warnings) {
    this(value, List.of(), warnings);
  }

  /** What follows from this, with all that was said of either. */
  public <U> Loaded<U> then(Loaded<U> next) {
    return new Loaded<>(
        next.value,
        Stream.concat(notes.stream(), next.notes.stream()).toList(),
        Stream.concat(warnings.stream(), next.warnings.stream()).toList());
  }
}
