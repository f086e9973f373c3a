package org.canorder.architecture;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The files of the source tree under test. */
final class Repository {
  /** With which the name of every bundle and package begins. */
  static final String PREFIX = "org.canorder.";

  static final Path ROOT = Path.of(System.getProperty("canorder.root"));

  private Repository() {}

  static Page page() throws IOException {
    return Page.of(Files.readString(ROOT.resolve("docs/architecture.md")));
  }

  static List<Bundle> bundles() throws IOException {
    List<Bundle> bundles = new ArrayList<>();
    for (Path folder : bundleFolders()) {
      List<String> sources = new ArrayList<>();
      for (Path source : sources(folder)) {
        sources.add(Files.readString(source));
      }
      bundles.add(Bundle.of(Files.readString(folder.resolve("META-INF/MANIFEST.MF")), sources));
    }
    return bundles;
  }

  static List<Path> bundleFolders() throws IOException {
    try (Stream<Path> folders = Files.list(ROOT.resolve("bundles"))) {
      return folders.filter(folder -> Files.exists(folder.resolve("META-INF"))).sorted().toList();
    }
  }

  /** A bundle's Java files, without the generated ones. */
  static List<Path> sources(Path bundleFolder) throws IOException {
    Path folder = bundleFolder.resolve("src");
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".java")).sorted().toList();
    }
  }
}
