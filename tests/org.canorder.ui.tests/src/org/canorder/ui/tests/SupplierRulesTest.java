package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import org.canorder.model.values.Column;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;

/** The group's rarely used settings in the model editor. */
class SupplierRulesTest extends WorkbenchTestCase {
  @Test
  void theRulesAreFoldedAwayUntilOneIsInUse() throws CoreException, IOException {
    var editor = new EditorDriver(open(example()), window);
    assertFalse(Ui.text(window).contains(Column.TRUCK_CAPACITY.title()));
    editor.access().change("Typing", model -> model.getGroups().get(0).setReviewDays(7.0));
    Ui.waitForText(window, Column.TRUCK_CAPACITY.title());
    Ui.press(window, "Supplier's rules");
    assertFalse(Ui.text(window).contains(Column.TRUCK_CAPACITY.title()));
  }
}
