package org.canorder.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canorder.core.Group;
import org.canorder.core.Item;

/** Finds the item of a model that each row of a table is about. */
final class ItemMatcher {
  static final String GROUP = "group";
  static final String ITEM = "item";

  private final HeldTable table;
  private final String content;
  private final String remedy;
  private final Map<String, List<Key>> keysByItem = new HashMap<>();
  private final Map<Key, Row> rows = new HashMap<>();
  private final Map<String, String> strangers = new LinkedHashMap<>();

  /** An item's names, exactly as the model has them. */
  record Key(String group, String item) {
    static Key of(Group group, Item item) {
      return new Key(group.name(), item.name());
    }
  }

  /**
   * Matches rows with the items of some groups.
   *
   * @param content what a row gives its item, such as "levels"
   * @param remedy what to do about two rows for one item
   */
  ItemMatcher(HeldTable table, List<Group> groups, String content, String remedy) {
    this.table = table;
    this.content = content;
    this.remedy = remedy;
    for (Group group : groups) {
      for (Item item : group.items()) {
        keysByItem
            .computeIfAbsent(Field.clean(item.name()), name -> new ArrayList<>())
            .add(Key.of(group, item));
      }
    }
  }

  /** The item of a row. If there is none, the row has been recorded as a stranger or a fault. */
  Optional<Key> match(Row row) {
    String group = table.name(row, GROUP);
    String item = table.name(row, ITEM);
    List<Key> keys =
        keysByItem.getOrDefault(item, List.of()).stream()
            .filter(key -> group.isEmpty() || Field.clean(key.group()).equals(group))
            .toList();
    if (keys.isEmpty()) {
      String owner = group.isEmpty() ? "" : " of " + Field.quote(group);
      strangers.put(Field.quote(item) + owner + " in row " + row.number(), item);
      return Optional.empty();
    }
    if (keys.size() > 1) {
      table
          .findings()
          .fault(
              row,
              GROUP,
              Field.quote(item)
                  + " is an item of several groups. Name the group in a column called group.");
      keys.forEach(key -> rows.putIfAbsent(key, row));
      return Optional.empty();
    }
    Row earlier = rows.putIfAbsent(keys.get(0), row);
    if (earlier != null) {
      table
          .findings()
          .fault(
              row,
              ITEM,
              Field.quote(item)
                  + " already has "
                  + content
                  + " in row "
                  + earlier.number()
                  + ". "
                  + remedy);
    }
    return Optional.of(keys.get(0));
  }

  /** The items of a group that no row was about. */
  List<Item> lacking(Group group) {
    return group.items().stream().filter(item -> !rows.containsKey(Key.of(group, item))).toList();
  }

  /** The rows about items that the model lacks, each by its names and its number. */
  List<String> strangers() {
    return List.copyOf(strangers.keySet());
  }

  /** The item that one of the {@link #strangers} names. */
  String itemOf(String stranger) {
    return strangers.get(stranger);
  }
}
