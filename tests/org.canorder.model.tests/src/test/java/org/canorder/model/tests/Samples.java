package org.canorder.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.canorder.core.input.InputException;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.InventoryFactory;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.runfiles.RunFiles;
import org.canorder.model.runfiles.StoredRun;
import org.canorder.model.validation.Fault;
import org.canorder.model.validation.Validation;
import org.canorder.model.values.Column;
import org.junit.jupiter.api.function.Executable;

/** Made-up models and files for the tests. */
final class Samples {
  private Samples() {}

  /** A valid model: the group North with the item A, after edits such as "demand=5 fill_rate=". */
  static Model model(String edits) {
    Model model = InventoryFactory.eINSTANCE.createModel();
    edit(addItem(addGroup(model, "North"), "A"), edits);
    return model;
  }

  static ModelGroup addGroup(Model model, String name) {
    ModelGroup group = InventoryFactory.eINSTANCE.createModelGroup();
    group.setName(name);
    group.setOrderCost(100.0);
    model.getGroups().add(group);
    return group;
  }

  static ModelItem addItem(ModelGroup group, String name) {
    ModelItem item = InventoryFactory.eINSTANCE.createModelItem();
    item.setName(name);
    item.setDemand(400.0);
    item.setHoldingCost(2.0);
    item.setItemOrderCost(10.0);
    item.setLeadTimeDays(73.0);
    item.setFillRate(0.95);
    group.getItems().add(item);
    return item;
  }

  static void edit(ModelItem item, String edits) {
    for (String edit : edits.isEmpty() ? new String[0] : edits.split(" ")) {
      String[] parts = edit.split("=", -1);
      Column column = Column.withHeader(parts[0]).orElseThrow();
      if (parts[1].isEmpty()) {
        column.clear(item);
      } else if (column.kind() == Column.Kind.CHOICE) {
        column.set(item, column.words().orElseThrow().parse(parts[1]).orElseThrow());
      } else {
        column.set(item, column.kind().isNumeric() ? Double.valueOf(parts[1]) : parts[1]);
      }
    }
  }

  static void assertOnlyFault(Model model, boolean error, String column, String words) {
    List<Fault> faults = Validation.of(model);
    assertEquals(1, faults.size(), faults::toString);
    Fault fault = faults.get(0);
    assertEquals(error, fault.isError());
    assertEquals(column, fault.column().orElseThrow().header());
    assertTrue(fault.message().contains(words), fault.message());
  }

  /** A file as format 1 wrote it. These files never change: they must stay readable. */
  static String fixture(String name) throws IOException {
    try (InputStream in = Samples.class.getResourceAsStream("/format-1/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static Model loadModel(byte[] content) throws InputException {
    return ModelFiles.load(new ByteArrayInputStream(content), "shop.inventory");
  }

  static StoredRun loadRun(byte[] content) throws InputException {
    return RunFiles.load(new ByteArrayInputStream(content), "shop.run");
  }

  static void assertRefused(String expected, Executable action) {
    String message = assertThrows(InputException.class, action).getMessage();
    assertTrue(message.contains(expected), message);
  }

  /** A file of format 1 as today's format has it. */
  static String savedAgain(String name) throws IOException {
    return fixture(name).replace("formatVersion=\"1\"", "formatVersion=\"2\"");
  }
}
