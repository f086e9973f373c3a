package org.canorder.workbench;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;

/** The folder that holds the user's projects and the state of the window. */
final class WorkspaceFolder {
  private static final String VARIABLE = "CANORDER_WORKSPACE";

  private WorkspaceFolder() {}

  /** Makes and locks the workspace; gives the reason if that cannot be done. */
  static Optional<String> claim() {
    Location location = Platform.getInstanceLocation();
    Path folder =
        location.isSet()
            ? new File(location.getURL().getPath()).toPath()
            : chosen().toAbsolutePath().normalize();
    if (folder.toString().matches("(?s).*[#?].*")) {
      // The platform would cut the path short there, and use another folder.
      return Optional.of(
          "The path of the workspace, %s, cannot have a # or a ?. Set %s to another folder."
              .formatted(folder, VARIABLE));
    }
    try {
      Files.createDirectories(folder);
      // The platform expects a URL whose path is not escaped.
      if (location.isSet()
          ? location.lock()
          : location.set(new URL("file", null, folder + "/"), true)) {
        return Optional.empty();
      }
      return Optional.of(
          "Canorder is already open on the workspace %s. Use that window, or set %s to another folder."
              .formatted(folder, VARIABLE));
    } catch (IOException e) {
      return Optional.of(
          "Canorder cannot write to its workspace, %s. Set %s to a folder that you can write to."
              .formatted(folder, VARIABLE));
    }
  }

  private static Path chosen() {
    String named = System.getenv().getOrDefault(VARIABLE, "");
    if (!named.isEmpty()) {
      return Path.of(named);
    }
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    return Path.of(home, Application.NAME);
  }
}
