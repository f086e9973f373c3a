package org.canorder.model.runfiles;

import java.util.HashMap;
import java.util.Map;
import org.canorder.core.Group;
import org.canorder.core.input.InputException;
import org.canorder.model.EngineGroups;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.values.Replacements;

/** Hands out each group of a run's inputs once. Groups that were not run may have faults. */
final class InputGroups {
  private final Map<String, ModelGroup> remaining = new HashMap<>();
  private final Replacements replacements;
  private final String sourceName;

  InputGroups(Model inputs, String sourceName) {
    this.sourceName = sourceName;
    replacements = Replacements.in(inputs);
    inputs.getGroups().forEach(group -> remaining.putIfAbsent(group.getName(), group));
  }

  Group take(String name) throws InputException {
    ModelGroup group = remaining.remove(name);
    if (group == null) {
      throw new InputException(
          inconsistent(name, "The group is repeated, or not among the inputs"));
    }
    return EngineGroups.of(group, replacements, sourceName);
  }

  /** The message for a group whose parts do not fit together. */
  String inconsistent(String group, String cause) {
    return sourceName
        + ", group '"
        + group
        + "': The run is inconsistent. "
        + cause
        + ". Run the model again.";
  }
}
