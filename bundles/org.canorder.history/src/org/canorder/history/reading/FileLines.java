package org.canorder.history.reading;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.canorder.history.Fate;
import org.canorder.history.ItemKey;
import org.canorder.history.RawLines;
import org.canorder.tables.dates.DateColumn;

/** The lines of one file by item, and the count of its rows that gave none. */
final class FileLines {
  private final Map<ItemKey, RawLines> items = new LinkedHashMap<>();
  private final Set<ItemKey> uncoded = new HashSet<>();
  private final Map<Fate, Long> unused = new EnumMap<>(Fate.class);
  private final Map<Voided, Integer> voidedSales = new HashMap<>();
  private final List<Reversal> reversals = new ArrayList<>();
  private Dated first = new Dated(Long.MAX_VALUE, 0);
  private Dated last = new Dated(Long.MIN_VALUE, 0);

  /** A time, and the row that has it. */
  record Dated(long second, int row) {
    LocalDate day() {
      return DateColumn.dayOf(second);
    }
  }

  private record Voided(ItemKey item, double quantity) {}

  private record Reversal(Voided sale, Dated time, Fate status) {}

  /** The lines of an item, to {@link #add} to. It is uncoded if its name stands in for its code. */
  RawLines of(ItemKey item, boolean coded) {
    if (!coded) {
      uncoded.add(item);
    }
    return items.computeIfAbsent(item, key -> new RawLines());
  }

  void add(RawLines lines, Dated time, double quantity, double price, long id) {
    lines.add(time.second(), quantity, price, id);
    first = time.second() < first.second() ? time : first;
    last = time.second() > last.second() ? time : last;
  }

  void count(Fate fate, long lines) {
    unused.merge(fate, lines, Long::sum);
  }

  /**
   * Takes a line whose status says that it is no sale. A negative one undoes a line with such a
   * status, or else is the only word that an ordinary line was cancelled.
   */
  void addVoided(ItemKey item, Dated time, double quantity, Fate status) {
    if (quantity < 0) {
      reversals.add(new Reversal(new Voided(item, -quantity), time, status));
    } else {
      voidedSales.merge(new Voided(item, quantity), 1, Integer::sum);
      count(status, 1);
    }
  }

  /** To follow the last row. Gives the names that still stand for items without a code. */
  List<String> finish() {
    for (Reversal reversal : reversals) {
      if (voidedSales.merge(reversal.sale(), -1, Integer::sum) >= 0
          || reversal.status() == Fate.STATUS_DRAFT) {
        count(reversal.status(), 1);
      } else {
        add(of(reversal.sale().item(), true), reversal.time(), -reversal.sale().quantity(), 0, 0);
      }
    }
    Map<String, List<ItemKey>> codesByName =
        items.keySet().stream()
            .filter(key -> !uncoded.contains(key))
            .collect(Collectors.groupingBy(key -> items.get(key).description()));
    List<String> left = new ArrayList<>();
    for (ItemKey named : items.keySet().stream().filter(uncoded::contains).toList()) {
      List<ItemKey> codes = codesByName.getOrDefault(named.item(), List.of());
      if (codes.size() == 1) {
        items.get(codes.get(0)).addAll(items.remove(named));
      } else {
        left.add(named.item());
      }
    }
    return left;
  }

  /** Takes over those of a later file. */
  void addAll(FileLines later) {
    later.items.forEach((key, lines) -> items.merge(key, lines, RawLines::addAll));
    later.unused.forEach(this::count);
    first = later.first.second() < first.second() ? later.first : first;
    last = later.last.second() > last.second() ? later.last : last;
  }

  Map<ItemKey, RawLines> items() {
    return items;
  }

  Map<Fate, Long> unused() {
    return unused;
  }

  Dated first() {
    return first;
  }

  Dated last() {
    return last;
  }
}
