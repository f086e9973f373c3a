package org.canorder.history.reading;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
import org.canorder.model.inventory.Model;
import org.canorder.model.values.Column;
import org.canorder.model.values.Histories;
import org.canorder.tables.Names;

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
    return new HistoryAssembly(named, options, knownItems, monitor).read();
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
    Set<String> namesakes = new HashSet<>();
    for (Model model : models) {
      Set<String> seen = new HashSet<>();
      Histories.itemsOf(model).stream()
          .map(item -> Names.plain(Column.ITEM.text(item)))
          .filter(name -> !seen.add(name))
          .forEach(namesakes::add);
    }
    return new Cleaner(source, cleaning).clean(items, unused, namesakes);
  }
}
