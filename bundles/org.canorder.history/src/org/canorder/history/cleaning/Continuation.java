package org.canorder.history.cleaning;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.canorder.core.SalesCalendar;
import org.canorder.core.SalesLines;
import org.canorder.core.input.InputException;
import org.canorder.history.HistorySource;
import org.canorder.history.ItemIndex;
import org.canorder.history.ItemKey;
import org.canorder.history.RawLines;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.model.values.Histories;
import org.canorder.model.values.ModelLimits;
import org.canorder.tables.Names;
import org.canorder.tables.dates.DateColumn;

/**
 * Adds an export to the sales that a model keeps. The export's days replace the same days, for the
 * groups that it has an item of. The result is cleaned as one history, so it is what a single
 * export of all these days would give.
 */
final class Continuation {
  /** Shorter than this, days with hardly a line may just have been corrected. */
  private static final int FEWEST_STRAY_DAYS = 7;

  /** Days with less than a line for so many of the model's were not meant to be in the export. */
  private static final int KEPT_FOR_A_STRAY = 10;

  private final SalesCalendar kept;
  private final HistorySource source;
  private final Cleaning cleaning;
  private final Map<ItemKey, RawLines> export;
  private final List<ModelItem> items;
  private final Map<ModelItem, ItemKey> exported = new HashMap<>();
  private final Set<ModelGroup> covered = new HashSet<>();
  private final List<String> shrunk = new ArrayList<>();

  /**
   * What is to be cleaned.
   *
   * @param source of the export, with what is to be said of the joining
   * @param usedDays of all the sales
   * @param items by group and name
   */
  record Sales(HistorySource source, UsedDays usedDays, Map<ItemKey, RawLines> items) {}

  private record Sale(long second, double quantity) {}

  private Continuation(
      Model model,
      SalesCalendar kept,
      HistorySource source,
      Cleaning cleaning,
      Map<ItemKey, RawLines> export) {
    this.kept = kept;
    this.source = source;
    this.cleaning = cleaning;
    this.export = export;
    items = Histories.itemsOf(model);
    UnaryOperator<ItemKey> spelling = cleaning.mergeCase() ? ItemKey::caseless : key -> key;
    var index =
        new ItemIndex<>(
            items,
            item -> spelling.apply(ItemKey.of(item)),
            export.keySet().stream().map(spelling));
    export
        .keySet()
        .forEach(
            key ->
                index.find(spelling.apply(key)).ifPresent(item -> exported.putIfAbsent(item, key)));
    exported.keySet().forEach(item -> covered.add(item.getGroup()));
  }

  /** The export alone, if it covers all of the model's days that were asked for. */
  static Sales of(
      Model model, HistorySource source, Cleaning cleaning, Map<ItemKey, RawLines> export)
      throws InputException {
    Optional<SalesCalendar> kept =
        Histories.calendar(model).filter(calendar -> Histories.salesLines(model) > 0);
    Optional<Sales> joined =
        kept.isEmpty()
            ? Optional.empty()
            : new Continuation(model, kept.get(), source, cleaning, export).join();
    return joined.isPresent()
        ? joined.get()
        : new Sales(source, UsedDays.of(source, cleaning), export);
  }

  private Optional<Sales> join() throws InputException {
    var seam = new Seam(kept, source, firstCovered(), cleaning);
    if (!seam.keepsAny()) {
      return Optional.empty();
    }
    seam.check(this::linesByDay);
    Set<String> namesakes = KnownNames.in(List.of(items.get(0).getGroup().getModel())).namesakes();
    boolean grouped = export.keySet().stream().anyMatch(key -> !key.group().isEmpty());
    Map<ItemKey, RawLines> all =
        new TreeMap<>(Comparator.comparing(ItemKey::group).thenComparing(ItemKey::item));
    all.putAll(export);
    for (ModelItem item : items.stream().filter(Histories::hasSales).toList()) {
      ItemKey own = ItemKey.of(item);
      Optional<ItemKey> key = Optional.ofNullable(exported.get(item));
      RawLines lines = continued(item, key.map(all::remove).orElseGet(RawLines::new), seam);
      // Without groups in the export, a new item goes where a fresh fit would put it.
      String group = grouped || namesakes.contains(Names.plain(own.item())) ? own.group() : "";
      all.merge(
          new ItemKey(key.map(ItemKey::group).orElse(group), own.item()), lines, RawLines::addAll);
    }
    List<String> warnings = new ArrayList<>(seam.warnings());
    warnings.addAll(warnings(seam));
    return Optional.of(
        new Sales(source.with(List.of(seam.note()), warnings), seam.usedDays(), all));
  }

  private RawLines continued(ModelItem item, RawLines later, Seam seam) {
    Set<Sale> strays =
        IntStream.range(0, later.count())
            .filter(line -> !seam.covers(DateColumn.dayOf(later.second(line))))
            .mapToObj(line -> new Sale(later.second(line), later.quantity(line)))
            .collect(Collectors.toSet());
    var lines = new RawLines();
    SalesLines sales = item.getSales();
    double replaced = 0;
    for (int line = 0; line < sales.count(); line++) {
      var sale = new Sale(secondOf(sales.day(line)), sales.quantity(line));
      if (covered.contains(item.getGroup()) && seam.covers(DateColumn.dayOf(sale.second()))) {
        replaced += sale.quantity();
      } else if (!strays.contains(sale)) {
        lines.add(sale.second(), sale.quantity(), 0, 0);
      }
    }
    double instead =
        IntStream.range(0, later.count())
            .filter(line -> later.second(line) < secondOf(kept.days()))
            .mapToDouble(line -> Math.max(0, later.quantity(line)))
            .sum();
    if (instead < replaced * (1 - ModelLimits.SMALLEST)) {
      shrunk.add(item.getName());
    }
    if (later.description().isEmpty()) {
      lines.describe(Column.DESCRIPTION.text(item));
    }
    return lines.continuedBy(later, secondOf(kept.days()));
  }

  /** One late booking or wrong date must not wipe out all the days after it. */
  private LocalDate firstCovered() {
    if (source.period().isPresent() || cleaning.from().isPresent()) {
      return source.first();
    }
    int[] before = linesByDay(covered::contains);
    int[] now = new int[kept.days()];
    for (RawLines lines : export.values()) {
      IntStream.range(0, lines.count())
          .map(line -> kept.dayOf(DateColumn.dayOf(lines.second(line))))
          .filter(day -> day >= 0 && day < now.length)
          .forEach(day -> now[day]++);
    }
    int from = Math.max(0, kept.dayOf(source.first()));
    int first = from;
    long lacking = 0;
    long most = KEPT_FOR_A_STRAY;
    for (int day = from; day < Math.min(kept.days(), kept.dayOf(source.last())); day++) {
      lacking += before[day] - (long) KEPT_FOR_A_STRAY * now[day];
      if (lacking >= most) {
        most = lacking;
        first = day + 1;
      }
    }
    return first - from >= FEWEST_STRAY_DAYS ? kept.start().plusDays(first) : source.first();
  }

  private int[] linesByDay() {
    return linesByDay(group -> true);
  }

  private int[] linesByDay(Predicate<ModelGroup> counts) {
    int[] lines = new int[kept.days()];
    items.stream()
        .filter(item -> counts.test(item.getGroup()))
        .map(Histories::salesOf)
        .flatMapToInt(sales -> IntStream.range(0, sales.count()).map(line -> (int) sales.day(line)))
        .filter(day -> day < lines.length)
        .forEach(day -> lines[day]++);
    return lines;
  }

  private List<String> warnings(Seam seam) {
    List<String> warnings = new ArrayList<>();
    if (!shrunk.isEmpty()) {
      warnings.add(
          "%s: for days that the model had, it has fewer units of %s, and its figures now hold. If it lacks part of these days, fit an export that has them whole."
              .formatted(source.file(), Names.some(shrunk)));
    }
    List<String> absent =
        items.stream()
            .filter(item -> Histories.hasSales(item) && !covered.contains(item.getGroup()))
            .collect(
                Collectors.groupingBy(
                    ModelItem::getGroup,
                    LinkedHashMap::new,
                    Collectors.summingInt(item -> item.getSales().count())))
            .entrySet()
            .stream()
            .filter(group -> seam.wouldShow(group.getValue()))
            .map(group -> group.getKey().getName())
            .toList();
    if (!absent.isEmpty()) {
      warnings.add(
          "%s: it has no item of %s, so the new days count as days on which nothing of theirs was sold. If they are in another export, fit that too."
              .formatted(source.file(), Names.some(absent)));
    }
    return warnings;
  }

  private long secondOf(double day) {
    return kept.start().toEpochDay() * DateColumn.SECONDS_A_DAY
        + Math.round(day * DateColumn.SECONDS_A_DAY);
  }
}
