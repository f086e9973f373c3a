package org.canorder.plugins;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.framework.FrameworkUtil;

/** The jars of this product that an outside strategy or method is compiled against. */
public final class ApiJars {
  private static final Set<String> BUNDLES =
      Set.of(
          "org.canorder.core",
          "org.canorder.forecast",
          "org.canorder.service",
          "org.canorder.simulator",
          "org.canorder.optimizer",
          "org.apache.commons.math3");

  private ApiJars() {}

  /** Where they are. */
  public static List<Path> paths() {
    return Stream.of(FrameworkUtil.getBundle(ApiJars.class).getBundleContext().getBundles())
        .filter(bundle -> BUNDLES.contains(String.valueOf(bundle.getSymbolicName())))
        .map(bundle -> bundle.adapt(File.class).toPath())
        .toList();
  }
}
