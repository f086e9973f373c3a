package org.canorder.architecture;

import static org.canorder.architecture.Repository.PREFIX;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The rules of the architecture page. Each gives a sentence for every breach. */
record Rules(Page page, List<Bundle> bundles) {
  private static final Pattern USER_INTERFACE =
      Pattern.compile("org\\.eclipse\\.(swt|jface|ui|e4\\.ui|nebula|compare)\\b.*");
  private static final String STRATEGY = PREFIX + "strategy.";

  List<String> notInTheTable() {
    return bundles.stream()
        .map(Bundle::name)
        .filter(name -> page.row(name).isEmpty())
        .map(name -> name + " has no row")
        .toList();
  }

  List<String> onlyOnThePage() {
    return Stream.concat(
            page.rows().stream()
                .flatMap(List::stream)
                .filter(
                    name -> bundles.stream().noneMatch(bundle -> Page.covers(name, bundle.name())))
                .map(name -> "there is no bundle " + name),
            page.api().stream()
                .filter(
                    name ->
                        bundles.stream().noneMatch(bundle -> bundle.exports().containsKey(name)))
                .map(name -> "no bundle exports " + name))
        .toList();
  }

  List<String> usesAgainstTheTable() {
    return breaches(
        bundle ->
            bundle
                .uses()
                .flatMap(used -> ownerOf(used).stream())
                .distinct()
                .filter(used -> !used.equals(bundle.name()))
                .filter(used -> !page.isAbove(used, bundle.name()) || used.startsWith(STRATEGY))
                .map(used -> "uses " + used));
  }

  /**
   * As bundles use only rows above their own, none can reach the user interface through another.
   */
  List<String> userInterfaceAboveItsRow() {
    return breaches(
        bundle ->
            bundle
                .uses()
                .filter(
                    used ->
                        page.isAbove(bundle.name(), PREFIX + "ui")
                            && USER_INTERFACE.matcher(used).matches())
                .map(used -> "uses " + used));
  }

  List<String> eclipseInTheEngine() {
    return breaches(
        bundle ->
            bundle.packages().entrySet().stream()
                .filter(
                    own ->
                        page.isAbove(bundle.name(), PREFIX + "model")
                            && !own.getKey().equals(PREFIX + "optimizer.registry"))
                .filter(
                    own ->
                        own.getValue().stream()
                            .anyMatch(used -> used.matches("org\\.(eclipse|osgi)\\..*")))
                .map(own -> "knows Eclipse in " + own.getKey()));
  }

  List<String> wrongExports() {
    return breaches(
        bundle ->
            bundle.exports().entrySet().stream()
                .flatMap(export -> faultOfExport(export.getKey(), export.getValue()).stream()));
  }

  List<String> strategiesBeyondTheApi() {
    return breaches(
        bundle ->
            bundle
                .usedPackages()
                .filter(used -> bundle.name().startsWith(STRATEGY) && used.startsWith(PREFIX))
                .filter(used -> !page.api().contains(used) && !bundle.packages().containsKey(used))
                .map(used -> "uses " + used));
  }

  List<String> packageCycles() {
    return breaches(
        bundle ->
            bundle.packages().keySet().stream()
                .map(start -> wayBack(bundle, List.of(start), new HashSet<>()))
                .flatMap(Optional::stream)
                .map(cycle -> "has the cycle " + String.join(" > ", cycle)));
  }

  private Optional<String> faultOfExport(String name, String clause) {
    boolean restricted = clause.contains("x-friends:=") || clause.contains("x-internal:=true");
    if (!page.api().contains(name)) {
      return Optional.of("exports " + name + " without x-friends").filter(fault -> !restricted);
    }
    return Optional.of("must export " + name + " to all, with a version")
        .filter(fault -> restricted || !clause.contains("version="));
  }

  /** The path continued, depth first, until it comes back to its start. */
  private static Optional<List<String>> wayBack(
      Bundle bundle, List<String> path, Set<String> seen) {
    for (String next : bundle.packages().getOrDefault(path.get(path.size() - 1), Set.of())) {
      List<String> longer = new ArrayList<>(path);
      longer.add(next);
      if (next.equals(path.get(0))) {
        return Optional.of(longer);
      }
      Optional<List<String>> cycle =
          seen.add(next) ? wayBack(bundle, longer, seen) : Optional.empty();
      if (cycle.isPresent()) {
        return cycle;
      }
    }
    return Optional.empty();
  }

  /** The bundle with this name or package; for a generated package, the nearest by name. */
  private Optional<String> ownerOf(String name) {
    return bundles.stream()
        .filter(bundle -> bundle.packages().containsKey(name))
        .map(Bundle::name)
        .findFirst()
        .or(
            () ->
                bundles.stream()
                    .map(Bundle::name)
                    .filter(bundle -> (name + ".").startsWith(bundle + "."))
                    .max(Comparator.comparingInt(String::length)));
  }

  private List<String> breaches(Function<Bundle, Stream<String>> ofBundle) {
    return bundles.stream()
        .flatMap(bundle -> ofBundle.apply(bundle).map(breach -> bundle.name() + " " + breach))
        .toList();
  }
}
