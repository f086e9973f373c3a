package org.canorder.cli.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** The archive of the product that this build made, packed once for all tests. */
final class Archive {
  private static Optional<Path> packed = Optional.empty();

  private Archive() {}

  static synchronized Path file() throws IOException {
    if (packed.isEmpty()) {
      Path here = Path.of("").toAbsolutePath();
      String product = Shell.canorder(here).script().getParent().toString();
      Shell pack = new Shell(Shell.ROOT.resolve("releng/archive/pack"), here, Map.of());
      packed =
          Optional.of(
              Path.of(pack.run(product, "linux-x86_64", "archive").exiting(0).out().strip()));
    }
    return packed.get();
  }
}
