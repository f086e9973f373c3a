package org.canorder.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;

/**
 * Installs and removes outside strategies and forecasting methods. A change holds at once, with no
 * restart.
 */
public final class Plugins {
  /** What the user is told before a plug-in is installed. */
  public static final String CAUTION =
      "A plug-in is code that runs with your rights: it can read, change and send any file that you can."
          + " Install only what you trust.";

  private Plugins() {}

  /**
   * A plug-in that was installed.
   *
   * @param plugin as it is now
   * @param replaced the version that it took the place of
   */
  public record Installed(Plugin plugin, Optional<Plugin> replaced) {
    /** What happened, in a sentence or two. */
    public String summary() {
      List<Addition> gone =
          replaced.map(Plugin::additions).orElse(List.of()).stream()
              .filter(one -> !plugin.additions().contains(one))
              .toList();
      return "Installed %s %s%s, with %s.%s"
          .formatted(
              plugin.id(),
              plugin.version(),
              replaced.map(earlier -> " in place of " + earlier.version()).orElse(""),
              Addition.named(plugin.additions()),
              gone.isEmpty()
                  ? ""
                  : " That removed "
                      + Addition.named(gone)
                      + ". To have both, give each plug-in its own Bundle-SymbolicName.");
    }
  }

  /**
   * Tries a jar, which runs its code, and keeps a copy if all of it works. It takes the place of
   * any other version of the same plug-in.
   *
   * @throws InputException if it does not work; what was installed then stays as it was
   */
  public static Installed install(Path file) throws InputException, IOException {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          Files.isDirectory(file)
              ? file + " is a folder. Name the plug-in's jar."
              : "There is no file " + file + ".");
    }
    PluginJar jar;
    try {
      jar = PluginJar.read(file);
    } catch (UnusableException e) {
      throw new InputException(refusal(file, e.getMessage()), e);
    }
    synchronized (StrategyRegistry.LOCK) {
      try {
        return install(jar, Selection.of(PluginFolder.jars()));
      } finally {
        refresh();
      }
    }
  }

  /**
   * Deletes a plug-in without running any of its code.
   *
   * @param name its id, its file's name, or the id of one of its strategies or methods
   * @return the copies that were deleted
   */
  public static List<Plugin> remove(String name) throws InputException, IOException {
    synchronized (StrategyRegistry.LOCK) {
      List<Plugin> all = Selection.of(PluginFolder.jars()).all().toList();
      List<Plugin> named = named(name, all);
      for (Plugin plugin : named) {
        PluginFolder.delete(plugin.file());
      }
      refresh();
      return named;
    }
  }

  /** Brings the framework in line with the folder, without running any plug-in's code. */
  public static void refresh() throws IOException {
    synchronized (StrategyRegistry.LOCK) {
      OutsideBundles.replaceWith(Selection.of(PluginFolder.jars()).jars());
    }
  }

  private static Installed install(PluginJar jar, Selection present)
      throws InputException, IOException {
    Plugin tried =
        StrategyRegistry.load(present.with(jar), List.of()).plugins().stream()
            .filter(plugin -> plugin.file().equals(jar.file()))
            .min(Comparator.comparing(plugin -> plugin.faults().size()))
            .orElseThrow();
    if (!tried.faults().isEmpty()) {
      throw new InputException(
          tried.faults().stream().map(fault -> refusal(jar.file(), fault)).toList());
    }
    List<Plugin> earlier = present.copiesOf(jar.id());
    Path copy = PluginFolder.add(jar);
    for (Plugin plugin : earlier) {
      if (!Files.isSameFile(plugin.file(), copy)) {
        PluginFolder.delete(plugin.file());
      }
    }
    return new Installed(tried, earlier.stream().findFirst());
  }

  private static List<Plugin> named(String name, List<Plugin> all) throws InputException {
    List<Plugin> named =
        Stream.<Predicate<Plugin>>of(
                plugin -> name.equals(String.valueOf(plugin.file().getFileName())),
                plugin -> name.equals(plugin.id()),
                plugin -> plugin.strategies().contains(name) || plugin.methods().contains(name))
            .map(test -> all.stream().filter(test).toList())
            .filter(matches -> !matches.isEmpty())
            .findFirst()
            .orElseThrow(() -> new InputException(noSuch(name, all)));
    if (named.stream().map(Plugin::id).distinct().count() > 1) {
      throw new InputException(
          "Several plug-ins declare " + name + ". Name one: " + ids(named) + ".");
    }
    return named;
  }

  private static String noSuch(String name, List<Plugin> all) {
    return "There is no plug-in '%s'. %s Built-in strategies and methods cannot be removed."
        .formatted(name, all.isEmpty() ? "None is installed." : "Installed: " + ids(all) + ".");
  }

  private static String ids(List<Plugin> plugins) {
    return plugins.stream().map(Plugin::id).distinct().collect(Collectors.joining(", "));
  }

  private static String refusal(Path file, String reason) {
    return file + " was not installed: " + reason + ".";
  }
}
