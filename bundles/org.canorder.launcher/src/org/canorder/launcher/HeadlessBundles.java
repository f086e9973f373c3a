package org.canorder.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Picks from a product the command line, the strategies and forecasting methods, and what they
 * cannot do without. The list follows from the manifests, so it needs no upkeep and does not grow
 * with the workbench.
 */
final class HeadlessBundles {
  private static final String COMMAND_LINE = "org.canorder.cli";
  private static final List<String> POINTS =
      List.of("org.canorder.optimizer.strategies", "org.canorder.forecast.methods");
  private static final String FRAMEWORK_JAR = "org.eclipse.osgi_";

  private HeadlessBundles() {}

  /** Leaves just those bundles installed, each ready to start when it is first used. */
  static void install(Framework framework, Path plugins) throws IOException, BundleException {
    BundleContext context = framework.getBundleContext();
    FrameworkWiring wiring = framework.adapt(FrameworkWiring.class);
    List<Path> needed = neededOf(installAll(context, contentOf(plugins)), context, wiring);
    // Installed afresh, as the first round also wired optional requirements.
    for (Bundle bundle : installAll(context, needed).keySet()) {
      if (bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) != null) {
        bundle.start(Bundle.START_ACTIVATION_POLICY);
      }
    }
    wiring.resolveBundles(null);
  }

  /** The bundle of the command line. */
  static Bundle commandLine(BundleContext context) throws BundleException {
    for (Bundle bundle : context.getBundles()) {
      if (COMMAND_LINE.equals(bundle.getSymbolicName())) {
        return bundle;
      }
    }
    throw new BundleException("The product lacks the bundle " + COMMAND_LINE);
  }

  /** Every bundle in the folder but the framework. */
  static List<Path> contentOf(Path plugins) throws IOException {
    try (Stream<Path> files = Files.list(plugins)) {
      return files
          .filter(file -> !file.getFileName().toString().startsWith(FRAMEWORK_JAR))
          .filter(file -> file.toString().endsWith(".jar") || Files.isDirectory(file))
          .sorted()
          .toList();
    }
  }

  private static Map<Bundle, Path> installAll(BundleContext context, List<Path> files)
      throws BundleException {
    Map<Bundle, Path> installed = new LinkedHashMap<>();
    for (Path file : files) {
      installed.put(context.installBundle("reference:file:" + file), file);
    }
    return installed;
  }

  private static List<Path> neededOf(
      Map<Bundle, Path> all, BundleContext context, FrameworkWiring wiring)
      throws IOException, BundleException {
    wiring.resolveBundles(null);
    Set<Bundle> needed = new HashSet<>();
    Bundle commandLine = commandLine(context);
    // Throws with the missing requirement, if there is one.
    commandLine.start(Bundle.START_TRANSIENT);
    addWithRequirements(commandLine, needed);
    for (Bundle bundle : all.keySet()) {
      if (contributes(bundle)) {
        addWithRequirements(bundle, needed);
      }
    }
    uninstall(all.keySet(), wiring);
    return all.keySet().stream().filter(needed::contains).map(all::get).toList();
  }

  private static void uninstall(Set<Bundle> bundles, FrameworkWiring wiring)
      throws BundleException {
    for (Bundle bundle : bundles) {
      bundle.uninstall();
    }
    Semaphore refreshed = new Semaphore(0);
    wiring.refreshBundles(null, event -> refreshed.release());
    refreshed.acquireUninterruptibly();
  }

  private static boolean contributes(Bundle bundle) throws IOException {
    URL declarations = bundle.getEntry("plugin.xml");
    if (declarations == null) {
      return false;
    }
    try (InputStream in = declarations.openStream()) {
      return POINTS.stream()
          .anyMatch(new String(in.readAllBytes(), StandardCharsets.UTF_8)::contains);
    }
  }

  private static void addWithRequirements(Bundle bundle, Set<Bundle> needed) {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    if (bundle.getBundleId() == Constants.SYSTEM_BUNDLE_ID
        || wiring == null
        || !needed.add(bundle)) {
      return;
    }
    for (BundleWire wire : wiring.getRequiredWires(null)) {
      if (!wire.getRequirement().getDirectives().containsKey(Constants.RESOLUTION_DIRECTIVE)
          || Constants.RESOLUTION_MANDATORY.equals(
              wire.getRequirement().getDirectives().get(Constants.RESOLUTION_DIRECTIVE))) {
        addWithRequirements(wire.getProvider().getBundle(), needed);
      }
    }
    for (BundleWire fragment : wiring.getProvidedWires(BundleRevision.HOST_NAMESPACE)) {
      addWithRequirements(fragment.getRequirer().getBundle(), needed);
    }
  }
}
