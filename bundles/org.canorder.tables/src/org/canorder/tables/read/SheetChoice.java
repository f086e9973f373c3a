package org.canorder.tables.read;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.canorder.core.input.InputException;
import org.canorder.tables.Expectation;
import org.canorder.tables.Field;
import org.canorder.tables.Loaded;
import org.canorder.tables.OptionNames;
import org.canorder.tables.ReadOptions;
import org.canorder.tables.Row;
import org.canorder.tables.UserOption;
import org.canorder.tables.source.HeaderRow;
import org.canorder.tables.source.RowSource;
import org.canorder.tables.workbook.Workbook;
import org.canorder.tables.workbook.Workbook.Tab;

/** Tells which sheet of a workbook holds the table. */
final class SheetChoice {
  private final Path file;
  private final Workbook workbook;
  private final OptionNames names;

  /** The sheets that have every column that is needed. */
  private final Set<Tab> complete = new HashSet<>();

  private SheetChoice(Path file, Workbook workbook, OptionNames names) {
    this.file = file;
    this.workbook = workbook;
    this.names = names;
  }

  /** The sheet that the user named, or else the one with the expected columns. */
  static Loaded<Tab> of(Path file, Workbook workbook, ReadOptions options, Expectation expected)
      throws InputException {
    SheetChoice choice = new SheetChoice(file, workbook, options.names());
    Optional<String> stated = options.sheet();
    if (stated.isPresent()) {
      return new Loaded<>(choice.named(stated.get()), List.of());
    }
    Tab tab = choice.likeliest(expected);
    return new Loaded<>(tab, tab.visible() ? List.of() : List.of(choice.hiddenWarning(tab)));
  }

  private Tab named(String name) throws InputException {
    List<Tab> tabs = workbook.tabs();
    return tabs.stream()
        .filter(tab -> name.strip().equalsIgnoreCase(tab.name().strip()))
        .findFirst()
        .or(
            () ->
                tabs.stream()
                    .filter(tab -> name.equals(Integer.toString(tab.index() + 1)))
                    .findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    file + " has no sheet " + Field.quote(name) + ". " + offer(tabs)));
  }

  private Tab likeliest(Expectation expected) throws InputException {
    Map<Tab, Long> scores = scores(expected);
    if (!complete.isEmpty()) {
      scores.keySet().retainAll(complete);
    }
    long bestVisible =
        scores.keySet().stream().filter(Tab::visible).mapToLong(scores::get).max().orElse(-1);
    scores.entrySet().removeIf(each -> !each.getKey().visible() && each.getValue() <= bestVisible);
    if (scores.isEmpty()) {
      throw new InputException(file + " is empty: no sheet holds a value.");
    }
    long best = Collections.max(scores.values());
    List<Tab> likely =
        scores.keySet().stream().filter(tab -> best == 0 || 2 * scores.get(tab) > best).toList();
    if (likely.size() > 1) {
      throw new InputException(
          file + " has several sheets that could be the table. " + offer(likely));
    }
    return likely.get(0);
  }

  /** For each sheet that holds a value, the number of expected columns in its header. */
  private Map<Tab, Long> scores(Expectation expected) throws InputException {
    Map<Tab, Long> scores = new LinkedHashMap<>();
    for (Tab tab : workbook.tabs()) {
      try (RowSource rows = workbook.open(tab)) {
        List<Row> first = HeaderRow.firstRows(rows);
        Optional<HeaderRow> header = HeaderRow.among(first, expected);
        if (header.isPresent()) {
          int index = header.get().index();
          scores.put(tab, header.get().known());
          if (expected.isMetBy(first.get(index), first.subList(index + 1, first.size()))) {
            complete.add(tab);
          }
        }
      }
    }
    return scores;
  }

  private String hiddenWarning(Tab tab) {
    return file
        + ": the hidden sheet "
        + Field.quote(tab.name())
        + " was read, as no visible one fits as well. For another, give "
        + names.of(UserOption.SHEET)
        + " its name.";
  }

  private String offer(List<Tab> tabs) {
    return tabs.stream()
        .map(tab -> Field.quote(tab.name()))
        .collect(Collectors.joining(", ", "Give " + names.of(UserOption.SHEET) + " one of ", "."));
  }
}
