package org.canorder.model.values;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.SalesLines;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;

/**
 * Which item of a model replaces which. It holds while no name, group or {@code replaces} cell
 * changes. A cell with a fault links nothing.
 */
public final class Replacements {
  private final Map<ModelItem, ModelItem> predecessors = new HashMap<>();
  private final Map<ModelItem, ModelItem> successors = new HashMap<>();
  private final Map<ModelItem, String> faults = new HashMap<>();

  private Replacements(List<ModelItem> items) {
    List<ModelItem> naming = items.stream().filter(Replacements::namesAnother).toList();
    if (naming.isEmpty()) {
      return;
    }
    Map<String, List<ModelItem>> byName =
        items.stream().collect(Collectors.groupingBy(item -> key(item.getName())));
    naming.forEach(item -> link(item, byName.getOrDefault(key(item.getReplaces()), List.of())));
    breakCircles(naming);
  }

  /** Those of a model, found in time proportional to its items. */
  public static Replacements in(Model model) {
    return new Replacements(Histories.itemsOf(model));
  }

  /** Those of a group's model, or of the group alone if it is in none. */
  public static Replacements around(ModelGroup group) {
    return group.getModel() == null ? new Replacements(group.getItems()) : in(group.getModel());
  }

  /** Whether an item's {@code replaces} cell is filled. */
  public static boolean namesAnother(ModelItem item) {
    return item.getReplaces() != null && !item.getReplaces().isBlank();
  }

  /** The item that replaces this one, which then has no demand. */
  public Optional<ModelItem> successorOf(ModelItem item) {
    return Optional.ofNullable(successors.get(item));
  }

  /** Whether an item has a successor. */
  public boolean isReplaced(ModelItem item) {
    return successors.containsKey(item);
  }

  /** The item, the one that it replaces, the one that that replaces, and so on. */
  public List<ModelItem> lineOf(ModelItem item) {
    return Stream.iterate(item, Objects::nonNull, predecessors::get).toList();
  }

  /** What is wrong with an item's {@code replaces} cell, and the fix. */
  public Optional<String> faultOf(ModelItem item) {
    return Optional.ofNullable(faults.get(item));
  }

  /** The kept sales that count for an item: none if it is replaced, else those of its line. */
  public SalesLines salesOf(ModelItem item) {
    return salesOf(item, Histories::salesOf);
  }

  /**
   * The same from other sales, such as those of a backtest.
   *
   * @param own gives what any item of the model sold under its own name
   */
  public SalesLines salesOf(ModelItem item, Function<ModelItem, SalesLines> own) {
    return isReplaced(item)
        ? SalesLines.NONE
        : lineOf(item).stream().map(own).reduce(SalesLines.NONE, Replacements::merged);
  }

  private static SalesLines merged(SalesLines one, SalesLines other) {
    if (one.count() == 0 || other.count() == 0) {
      return one.count() == 0 ? other : one;
    }
    double[] days = new double[one.count() + other.count()];
    double[] quantities = new double[days.length];
    int ofOne = 0;
    for (int line = 0; line < days.length; line++) {
      int ofOther = line - ofOne;
      if (ofOther == other.count() || ofOne < one.count() && one.day(ofOne) < other.day(ofOther)) {
        days[line] = one.day(ofOne);
        quantities[line] = one.quantity(ofOne);
        ofOne++;
      } else {
        days[line] = other.day(ofOther);
        quantities[line] = other.quantity(ofOther);
      }
    }
    return new SalesLines(Math.min(one.launchDay(), other.launchDay()), days, quantities);
  }

  /** An item of its own group goes before namesakes elsewhere. */
  private void link(ModelItem item, List<ModelItem> named) {
    List<ModelItem> others = named.stream().filter(other -> !other.equals(item)).toList();
    List<ModelItem> near =
        others.stream().filter(other -> other.getGroup().equals(item.getGroup())).toList();
    List<ModelItem> meant = near.isEmpty() ? others : near;
    String name = "'" + item.getReplaces().strip() + "'";
    if (named.isEmpty()) {
      faults.put(
          item,
          "The model has no item "
              + name
              + ". Correct the name, fit a history that has its sales, or leave replaces empty.");
    } else if (meant.isEmpty()) {
      faults.put(
          item,
          "An item cannot replace itself. Name the item that it follows, or leave replaces empty.");
    } else if (meant.size() > 1) {
      faults.put(
          item,
          "Several items are named "
              + name
              + ". Rename one, or move the one that is meant into this group.");
    } else if (isReplaced(meant.get(0))) {
      faults.put(
          item,
          "%s is already replaced by '%s', and its sales can count only once. Keep one of the two, or let one replace the other."
              .formatted(name, Column.ITEM.text(successors.get(meant.get(0)))));
    } else {
      predecessors.put(item, meant.get(0));
      successors.put(meant.get(0), item);
    }
  }

  /** No item has two successors, so a link is in a circle unless a newest item leads to it. */
  private void breakCircles(List<ModelItem> naming) {
    Set<ModelItem> circling = new HashSet<>(predecessors.keySet());
    naming.stream()
        .filter(item -> !isReplaced(item))
        .flatMap(item -> lineOf(item).stream())
        .forEach(circling::remove);
    for (ModelItem item : circling) {
      successors.remove(predecessors.remove(item));
      faults.put(
          item,
          "It replaces '%s', which in the end replaces it. Leave replaces empty for the oldest of them."
              .formatted(item.getReplaces().strip()));
    }
  }

  private static String key(String name) {
    return Normalizer.normalize(Objects.toString(name, "").strip(), Normalizer.Form.NFC);
  }
}
