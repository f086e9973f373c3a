package org.canorder.plugins;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.canorder.model.ProductVersion;
import org.osgi.framework.Bundle;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;

/** Says in words what a bundle needs and cannot get. */
final class Needs {
  private Needs() {}

  /** The end of a sentence about a bundle that does not resolve. */
  static String unmet(Bundle bundle, FrameworkWiring wiring) {
    return bundle.adapt(BundleRevision.class).getRequirements(null).stream()
        .filter(
            need ->
                !need.getDirectives().containsKey(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE)
                    || Namespace.RESOLUTION_MANDATORY.equals(
                        need.getDirectives().get(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE)))
        .filter(need -> wiring.findProviders(need).isEmpty())
        .map(Needs::describe)
        .findFirst()
        .orElse("it needs another plug-in that is left out, or two versions of one library");
  }

  private static String describe(Requirement need) {
    String filter = need.getDirectives().getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, "");
    if (ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE.equals(need.getNamespace())) {
      return "it needs Java %s, and this is Java %s; set JAVA_HOME to a newer one"
          .formatted(find(filter, "version=(\\d+)").orElse(filter), Runtime.version().feature());
    }
    String name = find(filter, Pattern.quote(need.getNamespace()) + "=([^)]+)").orElse(filter);
    String wanted =
        name
            + find(filter, "(?<!!)\\([a-z-]*version>=?([^)]+)")
                .map(" from version "::concat)
                .orElse("")
            + find(filter, "!\\([a-z-]*version>=([^)]+)").map(" before "::concat).orElse("");
    if (name.startsWith("org.canorder.")) {
      return "it needs %s, which Canorder %s does not have; ask its author for a version that fits"
          .formatted(wanted, ProductVersion.current());
    }
    return "it needs "
        + wanted
        + ", which is not there; its author can put that library inside the jar";
  }

  private static Optional<String> find(String filter, String pattern) {
    Matcher matcher = Pattern.compile(pattern).matcher(filter);
    return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
  }
}
