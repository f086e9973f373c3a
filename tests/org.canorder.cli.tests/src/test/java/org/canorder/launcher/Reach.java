package org.canorder.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleReference;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** Follows references from class to class, asking each bundle's own class loader for them. */
final class Reach {
  private final Map<Bundle, Set<String>> asked = new HashMap<>();
  private final Set<Class<?>> reached = new HashSet<>();
  private final Deque<Class<?>> waiting = new ArrayDeque<>();
  private final SortedMap<String, String> lacks = new TreeMap<>();

  /** Starts from every class of these bundles. */
  Reach(List<Bundle> bundles) throws IOException {
    for (Bundle bundle : bundles) {
      int ownClasses = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
      for (String file :
          bundle.adapt(BundleWiring.class).listResources("/", "*.class", ownClasses)) {
        ask(bundle, file.substring(0, file.length() - ".class".length()), "the bundle");
      }
    }
    while (!waiting.isEmpty()) {
      follow(waiting.remove());
    }
  }

  /** Each in the form "BUNDLE lacks CLASS", with the class that refers to it. */
  SortedMap<String, String> lacks() {
    return lacks;
  }

  boolean includes(String className) {
    return reached.stream().anyMatch(type -> type.getName().equals(className));
  }

  private void follow(Class<?> type) throws IOException {
    String file = "/" + type.getName().replace('.', '/') + ".class";
    try (InputStream in = type.getResourceAsStream(file)) {
      for (String name : ClassReferences.of(in.readAllBytes())) {
        ask(FrameworkUtil.getBundle(type), name, type.getName());
      }
    }
  }

  private void ask(Bundle bundle, String path, String referrer) {
    if (asked.computeIfAbsent(bundle, any -> new HashSet<>()).add(path)) {
      String name = path.replace('/', '.');
      // The product lets a bundle fall back on the JDK, but only for a request from the JVM itself.
      Optional<Class<?>> type =
          load(bundle.adapt(BundleWiring.class).getClassLoader(), name)
              .or(() -> load(ClassLoader.getPlatformClassLoader(), name));
      if (type.isEmpty()) {
        lacks.put(bundle.getSymbolicName() + " lacks " + name, referrer);
      } else if (type.get().getClassLoader() instanceof BundleReference
          && reached.add(type.get())) {
        waiting.add(type.get());
      }
    }
  }

  private static Optional<Class<?>> load(ClassLoader loader, String name) {
    try {
      return Optional.of(loader.loadClass(name));
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.empty();
    }
  }
}
