package org.canorder.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.adaptor.EclipseStarter;

/**
 * Opens the workbench with every bundle of the product, whose folder it never writes to. The system
 * property {@code canorder.cache} names the folder for the framework's caches; without it a
 * temporary one is used.
 */
public final class WorkbenchLauncher {
  private static final int FAILED = 1;

  /** The code by which an Eclipse application asks to be started again. */
  private static final int RESTART = 23;

  /** Unlike the framework, the themes also stumble over a percent sign. */
  private static final String UNFIT_FOR_URLS = Launcher.UNFIT_FOR_URLS + "%";

  /** The bundles that no class loading would start, with their start levels. */
  private static final Map<String, String> STARTED =
      Map.of(
          "org.apache.felix.scr", "@2:start",
          "org.eclipse.equinox.common", "@2:start",
          "org.eclipse.equinox.event", "@2:start",
          "org.eclipse.core.runtime", "@4:start");

  private WorkbenchLauncher() {}

  /** Takes the files to open, and exits with the workbench's code. */
  public static void main(String[] files) {
    // For this thread alone: while it lives, the workbench shows what fails on others.
    Thread.currentThread().setUncaughtExceptionHandler(Launcher::abort);
    Launcher.refuseHomeWith(UNFIT_FOR_URLS);
    int code = FAILED;
    try {
      code = run(files);
      if (code == RESTART) {
        String script =
            System.getProperty("os.name").startsWith("Windows") ? "canorder.cmd" : "canorder";
        new ProcessBuilder(Folders.home().resolve(script).toString()).inheritIO().start();
        code = 0;
      }
    } catch (Exception e) {
      Launcher.report(Launcher.CANNOT_START, e);
    }
    System.exit(code);
  }

  private static int run(String... files) throws Exception {
    Optional<Path> cache =
        Folders.cache().filter(folder -> Folders.signIn(folder, UNFIT_FOR_URLS).isEmpty());
    if (cache.isPresent()) {
      return run(Files.createDirectories(cache.get().resolve("workbench")), files);
    }
    Path configuration = Files.createTempDirectory("canorder");
    try {
      return run(configuration, files);
    } finally {
      Folders.delete(configuration);
    }
  }

  private static int run(Path configuration, String... files) throws Exception {
    EclipseStarter.setInitialProperties(properties(configuration));
    // Absolute, so that no file's name is taken for an option of the framework.
    String[] arguments =
        Stream.of(files).map(f -> Path.of(f).toAbsolutePath().toString()).toArray(String[]::new);
    try {
      EclipseStarter.startup(arguments, null);
      return EclipseStarter.run(null) instanceof Integer code ? code : FAILED;
    } finally {
      EclipseStarter.shutdown();
    }
  }

  private static Map<String, String> properties(Path configuration) throws IOException {
    Path plugins = Folders.home().resolve("plugins");
    Map<String, String> properties = new HashMap<>();
    properties.put("eclipse.product", "org.canorder.workbench.product");
    properties.put("osgi.install.area", "file:" + Folders.home() + "/");
    properties.put("osgi.configuration.area", "file:" + configuration + "/");
    // The application chooses the workspace, as it can say what is wrong with one.
    properties.put("osgi.instance.area", "@noDefault");
    properties.put("osgi.user.area", "@none");
    properties.put("osgi.compatibility.bootdelegation", "true");
    properties.put("osgi.syspath", plugins.toString());
    properties.put("osgi.bundles.defaultStartLevel", "4");
    properties.put(
        "osgi.bundles",
        HeadlessBundles.contentOf(plugins).stream()
            .map(bundle -> entry(bundle.getFileName().toString()))
            .collect(Collectors.joining(",")));
    return properties;
  }

  private static String entry(String fileName) {
    return "reference:file:" + fileName + STARTED.getOrDefault(fileName.split("_")[0], "");
  }
}
