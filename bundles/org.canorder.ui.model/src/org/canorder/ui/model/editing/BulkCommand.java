package org.canorder.ui.model.editing;

import java.util.Optional;
import java.util.function.Consumer;
import org.canorder.model.inventory.Model;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.Command;

/**
 * Any edit as one step. EMF's ChangeCommand would record every cell and compare lists in quadratic
 * time; this keeps the old and new values of the objects that differ.
 */
final class BulkCommand extends AbstractCommand {
  private final ModelState before;
  private final ModelState after;

  private BulkCommand(String label, ModelState before, ModelState after) {
    super(label);
    this.before = before.without(after);
    this.after = after.without(before);
  }

  /** Makes the edit, wholly or not at all. There is no command if it changed nothing. */
  static Optional<Command> perform(String label, Model model, Consumer<Model> edit) {
    ModelState before = ModelState.of(model);
    boolean done = false;
    try {
      edit.accept(model);
      done = true;
    } finally {
      if (!done) {
        before.restore();
      }
    }
    BulkCommand command = new BulkCommand(label, before, ModelState.of(model));
    return command.before.isEmpty() ? Optional.empty() : Optional.of(command);
  }

  @Override
  protected boolean prepare() {
    return true;
  }

  @Override
  public void execute() {
    // The edit has been made by the time the command reaches the stack.
  }

  @Override
  public void undo() {
    before.restore();
  }

  @Override
  public void redo() {
    after.restore();
  }
}
