package org.canorder.cli.options;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.analysis.Recall;
import org.canorder.analysis.SalesChoices;
import org.canorder.cli.output.Console;
import org.canorder.cli.output.Json;
import org.canorder.core.input.InputException;
import org.canorder.history.Fate;
import org.canorder.history.HistoryOptions;
import org.canorder.history.SalesSign;
import org.canorder.history.Totals;
import org.canorder.history.cleaning.CleanHistory;
import org.canorder.history.cleaning.Cleaning;
import org.canorder.history.cleaning.Flag;
import org.canorder.model.inventory.Model;
import org.canorder.report.Words;
import org.canorder.tables.TableKind;
import org.canorder.tables.dates.DateOrder;
import picocli.CommandLine.Option;

/** The options that say how a sales history is read and cleaned. */
public final class HistoryInput {
  private static final String UNREADABLE = "unreadable";
  private static final int ORDER = 50;

  @Option(
      names = "--sales-sign",
      paramLabel = "SIGN",
      order = ORDER - 1,
      description = "negative for a stock ledger, in which what goes out is negative; or positive.")
  private SalesSign sign;

  @Option(
      names = "--totals",
      paramLabel = "PERIOD",
      order = ORDER,
      description =
          "week, month or quarter if the lines are totals, or none, where their dates mislead.")
  private Totals totals;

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
      description = "outliers, repeats or unreadable (lines), stopped or few-lines (items).")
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

  @Option(
      names = "--split-suppliers",
      order = ORDER + 7,
      description = "Take an item that is sold under several suppliers for one item of each.")
  private boolean splitSuppliers;

  /** The options, with whatever a model has saved for its sales. */
  public SalesChoices choices(
      List<Path> files, TableInputs tables, Optional<Model> model, Console console)
      throws InputException {
    var given =
        new SalesChoices(
            new HistoryOptions(
                tables.given(TableKind.SALES).options(),
                Optional.ofNullable(dateOrder),
                Optional.empty(),
                Optional.ofNullable(sign),
                Optional.ofNullable(totals),
                leaveOut.contains(UNREADABLE)),
            new Cleaning(
                Optional.ofNullable(from),
                Optional.ofNullable(until),
                flags(),
                Set.copyOf(excluded),
                Set.of(),
                mergeCase,
                splitSuppliers));
    return tables.forgets() || model.isEmpty()
        ? given
        : console.accept(Recall.sales(model.get(), files, given));
  }

  /** How many lines were read, and how many met each fate. */
  public static Json account(CleanHistory history) {
    Json lines = new Json().put("read", history.linesRead());
    Stream.of(Fate.values()).forEach(fate -> lines.put(Words.id(fate), history.count(fate)));
    return new Json()
        .put("from", history.start().toString())
        .put("until", history.end().toString())
        .put("days", history.days())
        .put("lines", lines);
  }

  private Set<Flag> flags() throws InputException {
    Map<String, Flag> known =
        Cleaning.REMOVABLE.stream()
            .collect(Collectors.toMap(flag -> Words.id(flag).replace('_', '-'), flag -> flag));
    for (String name : leaveOut) {
      if (!known.containsKey(name) && !UNREADABLE.equals(name)) {
        throw new InputException(
            "--leave-out: "
                + UnknownName.unknown(
                    "flag",
                    name,
                    Stream.concat(known.keySet().stream(), Stream.of(UNREADABLE)).sorted().toList())
                + " For an item, use --exclude.");
      }
    }
    return leaveOut.stream().filter(known::containsKey).map(known::get).collect(Collectors.toSet());
  }
}
