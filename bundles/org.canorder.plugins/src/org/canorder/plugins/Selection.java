package org.canorder.plugins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The jars to load, one for each plug-in, and the files that are passed over.
 *
 * @param jars in the order in which they may claim ids
 * @param passedOver unreadable files, and second copies
 */
record Selection(List<PluginJar> jars, List<Plugin> passedOver) {
  /** Of two jars of one plug-in, the higher version is taken. */
  static Selection of(List<Path> files) {
    List<PluginJar> readable = new ArrayList<>();
    List<Plugin> passedOver = new ArrayList<>();
    for (Path file : files) {
      try {
        readable.add(PluginJar.read(file));
      } catch (UnusableException e) {
        passedOver.add(Plugin.unreadable(file, e.getMessage()));
      }
    }
    readable.sort(Comparator.comparing(PluginJar::version).reversed());
    Map<String, PluginJar> byId = new TreeMap<>();
    for (PluginJar jar : readable) {
      PluginJar taken = byId.putIfAbsent(jar.id(), jar);
      if (taken != null) {
        String fault = "it is a second copy of %s, whose version %s in %s is used; remove this one";
        passedOver.add(
            jar.with(
                List.of(),
                List.of(fault.formatted(jar.id(), taken.version(), taken.file().getFileName()))));
      }
    }
    return new Selection(List.copyOf(byId.values()), passedOver);
  }

  /**
   * With a jar in place of any other version of it. As the last, it takes no id from the others.
   */
  Selection with(PluginJar added) {
    return new Selection(
        Stream.concat(jars.stream().filter(jar -> !jar.id().equals(added.id())), Stream.of(added))
            .toList(),
        passedOver);
  }

  /** The files that hold a plug-in. */
  List<Plugin> copiesOf(String id) {
    return all().filter(plugin -> plugin.id().equals(id)).toList();
  }

  /** Every file, with what it declares. */
  Stream<Plugin> all() {
    return Stream.concat(
        jars.stream().map(jar -> jar.with(jar.declared(), List.of())), passedOver.stream());
  }
}
