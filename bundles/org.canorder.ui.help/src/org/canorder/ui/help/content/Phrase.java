package org.canorder.ui.help.content;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Words that look alike, and lead to the same place if to any. */
public record Phrase(
    String text, boolean bold, boolean italic, boolean code, Optional<Place> link) {
  /** The bare text of phrases that follow one another. */
  public static String join(List<Phrase> phrases) {
    return phrases.stream().map(Phrase::text).collect(Collectors.joining());
  }
}
