package org.canorder.model.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.UnmetDemand;
import org.canorder.core.input.InputException;
import org.canorder.model.EngineGroups;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Model;
import org.canorder.model.runfiles.RunFiles;
import org.junit.jupiter.api.Test;

/**
 * What the files of format 2 mean: {@code fit}, {@code order} and {@code optimize} wrote them from
 * a made-up ledger, and {@code convert} from a made-up kiosk's items.
 */
class FormatTwoTest {
  private static final Path FOLDER =
      Path.of(
          System.getProperty("canorder.root"),
          "tests/org.canorder.model.tests/src/test/resources/format-2");
  private static final Path MODEL = FOLDER.resolve("ledger.inventory");
  private static final Path KIOSK = FOLDER.resolve("kiosk.inventory");
  private static final Path RUN = FOLDER.resolve("ledger.run");

  @Test
  void aModelAndItsRunHoldHowTheirTablesWereRead() throws InputException {
    for (Model model : List.of(ModelFiles.load(MODEL), RunFiles.load(RUN).inputs())) {
      List<String> choices =
          model.getChoices().stream()
              .map(
                  choice ->
                      choice.getTable()
                          + " "
                          + choice.getOption()
                          + " "
                          + Objects.toString(choice.getValue(), ""))
              .toList();
      assertEquals(23, choices.size());
      assertTrue(
          choices.containsAll(
              List.of(
                  "sales where Depot=South",
                  "sales sales-sign negative",
                  "sales merge-case ",
                  "stock column on_hand=Left")),
          choices::toString);
    }
  }

  @Test
  void theFilesAreWrittenAsTheyWereRead() throws IOException, InputException {
    assertArrayEquals(Files.readAllBytes(MODEL), ModelFiles.toBytes(ModelFiles.load(MODEL)));
    assertArrayEquals(Files.readAllBytes(KIOSK), ModelFiles.toBytes(ModelFiles.load(KIOSK)));
    assertArrayEquals(Files.readAllBytes(RUN), RunFiles.toBytes(RunFiles.load(RUN)));
  }

  @Test
  void aModelHoldsWhetherCustomersWaitAndTheLeastMustOrderPoints() throws InputException {
    List<Group> groups = EngineGroups.of(ModelFiles.load(KIOSK), "kiosk");
    assertEquals(
        List.of(UnmetDemand.LOST, UnmetDemand.BACKORDERED),
        groups.stream().map(Group::unmetDemand).toList());
    assertEquals(
        List.of(OptionalDouble.of(4), OptionalDouble.empty(), OptionalDouble.of(-1)),
        groups.stream().flatMap(group -> group.items().stream()).map(Item::minMustOrder).toList());
  }
}
