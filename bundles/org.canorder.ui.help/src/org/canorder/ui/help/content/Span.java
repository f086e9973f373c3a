package org.canorder.ui.help.content;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Words that look alike, and lead to the same place if to any. */
public record Span(String text, boolean bold, boolean italic, boolean code, Optional<Place> link) {
  /** The bare text of spans that follow one another. */
  public static String join(List<Span> spans) {
    return spans.stream().map(Span::text).collect(Collectors.joining());
  }
}
