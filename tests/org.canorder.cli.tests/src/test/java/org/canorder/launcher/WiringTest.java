package org.canorder.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.osgi.launch.Equinox;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** No bundle of the built product lacks a class that Canorder's code can lead it to. */
@Execution(ExecutionMode.SAME_THREAD)
class WiringTest {
  private static final List<String> GUARDED_IN_COMMAND_LINE =
      List.of(
          // EMF asks whether the platform runs before it uses it, or its own classes that extend
          // it.
          "org.eclipse.emf.\\S+ lacks org.eclipse.(core.runtime|core.resources|osgi.service).*",
          "org.eclipse.emf.\\S+ lacks org.eclipse.emf.\\S+[$](Implementation|EclipsePlugin|Describer)",
          // The registry catches the error, and sends its events without jobs.
          "org.eclipse.equinox.registry lacks \\S+ExtensionEventDispatcherJob");

  private static final List<String> GUARDED_IN_WORKBENCH =
      List.of(
          // The injector catches the error, and goes by Jakarta's annotations alone.
          "org.eclipse.e4.core.di lacks (javax.(annotation|inject).*|\\S+JavaxCompatibilityProviderImpl)",
          // The IDE offers these adapters only if it finds the Properties view.
          "org.eclipse.ui.ide lacks org.eclipse.ui.views.properties.\\w+PropertySource");

  @TempDir Path storage;
  private Framework framework;

  @BeforeAll
  static void findProduct() throws IOException {
    Path products =
        Path.of(System.getProperty("canorder.root"), "releng/org.canorder.product/target/products");
    try (Stream<Path> files = Files.walk(products)) {
      Path plugins = files.filter(file -> file.endsWith("plugins")).findFirst().orElseThrow();
      System.setProperty("canorder.home", plugins.getParent().toString());
    }
  }

  @AfterEach
  void stop() throws BundleException, InterruptedException {
    framework.stop();
    framework.waitForStop(0);
  }

  @Test
  void theCommandLineLacksNoClass() throws IOException, BundleException {
    framework = Frameworks.create(storage);
    Reach reach = reach();
    assertTrue(reach.includes("org.apache.logging.log4j.LogManager"), "POI was not followed");
    assertLacksOnly(GUARDED_IN_COMMAND_LINE, reach);
  }

  @Test
  void theWorkbenchLacksNoClass() throws IOException, BundleException {
    assertTrue(resolveAll(), "a bundle does not resolve");
    assertLacksOnly(GUARDED_IN_WORKBENCH, reach());
  }

  /** As for the workbench, but with no bundle started, as that would need a display. */
  private boolean resolveAll() throws IOException, BundleException {
    framework =
        new Equinox(
            Map.of(
                Constants.FRAMEWORK_STORAGE,
                storage.toString(),
                "osgi.compatibility.bootdelegation",
                "true"));
    framework.start();
    for (Path bundle : HeadlessBundles.contentOf(Folders.home().resolve("plugins"))) {
      framework.getBundleContext().installBundle("reference:file:" + bundle);
    }
    return framework.adapt(FrameworkWiring.class).resolveBundles(null);
  }

  private Reach reach() throws IOException {
    List<Bundle> roots =
        Stream.of(framework.getBundleContext().getBundles())
            .filter(bundle -> bundle.getSymbolicName().startsWith("org.canorder."))
            .filter(bundle -> bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null)
            .toList();
    return new Reach(roots);
  }

  /** The known lacks must be found too, which shows that the search can find one. */
  private static void assertLacksOnly(List<String> guarded, Reach reach) {
    Map<String, String> lacks = reach.lacks();
    assertEquals(
        List.of(),
        lacks.keySet().stream()
            .filter(lack -> guarded.stream().noneMatch(lack::matches))
            .map(lack -> lack + ", named in " + lacks.get(lack) + "\n")
            .toList());
    assertEquals(
        List.of(),
        guarded.stream()
            .filter(pattern -> lacks.keySet().stream().noneMatch(lack -> lack.matches(pattern)))
            .toList(),
        "exceptions that are no longer needed");
  }
}
