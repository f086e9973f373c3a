package org.canorder.architecture;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a bundle's manifest and sources say.
 *
 * @param name the symbolic name
 * @param required the bundles and packages that the manifest asks for
 * @param exports the whole clause of each exported package
 * @param packages each of its packages, with the packages that its code names
 */
record Bundle(
    String name,
    List<String> required,
    Map<String, String> exports,
    Map<String, Set<String>> packages) {
  private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]++|\"[^\"]*+\")++");
  private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");
  private static final Pattern TEXT_OR_COMMENT =
      Pattern.compile(
          "(?s)\"\"\".*?\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"|'\\\\?.'|//[^\n]*|/\\*.*?\\*/");

  /** The package of a type that is named in full, in an import or anywhere else. */
  private static final Pattern REFERENCE = Pattern.compile("\\b(org(?:\\.[a-z]\\w*)+)\\.[A-Z*]");

  static Bundle of(String manifest, List<String> sources) {
    String headers = manifest.replaceAll("\\R ", "");
    Map<String, String> exports = new TreeMap<>();
    clauses(headers, "Export-Package").forEach(clause -> exports.put(nameIn(clause), clause));
    Map<String, Set<String>> packages = new TreeMap<>();
    for (String source : sources) {
      String code = TEXT_OR_COMMENT.matcher(source).replaceAll("");
      String own = PACKAGE.matcher(code).results().findFirst().orElseThrow().group(1);
      packages
          .computeIfAbsent(own, first -> new TreeSet<>())
          .addAll(
              REFERENCE
                  .matcher(code)
                  .results()
                  .map(found -> found.group(1))
                  .filter(used -> !used.equals(own))
                  .toList());
    }
    return new Bundle(
        nameIn(clauses(headers, "Bundle-SymbolicName").findFirst().orElseThrow()),
        Stream.of("Require-Bundle", "Import-Package", "Fragment-Host")
            .flatMap(header -> clauses(headers, header))
            .map(Bundle::nameIn)
            .toList(),
        exports,
        packages);
  }

  /** The bundles and packages that it names, in its manifest or its code. */
  Stream<String> uses() {
    return Stream.concat(required.stream(), usedPackages()).distinct();
  }

  Stream<String> usedPackages() {
    return packages.values().stream().flatMap(Set::stream).distinct();
  }

  private static Stream<String> clauses(String headers, String header) {
    return headers
        .lines()
        .filter(line -> line.startsWith(header + ":"))
        .flatMap(line -> CLAUSE.matcher(line.substring(header.length() + 1)).results())
        .map(clause -> clause.group().strip());
  }

  private static String nameIn(String clause) {
    return clause.split(";")[0].strip();
  }
}
