package org.canorder.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.canorder.core.input.InputException;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.canorder.tables.items.ItemMerge;
import org.canorder.tables.items.ItemTables;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ItemMergeTest {
  private static final String TODAY =
      """
      group,item,demand,holding_cost,item_order_cost,group_order_cost,lead_time_days,fill_rate
      North,A,100,2,5,50,7,0.9
      North,B,200,3,5,50,7,0.9
      """;

  @TempDir private Path folder;

  @Test
  void itemsAreMatchedByGroupAndNameAndEmptyCellsKeepTheirValues() throws IOException {
    Model model = read(TODAY);
    Model table = read("group,item,demand\nNorth,B,250\nNorth,A,\nNorth,C,9\nSouth,A,1\n");
    assertEquals(
        new ItemMerge(
            List.of("South"),
            List.of("C", "A"),
            List.of(new ItemMerge.Change("North", "B", Column.DEMAND, "200", "250")),
            1,
            List.of()),
        ItemMerge.into(model, table));
    assertEquals(
        List.of(100.0, 250.0, 9.0), items(model).stream().map(ModelItem::getDemand).toList());
    assertEquals(3, items(model).get(1).getHoldingCost());
    assertEquals(50, model.getGroups().get(0).getOrderCost());
    assertEquals(3, items(table).size());
  }

  @Test
  void aTableWithoutGroupsJoinsTheOnlyGroup() throws IOException {
    assertEquals(
        new ItemMerge(
            List.of(),
            List.of(),
            List.of(new ItemMerge.Change("North", "A", Column.DEMAND, "100", "1")),
            0,
            List.of()),
        ItemMerge.into(read(TODAY), read("item,demand\nA,1\n")));
  }

  @Test
  void aNewValueRemovesTheOneThatWouldOverrideIt() throws IOException {
    Model model = read(TODAY);
    ItemMerge.into(model, read("item,unit_price,holding_rate,lead_time_years\nA,10,25%,0.5\n"));
    assertNull(items(model).get(0).getHoldingCost());
    assertNull(items(model).get(0).getLeadTimeDays());
    assertEquals(0.5, items(model).get(0).getLeadTimeYears());
  }

  @Test
  void aRepeatedRowDoesNotOverwriteTheFirst() throws IOException {
    Model model = read(TODAY);
    ItemMerge.into(model, read("item,demand\nA,1\nA,2\n"));
    assertEquals(
        List.of(1.0, 200.0, 2.0), items(model).stream().map(ModelItem::getDemand).toList());
  }

  @Test
  void importingAnExportChangesNothing() throws IOException, InputException {
    Model model = read(TODAY);
    model.setDefaultUnit("kg");
    Model before = EcoreUtil.copy(model);
    Path file = folder.resolve("export.csv");
    ItemTables.write(model, file);
    assertEquals(
        new ItemMerge(List.of(), List.of(), List.of(), 2, List.of()),
        ItemMerge.into(model, ItemTables.read(file, ReadOptions.DETECT).value()));
    assertTrue(EcoreUtil.equals(before, model));
  }

  private static List<ModelItem> items(Model model) {
    return model.getGroups().get(0).getItems();
  }

  private Model read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("items.csv"), text);
    return ItemTables.preview(file, ReadOptions.DETECT).model();
  }
}
