package org.canorder.tables;

import java.util.List;

/**
 * What was read from a file.
 *
 * @param value the content
 * @param warnings what the user should know, each fit to be shown as it is
 */
public record Loaded<T>(T value, List<String> warnings) {
  /** Copies the list. */
  public Loaded {
    warnings = List.copyOf(warnings);
  }
}
