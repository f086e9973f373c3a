package org.canorder.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.history.CleanHistory;
import org.canorder.history.Cleaning;
import org.canorder.history.DateOrder;
import org.canorder.history.Fate;
import org.canorder.history.Flag;
import org.canorder.history.HistoryOptions;
import org.canorder.history.ReadMonitor;
import org.canorder.history.Role;
import org.canorder.history.SalesHistory;
import org.canorder.report.Words;
import org.canorder.tables.ReadOptions;
import picocli.CommandLine.Option;

/** The options that say how a sales history is read and cleaned. */
final class HistoryInput {
  private static final String UNREADABLE = "unreadable";
  private static final int ORDER = 50;

  @Option(
      names = "--column",
      paramLabel = "ROLE=HEADER",
      order = ORDER,
      description =
          "The column that holds date, item, quantity, group, price, value (of a whole line) or description, if its name is not a usual one. ROLE= uses none.")
  private final List<String> columns = new ArrayList<>();

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      order = ORDER + 1,
      description = "dmy, mdy or ymd, if the dates leave it open.")
  private DateOrder dateOrder;

  @Option(
      names = "--from",
      paramLabel = "DATE",
      order = ORDER + 2,
      description = "The first day to use, as 2025-03-31.")
  private LocalDate from;

  @Option(
      names = "--until",
      paramLabel = "DATE",
      order = ORDER + 3,
      description = "The last day to use.")
  private LocalDate until;

  @Option(
      names = "--leave-out",
      paramLabel = "WHAT",
      split = ",",
      order = ORDER + 4,
      description = "outliers or unreadable (lines), stopped or few-lines (items).")
  private final List<String> leaveOut = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "ITEM",
      order = ORDER + 5,
      description = "Leave out this item, such as postage. Repeat it for several.")
  private final List<String> excluded = new ArrayList<>();

  @Option(
      names = "--merge-case",
      order = ORDER + 6,
      description = "Take names that differ only in case for one.")
  private boolean mergeCase;

  /** Reads and cleans a history, and shows its warnings. */
  CleanHistory read(Path file, ReadOptions table, Console console) throws InputException {
    var options =
        new HistoryOptions(
            table, roles(), Optional.ofNullable(dateOrder), leaveOut.contains(UNREADABLE));
    var cleaning =
        new Cleaning(
            Optional.ofNullable(from),
            Optional.ofNullable(until),
            flags(),
            Set.copyOf(excluded),
            mergeCase);
    CleanHistory history = SalesHistory.read(file, options, ReadMonitor.NONE).clean(cleaning);
    history.warnings().forEach(console::warn);
    return history;
  }

  /** How many lines were read, and how many met each fate. */
  static Json account(CleanHistory history) {
    Json lines = new Json().put("read", history.linesRead());
    Stream.of(Fate.values()).forEach(fate -> lines.put(Words.id(fate), history.count(fate)));
    return new Json()
        .put("from", history.start().toString())
        .put("until", history.end().toString())
        .put("days", history.days())
        .put("lines", lines);
  }

  private Map<Role, String> roles() throws InputException {
    Map<Role, String> roles = new EnumMap<>(Role.class);
    for (String text : columns) {
      Map.Entry<Role, String> pair =
          Choices.assignment("--column", text, "role", List.of(Role.values()), Role::id);
      roles.put(pair.getKey(), pair.getValue());
    }
    return roles;
  }

  private Set<Flag> flags() throws InputException {
    Map<String, Flag> known =
        Cleaning.REMOVABLE.stream()
            .collect(Collectors.toMap(flag -> Words.id(flag).replace('_', '-'), flag -> flag));
    for (String name : leaveOut) {
      if (!known.containsKey(name) && !UNREADABLE.equals(name)) {
        throw new InputException(
            "--leave-out: "
                + Choices.unknown(
                    "flag",
                    name,
                    Stream.concat(known.keySet().stream(), Stream.of(UNREADABLE)).sorted().toList())
                + " For an item, use --exclude.");
      }
    }
    return leaveOut.stream().filter(known::containsKey).map(known::get).collect(Collectors.toSet());
  }
}
