package org.canorder.cli.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the shell blocks of each page of the manual, in order, in the unpacked archive. A command
 * that fails, or a file that it names and nothing made, fails the page.
 */
class ManualCommandsTest extends ProductTestCase {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```sh\n(.*?)^ *```");

  /**
   * Stands in for what a test cannot do. The workbench must get as far as asking for a display. The
   * scripts that build the sources must exist.
   */
  private static final String SETTING =
      """
      tar -xzf "$ARCHIVE" --strip-components=1 --exclude='*/plugins'
      ln -s "$ARCHIVE" .
      mkdir home releng
      export HOME="$PWD/home" PATH="$PWD:$PATH" PRODUCT="$0" CANORDER_PLUGINS="$PWD/home/plugins"
      cat >canorder <<'END'
      #!/bin/sh
      case ${1:-.} in
        *.*) "$PRODUCT" "$@" 2>&1 | grep 'needs a display' ;;
        optimize | sweep) JAVA_OPTS=$FOR_LONG_RUNS exec "$PRODUCT" "$@" ;;
        *) exec "$PRODUCT" "$@" ;;
      esac
      END
      for script in "$SOURCES"/releng/*; do
        if [ -f "$script" ] && [ -x "$script" ]; then install -m 755 /dev/null "releng/${script##*/}"; fi
      done
      if [ -x "$SOURCES/mvnw" ]; then install -m 755 /dev/null mvnw; fi
      set -x
      """;

  static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>();
    try (Stream<Path> docs = Files.list(Shell.ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(Stream.of(Shell.ROOT.resolve("README.md")), docs.sorted()).toList()) {
        if (page.toString().endsWith(".md") && !commandsOf(page).isEmpty()) {
          pages.add(page);
        }
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theCommandsOfAPageRun(Path page) throws IOException {
    run(commandsOf(page)).exiting(0);
  }

  @Test
  void aCommandThatIsWrongFailsItsPage() throws IOException {
    run("canorder validate examples/sumerbank.csv --no-such-option\ncanorder --version\n")
        .exiting(2);
  }

  private Outcome run(String commands) throws IOException {
    return canorder
        .with("ARCHIVE", Archive.file().toString())
        .with("FOR_LONG_RUNS", Shell.FOR_LONG_RUNS)
        .with("SOURCES", Shell.ROOT.toString())
        .runLines(SETTING + commands);
  }

  private static String commandsOf(Path page) throws IOException {
    return BLOCK
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .collect(Collectors.joining());
  }
}
