package org.canorder.history.reading;

import java.nio.file.Path;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.canorder.core.input.InputException;
import org.canorder.history.Fate;
import org.canorder.history.HistoryOptions;
import org.canorder.history.HistorySource;
import org.canorder.history.ItemKey;
import org.canorder.history.RawLines;
import org.canorder.history.ReadMonitor;
import org.canorder.history.cleaning.CleanHistory;
import org.canorder.history.cleaning.Cleaner;
import org.canorder.history.cleaning.Cleaning;
import org.canorder.history.cleaning.KnownNames;
import org.canorder.model.inventory.Model;
import org.canorder.model.values.Histories;

/**
 * The lines of some files, before any cleaning. It can be cleaned again and again, in other ways.
 */
public final class SalesHistory {
  /** The longest history. */
  public static final int MOST_YEARS = 20;

  private final HistorySource source;
  private final Map<ItemKey, RawLines> items;
  private final Map<Fate, Long> unused;

  SalesHistory(HistorySource source, Map<ItemKey, RawLines> items, Map<Fate, Long> unused) {
    this.source = source;
    this.items = items;
    this.unused = unused;
  }

  /**
   * Reads sales lines, or tables with an item a row and a period a column.
   *
   * @param named one file or more, or folders of them
   * @param knownItems the names in a model that the sales are for, if there is one
   */
  public static SalesHistory read(
      List<Path> named, HistoryOptions options, Set<String> knownItems, ReadMonitor monitor)
      throws InputException {
    return read(named, options, knownItems, Optional.empty(), monitor);
  }

  /**
   * The same for files that may continue the totals of a model.
   *
   * @param usual the period of those totals, which one or two dates alone would not show
   */
  public static SalesHistory read(
      List<Path> named,
      HistoryOptions options,
      Set<String> knownItems,
      Optional<Period> usual,
      ReadMonitor monitor)
      throws InputException {
    return new HistoryAssembly(named, options, knownItems, usual, monitor).read();
  }

  /** The names of all items. */
  public Set<String> itemNames() {
    return items.keySet().stream().map(ItemKey::item).collect(Collectors.toSet());
  }

  /** How the file was read. */
  public HistorySource source() {
    return source;
  }

  /**
   * Decides of every line whether it was demand.
   *
   * @param models whose items the sales are for: a name that is in several of their groups stays
   *     apart
   */
  public CleanHistory clean(Cleaning cleaning, List<Model> models) throws InputException {
    return new Cleaner(source, cleaning)
        .clean(items, unused, KnownNames.in(models), Optional.empty());
  }

  /** The same with the sales that a forecast model keeps for days that the files do not cover. */
  public CleanHistory continuing(Model earlier, Cleaning cleaning, List<Model> models)
      throws InputException {
    return new Cleaner(source, cleaning)
        .clean(
            items,
            unused,
            KnownNames.in(models),
            Optional.of(earlier).filter(Histories::isForecast));
  }
}
