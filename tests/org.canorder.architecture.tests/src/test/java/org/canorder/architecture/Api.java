package org.canorder.architecture;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.Elements;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** What an outsider can see of some packages, as the compiler reads it from their sources. */
final class Api {
  /** Every class has these, whether it declares them or not. */
  private static final Set<String> OF_OBJECT =
      Set.of("equals(java.lang.Object)", "hashCode()", "toString()");

  private final SortedSet<String> signatures = new TreeSet<>();
  private final SortedSet<String> undocumented = new TreeSet<>();
  private final Elements elements;

  private Api(Elements elements) {
    this.elements = elements;
  }

  /** Reads only declarations, and so needs no library: no signature may name a library's type. */
  static Api of(List<String> packages, List<Path> sources) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      var task =
          (JavacTask)
              compiler.getTask(
                  null,
                  files,
                  new DiagnosticCollector<>(),
                  List.of("-proc:none"),
                  null,
                  files.getJavaFileObjectsFromPaths(sources));

      var api = new Api(task.getElements());
      packages.forEach(name -> api.add(task.getElements().getPackageElement(name)));
      return api;
    }
  }

  /** A line for each package, type and member. */
  List<String> signatures() {
    return List.copyOf(signatures);
  }

  List<String> undocumented() {
    return List.copyOf(undocumented);
  }

  private void add(Element element) {
    String signature =
        signature(element)
            .replaceAll("java\\.(lang|util|util\\.function)\\.(?=[A-Z])", "")
            .replace(Repository.PREFIX, "");
    signatures.add(signature);
    if (!isDocumented(element)) {
      undocumented.add(signature);
    }
    element.getEnclosedElements().stream()
        .filter(
            member ->
                member.getModifiers().contains(Modifier.PUBLIC)
                    || member.getModifiers().contains(Modifier.PROTECTED))
        .filter(member -> member.getKind() != ElementKind.RECORD_COMPONENT)
        .filter(member -> !OF_OBJECT.contains(member.toString()))
        .forEach(this::add);
  }

  private boolean isDocumented(Element element) {
    if (elements.getDocComment(element) != null || element.getAnnotation(Override.class) != null) {
      return true;
    }
    Element owner = element.getEnclosingElement();
    if (!(element instanceof ExecutableElement)) {
      return false;
    }
    if (owner.getKind() == ElementKind.ENUM) {
      return Set.of("values", "valueOf").contains(element.getSimpleName().toString());
    }
    // A record's comment describes its components, and so its accessors and its constructor.
    return owner.getKind() == ElementKind.RECORD
        && (element.getKind() == ElementKind.CONSTRUCTOR
            || String.valueOf(elements.getDocComment(owner))
                .matches("(?s).*@param " + element.getSimpleName() + "\\s.*"));
  }

  private static String signature(Element element) {
    if (element instanceof PackageElement) {
      return element + " : package";
    }
    List<Object> parts = new ArrayList<>(new TreeSet<>(element.getModifiers()));
    parts.remove(Modifier.PUBLIC);
    if (element instanceof TypeElement type) {
      parts.add(type.getKind().toString().toLowerCase(Locale.ROOT));
      parts.addAll(
          clause(
              "is",
              Stream.concat(
                      Stream.of(type.getSuperclass())
                          .filter(
                              parent ->
                                  type.getKind() == ElementKind.CLASS
                                      && !"java.lang.Object".equals(parent.toString())),
                      type.getInterfaces().stream())
                  .toList()));
      return type.asType() + " : " + join(parts);
    }
    if (element instanceof ExecutableElement method) {
      parts.add(
          method.getKind() == ElementKind.CONSTRUCTOR ? "constructor" : method.getReturnType());
      parts.addAll(clause("throws", method.getThrownTypes()));
    } else {
      // The value of a constant is compiled into those who use it.
      parts.add(element.asType());
      parts.addAll(
          clause("=", Stream.ofNullable(((VariableElement) element).getConstantValue()).toList()));
    }
    return element.getEnclosingElement() + "#" + element + " : " + join(parts);
  }

  private static List<Object> clause(String word, List<?> values) {
    return values.isEmpty() ? List.of() : List.of(word, join(values));
  }

  private static String join(List<?> parts) {
    return parts.stream().map(Object::toString).collect(Collectors.joining(" "));
  }
}
