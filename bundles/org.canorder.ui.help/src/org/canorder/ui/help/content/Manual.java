package org.canorder.ui.help.content;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.graphics.ImageData;

/** The README, and the pages that its table under "Manual" lists. The build packs them. */
public record Manual(List<ManualPage> pages) {
  private static final String FOLDER = "/manual/";

  /** Reads every page. */
  public static Manual load() throws IOException {
    ManualPage readme = read("README.md", "Overview");
    List<ManualPage> pages = new ArrayList<>(List.of(readme));
    List<Line> contents =
        readme.lines().stream()
            .skip(readme.anchors().get("manual"))
            .dropWhile(line -> !(line instanceof Line.Row))
            .takeWhile(Line.Row.class::isInstance)
            .toList();
    for (Line row : contents) {
      List<Phrase> title = ((Line.Row) row).cells().get(0).phrases();
      Optional<Place> link = title.stream().flatMap(phrase -> phrase.link().stream()).findFirst();
      if (link.isPresent() && Manual.class.getResource(FOLDER + link.get().path()) != null) {
        pages.add(read(link.get().path(), Phrase.join(title)));
      }
    }
    return new Manual(List.copyOf(pages));
  }

  /** Reads the pictures of a page, by their paths. */
  public static Map<String, ImageData> pictures(ManualPage page) throws IOException {
    Map<String, ImageData> pictures = new HashMap<>();
    for (String path : page.pictures()) {
      try (InputStream content = open(path)) {
        pictures.put(path, new ImageData(content));
      }
    }
    return pictures;
  }

  /** The page at a path, if that file is one. */
  public Optional<ManualPage> page(String path) {
    return pages.stream().filter(page -> page.path().equals(path)).findFirst();
  }

  private static ManualPage read(String path, String title) throws IOException {
    try (InputStream content = open(path)) {
      return PageReader.read(
          path, title, new String(content.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  private static InputStream open(String path) throws IOException {
    InputStream content = Manual.class.getResourceAsStream(FOLDER + path);
    if (content == null) {
      throw new FileNotFoundException("This copy of Canorder was built without " + path + ".");
    }
    return content;
  }
}
