package org.canorder.ui.help.content;

import java.util.Optional;
import org.eclipse.core.runtime.IPath;

/**
 * Where a link leads.
 *
 * @param path a file, from the folder of the README
 * @param anchor a heading in it, or empty for its top
 */
public record Place(String path, String anchor) {
  /** What a page means by a link's destination; nothing if that is on the web. */
  static Optional<Place> of(String page, String destination) {
    if (destination.contains(":")) {
      return Optional.empty();
    }
    String[] parts = destination.split("#", 2);
    String path =
        parts[0].isEmpty()
            ? page
            : IPath.forPosix(page).removeLastSegments(1).append(parts[0]).toString();
    return Optional.of(new Place(path, parts.length > 1 ? parts[1] : ""));
  }
}
