package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;

/**
 * The sources of a plug-in: the example's, or a spoilt copy.
 *
 * @param files their text by path
 */
record OutsideJar(Map<String, String> files) {
  private static final String MANIFEST = "META-INF/MANIFEST.MF";
  private static final String SOURCE = "src/org/example/silver/SilverStrategy.java";

  static OutsideJar example() throws IOException {
    Map<String, String> files = new HashMap<>();
    for (String name : List.of(MANIFEST, SOURCE, "plugin.xml")) {
      files.put(name, Files.readString(Path.of(Shell.example("silver-strategy"), name)));
    }
    return new OutsideJar(files);
  }

  /** With a text replaced wherever it occurs, which it must. */
  OutsideJar replacing(String text, String other) {
    Map<String, String> changed = new HashMap<>(files);
    changed.replaceAll((name, content) -> content.replace(text, other));
    assertNotEquals(files, changed, text);
    return new OutsideJar(changed);
  }

  /** As another plug-in, whose strategy has this id. */
  OutsideJar named(String id) {
    return replacing("org.example.silver;singleton", "org.example." + id + ";singleton")
        .replacing("id=\"silver\"", "id=\"" + id + "\"");
  }

  /** With a constructor that has these statements. */
  OutsideJar constructing(String statements) {
    return replacing(
        "implements Strategy {",
        "implements Strategy { public SilverStrategy() throws Exception {" + statements + "}");
  }

  /** Compiles and packs it, in a new folder within the given one. */
  void build(Path jar, String classpath, Path scratch) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "sources");
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
    Files.createDirectories(jar.getParent());
    String classes = folder.resolve("classes").toString();
    run(
        "javac",
        "--release",
        "17",
        "-proc:none",
        "-cp",
        classpath,
        "-d",
        classes,
        folder.resolve(SOURCE).toString());
    run(
        "jar",
        "-cfm",
        jar.toString(),
        folder.resolve(MANIFEST).toString(),
        "-C",
        folder.toString(),
        "plugin.xml",
        "-C",
        classes,
        ".");
  }

  private static void run(String tool, String... arguments) {
    assertEquals(
        0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments));
  }
}
