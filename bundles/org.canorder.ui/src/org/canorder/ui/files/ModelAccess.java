package org.canorder.ui.files;

import java.util.Optional;
import java.util.function.Consumer;
import org.canorder.model.inventory.Model;

/**
 * A model that is open in an editor, unsaved edits included. The editor adapts to this once its
 * file is loaded. Call it on the UI thread.
 */
public interface ModelAccess {
  /** A copy that the caller owns, and may hand to another thread. */
  Model snapshot();

  /**
   * Edits the model as one step that can be undone.
   *
   * @param label what the Edit menu says after "Undo"
   * @param edit must be quick, and must not keep the model
   */
  void change(String label, Consumer<Model> edit);

  /** Takes the whole content of another model, which it empties, as one such step. */
  void replace(String label, Model other);

  /** The name of the group that is shown, if there is one and it has a name. */
  Optional<String> groupName();
}
