package org.canorder.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Puts outsiders' jars into the running framework, and takes them out. The framework gets a copy,
 * so that a jar can be deleted or replaced while another process uses it.
 */
final class OutsideBundles {
  private static final String LOCATION = "canorder-plugin:";

  private final BundleContext context =
      FrameworkUtil.getBundle(OutsideBundles.class).getBundleContext();
  private final FrameworkWiring wiring =
      context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(FrameworkWiring.class);
  private final Map<PluginJar, String> faults = new HashMap<>();

  private OutsideBundles() {}

  /** Leaves just these jars installed, and says why for each that cannot be. */
  static Map<PluginJar, String> replaceWith(List<PluginJar> jars) {
    OutsideBundles bundles = new OutsideBundles();
    bundles.uninstallAllBut(jars.stream().map(OutsideBundles::locationOf).toList());
    Map<PluginJar, Bundle> installed = new LinkedHashMap<>();
    jars.forEach(jar -> bundles.install(jar).ifPresent(bundle -> installed.put(jar, bundle)));
    // Only now, as one plug-in may need another.
    installed.forEach(bundles::resolve);
    return bundles.faults;
  }

  /** Whether the bundle of this name came from outside. */
  static boolean contains(String name) {
    return Stream.of(new OutsideBundles().context.getBundles())
        .filter(bundle -> name.equals(bundle.getSymbolicName()))
        .allMatch(OutsideBundles::isOutside);
  }

  /** A location names a jar's content, so that an unchanged plug-in stays as it is. */
  private static String locationOf(PluginJar jar) {
    return LOCATION + jar.fingerprint();
  }

  private void uninstallAllBut(Collection<String> locations) {
    List<Bundle> stale =
        Stream.of(context.getBundles())
            .filter(bundle -> isOutside(bundle) && !locations.contains(bundle.getLocation()))
            .toList();
    if (stale.isEmpty()) {
      return;
    }
    for (Bundle bundle : stale) {
      try {
        bundle.uninstall();
      } catch (BundleException e) {
        throw new IllegalStateException(
            "The plug-in " + bundle.getSymbolicName() + " cannot be unloaded", e);
      }
    }
    Semaphore refreshed = new Semaphore(0);
    wiring.refreshBundles(stale, event -> refreshed.release());
    refreshed.acquireUninterruptibly();
  }

  private Optional<Bundle> install(PluginJar jar) {
    if (Stream.of(context.getBundles())
        .anyMatch(bundle -> !isOutside(bundle) && jar.id().equals(bundle.getSymbolicName()))) {
      faults.put(jar, "its Bundle-SymbolicName, " + jar.id() + ", is that of a part of Canorder");
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(jar.file())) {
      return Optional.of(context.installBundle(locationOf(jar), in));
    } catch (IOException | BundleException e) {
      faults.put(jar, "it cannot be loaded (" + firstLine(e) + ")");
      return Optional.empty();
    }
  }

  private void resolve(PluginJar jar, Bundle bundle) {
    if (!wiring.resolveBundles(List.of(bundle))) {
      faults.put(jar, Needs.unmet(bundle, wiring));
    } else if (String.valueOf(bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY))
        .startsWith(Constants.ACTIVATION_LAZY)) {
      try {
        bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
      } catch (BundleException e) {
        faults.put(jar, "it cannot be started (" + firstLine(e) + ")");
      }
    }
  }

  private static boolean isOutside(Bundle bundle) {
    return bundle.getLocation().startsWith(LOCATION);
  }

  private static String firstLine(Exception fault) {
    return String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
  }
}
