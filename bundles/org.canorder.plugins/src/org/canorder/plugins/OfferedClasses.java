package org.canorder.plugins;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.canorder.optimizer.Strategy;

/**
 * Finds the strategies and methods among freshly compiled classes, without running any of their
 * code.
 */
final class OfferedClasses {
  private OfferedClasses() {}

  /** Those of the named classes in a folder that a plugin.xml could declare. */
  static List<String> in(Path folder, List<String> names, List<Path> libraries) throws IOException {
    List<URL> places = new ArrayList<>(List.of(folder.toUri().toURL()));
    for (Path library : libraries) {
      places.add(library.toUri().toURL());
    }
    try (var loader =
        new URLClassLoader(places.toArray(URL[]::new), Strategy.class.getClassLoader())) {
      return names.stream().filter(name -> isOffered(name, loader)).toList();
    }
  }

  private static boolean isOffered(String name, ClassLoader loader) {
    try {
      Class<?> type = Class.forName(name, false, loader);
      return Stream.of(Point.values()).anyMatch(point -> point.type().isAssignableFrom(type))
          && Modifier.isPublic(type.getModifiers())
          && !Modifier.isAbstract(type.getModifiers());
    } catch (ClassNotFoundException | LinkageError e) {
      // What a class lacks is told when the plug-in is installed.
      return false;
    }
  }
}
