package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.List;
import org.canorder.core.UnmetDemand;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.values.Column;
import org.canorder.ui.files.ModelAccess;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;

/** Whether customers wait, and the least must-order point, in New Model and the editor. */
class LostSalesEditingTest extends WorkbenchTestCase {
  private static final String LOST = "the sale is lost";

  @Test
  void theGroupsAnswerIsOneUndoableStep() throws CoreException, IOException {
    var editor = new EditorDriver(open(example()), window);
    Combo list = Ui.find(window, Combo.class, combo -> combo.indexOf(LOST) >= 0);
    assertEquals("customers wait", list.getText());
    Mapping.choose(window, LOST);
    assertEquals("lost", editor.column(Column.UNMET_DEMAND).get(0));
    Ui.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals("", editor.column(Column.UNMET_DEMAND).get(0));
    assertEquals("customers wait", list.getText());
    assertFalse(page.getActiveEditor().isDirty());
  }

  @Test
  void leastPointsAreTypedAndPasted() throws CoreException, IOException {
    var editor = new EditorDriver(open(example()), window);
    editor.goTo(Column.MIN_MUST_ORDER, 0);
    editor.type("-5");
    editor.goTo(Column.MIN_MUST_ORDER, 1);
    editor.paste("0\n-12\n");
    assertEquals(List.of("-5", "0", "-12", "", "", ""), editor.column(Column.MIN_MUST_ORDER));
  }

  @Test
  void aNewModelTakesTheAnswerAndHandsItToTheNextGroup() throws CoreException {
    select(project);
    Dialogs.answer(
        () -> Ui.command("org.canorder.commands.newModel"),
        dialog -> {
          Mapping.choose(dialog, LOST);
          Ui.press(dialog, "OK");
        });
    Ui.waitForText(window, "Supplier's rules");
    Ui.press(window, "Add");
    assertEquals(
        List.of(UnmetDemand.LOST, UnmetDemand.LOST),
        page.getActiveEditor().getAdapter(ModelAccess.class).snapshot().getGroups().stream()
            .map(ModelGroup::getUnmetDemand)
            .toList());
  }
}
