package org.canorder.model.runfiles;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.model.TemporaryFiles;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.values.Histories;
import org.canorder.model.values.Replacements;

/**
 * The finished groups of a run that is under way, kept on disk so that it can go on after a stop or
 * a kill. Each is a run file of its own that appears in one step, so any number of runs can share a
 * journal. A run of one group has nothing to go on from, and touches no file.
 */
public final class RunJournal {
  private static final String PREFIX = ".canorder-unfinished-";
  private static final String SUFFIX = ".group";
  private static final Duration KEPT_FOR = Duration.ofDays(30);

  private final Path folder;
  private final RunKey key;
  private final Map<String, ModelGroup> inputs = new HashMap<>();
  private final List<Group> groups;
  private final Replacements replacements;

  private RunJournal(Path parent, String name, RunKey key, Model model, List<Group> groups) {
    this.key = key;
    replacements = Replacements.in(model);
    this.groups = groups.size() > 1 ? List.copyOf(groups) : List.of();
    folder = parent.resolve(PREFIX + (this.groups.isEmpty() ? "" : key.digestWith(name)));
    model.getGroups().forEach(group -> inputs.put(group.getName(), group));
  }

  /**
   * The journal of a run that will be saved as a file, in a hidden folder beside that file.
   *
   * @param model not to be edited during the run
   * @param groups those of the model that are run
   */
  public static RunJournal beside(Path output, RunKey key, Model model, List<Group> groups) {
    Path file = output.toAbsolutePath();
    return new RunJournal(file.getParent(), String.valueOf(file.getFileName()), key, model, groups);
  }

  /** The journal of any other run of a model's file, in the user's cache. */
  public static RunJournal inCache(Path modelFile, RunKey key, Model model, List<Group> groups) {
    Path cache =
        variable("CANORDER_CACHE")
            .orElseGet(
                () ->
                    variable("XDG_CACHE_HOME")
                        .or(() -> variable("LOCALAPPDATA"))
                        .orElseGet(
                            () ->
                                variable("HOME")
                                    .orElse(Path.of(System.getProperty("user.home")))
                                    .resolve(".cache"))
                        .resolve("canorder"));
    return new RunJournal(
        cache.toAbsolutePath(),
        modelFile.toAbsolutePath().normalize().toString(),
        key,
        model,
        groups);
  }

  /** The groups that are kept, except those that have changed since, or whose file is damaged. */
  public List<GroupRun.Solved> finished() {
    return groups.stream().flatMap(group -> read(group).stream()).toList();
  }

  /** Keeps a finished group. Any thread may call this. */
  public void keep(GroupRun.Solved group) throws IOException {
    if (groups.isEmpty()) {
      return;
    }
    byte[] content = encode(group);
    try {
      write(content, fileOf(group.group().name()));
    } catch (NoSuchFileException removed) {
      // The same run has just finished in another process, and cleared the folder away.
      write(content, fileOf(group.group().name()));
    }
  }

  /**
   * Forgets this run's groups, once its result is safe. What a run of the model's other groups has
   * kept stays. Journals in the same place that nobody has gone on with for 30 days go too.
   */
  public void discard() throws IOException {
    if (groups.isEmpty() || !Files.isDirectory(folder.getParent())) {
      return;
    }
    Set<Path> others = new HashSet<>(inputs.keySet().stream().map(this::fileOf).toList());
    groups.forEach(group -> others.remove(fileOf(group.name())));
    clear(folder, others);
    try (DirectoryStream<Path> journals =
        Files.newDirectoryStream(folder.getParent(), PREFIX + "*")) {
      for (Path journal : journals) {
        if (Files.isWritable(journal)
            && Instant.ofEpochMilli(journal.toFile().lastModified())
                .isBefore(Instant.now().minus(KEPT_FOR))) {
          clear(journal, Set.of());
        }
      }
    }
  }

  /** Where the groups are kept. */
  public Path folder() {
    return folder;
  }

  private Optional<GroupRun.Solved> read(Group group) {
    Path file = fileOf(group.name());
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      return RunFiles.load(file)
          .run()
          .solved(group.name())
          .filter(kept -> kept.group().equals(group))
          // The copy of the group's sales need not stay in memory.
          .map(
              kept ->
                  new GroupRun.Solved(
                      group,
                      kept.policy(),
                      kept.check(),
                      kept.proposal(),
                      kept.iterations(),
                      kept.baseline(),
                      kept.planned()));
    } catch (InputException damaged) {
      return Optional.empty();
    }
  }

  /** One thread at a time, as even reading an EMF model may change it. */
  private synchronized byte[] encode(GroupRun.Solved group) throws IOException {
    Model model = Histories.copyOf(List.of(inputs.get(group.group().name())), replacements);
    Run run = new Run(key.method(), key.seed(), key.effort(), false, Duration.ZERO, List.of(group));
    try {
      return RunFiles.toBytes(new StoredRun(model, run, key.productVersion(), ""));
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /**
   * Not forced to disk, which would slow small groups: after a power cut a few are solved again.
   */
  private void write(byte[] content, Path file) throws IOException {
    Path temporary = TemporaryFiles.in(Files.createDirectories(folder));
    try {
      Files.move(Files.write(temporary, content), file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Whether the folder is gone. It stays if another run is using it. */
  private static boolean clear(Path journal, Set<Path> spared) throws IOException {
    if (!Files.isDirectory(journal, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    TemporaryFiles.removeAbandoned(journal);
    try {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(journal, "*" + SUFFIX)) {
        for (Path file : files) {
          if (!spared.contains(file)) {
            Files.deleteIfExists(file);
          }
        }
      }
      return Files.deleteIfExists(journal);
    } catch (DirectoryNotEmptyException | NoSuchFileException inUse) {
      return false;
    }
  }

  private Path fileOf(String groupName) {
    return folder.resolve(RunKey.digest(groupName) + SUFFIX);
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty()).map(Path::of);
  }
}
