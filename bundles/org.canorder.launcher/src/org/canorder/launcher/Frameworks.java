package org.canorder.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.osgi.launch.Equinox;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** Starts Equinox with no workspace and no log file. */
final class Frameworks {
  private Frameworks() {}

  /** A running framework with the headless bundles, kept in an empty folder. */
  static Framework create(Path storage) throws IOException, BundleException {
    Framework framework = new Equinox(configuration(storage));
    framework.start();
    HeadlessBundles.install(framework, Folders.home().resolve("plugins"));
    return framework;
  }

  /** A running framework from a copy of such a folder. */
  static Framework open(Path storage) throws BundleException {
    Framework framework = new Equinox(configuration(storage));
    framework.start();
    // Nothing to do, unless a change to the system has made the framework drop the stored wiring.
    framework.adapt(FrameworkWiring.class).resolveBundles(null);
    return framework;
  }

  private static Map<String, String> configuration(Path storage) {
    Map<String, String> configuration = new HashMap<>();
    configuration.put(Constants.FRAMEWORK_STORAGE, storage.toString());
    configuration.put("osgi.install.area", "file:" + Folders.home() + "/");
    configuration.put("osgi.instance.area", "@none");
    configuration.put("osgi.user.area", "@none");
    configuration.put("osgi.locking", "none");
    configuration.put("eclipse.log.enabled", "false");
    // As under the Eclipse launcher, so that a plug-in behaves as it does in the workbench.
    configuration.put("osgi.compatibility.bootdelegation", "true");
    // A handful of plugin.xml files is read as quickly as a cache of them.
    configuration.put("eclipse.noRegistryCache", "true");
    // Both spare the start a thread pool.
    configuration.put("equinox.resolver.thread.count", "1");
    configuration.put("equinox.start.level.thread.count", "1");
    return configuration;
  }
}
