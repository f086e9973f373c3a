package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.canorder.core.Levels;
import org.canorder.ui.CommandIds;
import org.canorder.ui.files.ModelRuns;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** No button is cut off in the width that the tutorial leaves on a small screen. */
class NarrowWindowTest extends WorkbenchTestCase {
  private static final int WIDTH = 880;

  private final Rectangle before = window.getBounds();

  @BeforeEach
  void narrow() {
    window.setSize(WIDTH, before.height);
    Ui.settle();
  }

  @AfterEach
  void widen() {
    window.setBounds(before);
  }

  @Test
  void theWelcomePageFits() {
    Ui.command("org.canorder.commands.welcome");
    assertFits("Welcome");
  }

  @Test
  void aModelItsRunAndAComparisonFit() throws Exception {
    IFile model = write(ShopRuns.MODEL, ShopRuns.model(2));
    open(model);
    assertFits("Items");
    IFile run = ModelRuns.save(model, ShopRuns.simulated(model, new Levels(0, 0, 10)));
    open(run);
    Ui.waitForText(window, "Cost a year");
    for (String tab : List.of("Summary", "Today", "Backtest", "Stock over", "What if", "Details")) {
      Ui.turnTo(window, tab);
      assertFits(tab);
    }
    select(run, ModelRuns.save(model, ShopRuns.simulated(model, new Levels(0, 0, 20))));
    Ui.command(CommandIds.COMPARE);
    Ui.waitForText(window, "Differences only");
    assertFits("Comparison");
  }

  private void assertFits(String name) {
    Ui.waitForJobs();
    List<Button> buttons = Ui.all(window, Button.class);
    assertFalse(buttons.isEmpty(), name);
    int edge = window.toDisplay(window.getClientArea().width, 0).x;
    assertEquals(
        List.of(),
        buttons.stream()
            .filter(button -> button.toDisplay(button.getSize().x, 0).x > edge)
            .map(Button::getText)
            .toList(),
        name);
  }
}
