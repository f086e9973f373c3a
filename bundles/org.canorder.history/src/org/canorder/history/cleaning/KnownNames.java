package org.canorder.history.cleaning;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.model.values.Histories;
import org.canorder.model.values.Replacements;
import org.canorder.tables.Names;

/**
 * What the models that some sales are for say about names, each in its {@link Names#plain} form.
 *
 * @param namesakes those that are in several groups, and stay apart
 * @param replacing those that replace another or are replaced: it is no reason to leave them out
 *     that they have stopped, or have few sales
 */
public record KnownNames(Set<String> namesakes, Set<String> replacing) {
  /** Those of some models. */
  public static KnownNames in(List<Model> models) {
    Set<String> namesakes = new HashSet<>();
    Set<String> replacing = new HashSet<>();
    for (Model model : models) {
      Set<String> seen = new HashSet<>();
      for (ModelItem item : Histories.itemsOf(model)) {
        String name = Names.plain(Column.ITEM.text(item));
        if (!seen.add(name)) {
          namesakes.add(name);
        }
        if (Replacements.namesAnother(item)) {
          replacing.add(name);
          replacing.add(Names.plain(item.getReplaces()));
        }
      }
    }
    return new KnownNames(namesakes, replacing);
  }
}
