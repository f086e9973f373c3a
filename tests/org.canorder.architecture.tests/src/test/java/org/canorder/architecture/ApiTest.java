package org.canorder.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the packages that outsiders compile against to the listing in api.txt. */
class ApiTest {
  private static final String LISTING = "tests/org.canorder.architecture.tests/api.txt";
  private static final Pattern QUALIFIED_TYPE = Pattern.compile("\\b((?:[a-z]\\w*\\.)+)[A-Z]");

  private static List<String> packages;
  private static Api api;
  private static List<String> recorded;

  @BeforeAll
  static void readTheApi() throws IOException {
    packages = Repository.page().api();
    List<Path> sources = new ArrayList<>();
    for (Path folder : Repository.bundleFolders()) {
      if (packages.contains(folder.getFileName().toString())) {
        sources.addAll(Repository.sources(folder));
      }
    }
    api = Api.of(packages, sources);
    recorded =
        Files.readAllLines(Repository.ROOT.resolve(LISTING)).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .toList();
  }

  @Test
  void noSignatureHasGoneOrChanged() {
    assertEquals(
        "",
        missing(recorded, api.signatures()),
        "Outside strategies are compiled against these signatures. Bring them back, and put what is new beside them.");
  }

  @Test
  void everyAdditionIsRecorded() {
    assertEquals(
        "",
        missing(api.signatures(), recorded),
        "These are new in the API. If outsiders need them for good, add these lines to "
            + LISTING
            + ". If not, take them out of the API.");
  }

  @Test
  void everyPackageTypeAndMemberIsDocumented() {
    assertEquals(List.of(), api.undocumented());
  }

  @Test
  void signaturesNameOnlyTypesOfTheApiAndOfJava() {
    assertEquals(
        List.of(),
        api.signatures().stream()
            .filter(
                line ->
                    QUALIFIED_TYPE
                        .matcher(line)
                        .results()
                        .map(type -> type.group(1))
                        .anyMatch(ApiTest::isClosed))
            .toList());
  }

  private static boolean isClosed(String packageAndDot) {
    return !packageAndDot.startsWith("java.")
        && packages.stream()
            .noneMatch(name -> (name + ".").equals(Repository.PREFIX + packageAndDot));
  }

  /** On lines of their own, ready to be copied. */
  private static String missing(List<String> wanted, List<String> present) {
    return wanted.stream()
        .filter(line -> !present.contains(line))
        .map(line -> "\n" + line)
        .collect(Collectors.joining());
  }
}
