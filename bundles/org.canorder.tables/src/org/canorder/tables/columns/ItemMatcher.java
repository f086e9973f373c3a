package org.canorder.tables.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.tables.Field;
import org.canorder.tables.Names;
import org.canorder.tables.Role;
import org.canorder.tables.Row;
import org.canorder.tables.UserOption;

/** Finds the item of a model that each row of a table is about. */
public final class ItemMatcher {
  /** As Odoo shows a product: its code in brackets, then its name. */
  private static final Pattern CODE_AND_NAME = Pattern.compile("(?s)\\[([^]]+)] ?(.+)");

  private final HeldTable table;
  private final Map<String, List<Key>> keysByItem = new HashMap<>();
  private final Map<String, List<Key>> keysByCode = new HashMap<>();
  private final Set<Key> matched = new HashSet<>();
  private final Set<Key> unknown = new HashSet<>();
  private final Map<String, String> strangers = new LinkedHashMap<>();

  /**
   * An item's names, exactly as the model has them.
   *
   * @param group its group's
   * @param item its own
   */
  public record Key(String group, String item) {
    /** Those of an item. */
    public static Key of(Group group, Item item) {
      return new Key(group.name(), item.name());
    }
  }

  /** Matches rows with the items of some groups. */
  public ItemMatcher(HeldTable table, List<Group> groups) {
    this.table = table;
    for (Group group : groups) {
      for (Item item : group.items()) {
        String name = Names.plain(item.name());
        keysByItem.computeIfAbsent(name, absent -> new ArrayList<>()).add(Key.of(group, item));
        keysByCode
            .computeIfAbsent(codeOf(name), absent -> new ArrayList<>())
            .add(Key.of(group, item));
      }
    }
  }

  /** The names of all items. */
  public static Set<String> namesIn(List<Group> groups) {
    return groups.stream()
        .flatMap(group -> group.items().stream())
        .map(Item::name)
        .collect(Collectors.toSet());
  }

  /** The item of a row. If there is none, the row has been recorded as a stranger or a fault. */
  public Optional<Key> match(Row row) {
    String item = table.name(row, Role.ITEM);
    String plain = Names.plain(item);
    List<Key> keys =
        keysByItem.getOrDefault(plain, keysByCode.getOrDefault(codeOf(plain), List.of()));
    // Another system's supplier need not be the model's group, so it only tells namesakes apart.
    boolean binding =
        table.columns().hasOwnName(Role.GROUP)
            || table.columns().assigned().contains(Role.GROUP)
            || keys.size() > 1;
    String group = binding ? table.name(row, Role.GROUP) : "";
    if (!group.isEmpty()) {
      keys =
          keys.stream().filter(key -> Names.plain(key.group()).equals(Names.plain(group))).toList();
    }
    if (keys.size() > 1 && keys.stream().anyMatch(key -> key.item().equals(item))) {
      keys = keys.stream().filter(key -> key.item().equals(item)).toList();
    }
    if (keys.isEmpty()) {
      String owner = group.isEmpty() ? "" : " of " + Field.quote(group);
      if (unknown.add(new Key(group, item))) {
        strangers.put(Field.quote(item) + owner + " in row " + row.number(), item);
      }
      table.omit(row, HeldTable.Omission.UNKNOWN_ITEM);
      return Optional.empty();
    }
    matched.addAll(keys);
    if (keys.size() > 1) {
      table.fault(
          row,
          Role.GROUP,
          "%s is an item of several groups. Add a column called group, or name one with %s."
              .formatted(Field.quote(item), table.option(UserOption.COLUMN, "group=HEADER")));
      return Optional.empty();
    }
    return Optional.of(keys.get(0));
  }

  /** The items of a group that no row was about. */
  public List<Item> lacking(Group group) {
    return group.items().stream().filter(item -> !matched.contains(Key.of(group, item))).toList();
  }

  /** The items that the model lacks, each by its names and its first row. */
  public List<String> strangers() {
    return List.copyOf(strangers.keySet());
  }

  /** The item that one of the {@link #strangers} names. */
  public String itemOf(String stranger) {
    return strangers.get(stranger);
  }

  private static String codeOf(String name) {
    Matcher parts = CODE_AND_NAME.matcher(name);
    return parts.matches() ? parts.group(1) : name;
  }
}
