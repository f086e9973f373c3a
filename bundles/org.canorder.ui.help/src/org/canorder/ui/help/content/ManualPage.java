package org.canorder.ui.help.content;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One Markdown file.
 *
 * @param anchors the line of each heading, by the name that GitHub gives it
 */
public record ManualPage(
    String path, String title, List<Line> lines, Map<String, Integer> anchors) {
  /** The numbers of the lines that hold a match. */
  public IntStream linesWith(Pattern sought) {
    return IntStream.range(0, lines.size()).filter(i -> sought.matcher(lines.get(i).text()).find());
  }

  /** The paths of its pictures. */
  public List<String> pictures() {
    return lines.stream()
        .filter(Line.Picture.class::isInstance)
        .map(line -> ((Line.Picture) line).path())
        .toList();
  }
}
