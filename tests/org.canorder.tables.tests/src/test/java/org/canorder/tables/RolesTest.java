package org.canorder.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.canorder.core.input.InputException;
import org.canorder.tables.columns.ColumnMap;
import org.canorder.tables.columns.TablePreview;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The columns of made-up sales, under the headers of the systems that export them. */
class RolesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Name,Paid at,Created at,Lineitem quantity,Lineitem name,Lineitem sku;#1,,2025-01-02,3,Peg,P1|Created at,Lineitem sku,Lineitem quantity",
        "Name,Created at,Lineitem quantity,Lineitem name,Lineitem sku;#1,2025-01-02,3,Peg,|Created at,Lineitem name,Lineitem quantity",
        "Order Number,Order Status,Order Date,SKU,Item #,Item Name,Quantity (- Refund);7,Completed,2025-01-02,P1,1,Peg,3|Order Date,SKU,Quantity (- Refund)",
        "Date,Time,Category,Item,Qty,SKU,Gross Sales;2025-01-02,10:00:00,Wood,Peg,3,P1,$6.00|Date,SKU,Qty",
        "Sale Date,Item Name,Quantity,Date Paid,Listing ID,SKU;01/13/25,Peg,3,01/14/2025,99,|Sale Date,Item Name,Quantity",
        "Order Reference,Order Date,Order Lines/Product,Order Lines/Quantity;S1,2025-01-02,[P1] Peg,3|Order Date,Order Lines/Product,Order Lines/Quantity",
        "Posting Date,Item Code,Item Name,Actual Qty,Voucher Type;2025-01-02,P1,Peg,-3,Delivery Note|Posting Date,Item Code,Actual Qty",
        "Posting Date,Entry Type,Item No.,Quantity,Remaining Quantity,Entry No.;2025-01-02,Sale,P1,-3,0,1|Posting Date,Item No.,Quantity",
        "Sales document,Item,Material,Document Date,Order Quantity;1,10,P1,13.01.2025,3;1,20,P2,13.01.2025,4|Document Date,Material,Order Quantity",
        "Sales by day;Booked,Product name,Product code,Units sold;2025-01-02,Peg,P1,3|Booked,Product code,Units sold"
      })
  void theDateTheItemAndTheQuantityAreFound(String rows, String expected)
      throws IOException, InputException {
    TablePreview preview = preview(rows, Map.of());
    assertEquals(List.of(), preview.faults());
    assertEquals(
        expected,
        Stream.of(Role.DATE, Role.ITEM, Role.QUANTITY)
            .map(preview.columns()::label)
            .collect(Collectors.joining(",")));
  }

  @Test
  void aRefusalNamesTheLikeliestHeaderAndItsOptionSettlesIt() throws IOException, InputException {
    String rows = "date,sku,Tax rate,Went out;2025-01-02,P1,19,3";
    Fixtures.assertFaults(
        preview(rows, Map.of()).faults(),
        "The likeliest: \"Went out\" (\"3\"). Name it, as with --column \"quantity=Went out\".");
    assertEquals(3, preview(rows, Map.of(Role.QUANTITY, "went out")).columns().of(Role.QUANTITY));
    Fixtures.assertFaults(
        preview(rows, Map.of(Role.QUANTITY, "Wnet out")).faults(), "Did you mean \"Went out\"?");
  }

  @Test
  void anOrdersTotalAndIdAreNotTakenForALines() throws IOException, InputException {
    ColumnMap columns =
        preview(
                "Order ID,Transaction ID,date,sku,qty,Subtotal;1,t1,2025-01-02,P1,3,30;1,t1,2025-01-02,P2,1,",
                Map.of())
            .columns();
    assertFalse(columns.has(Role.VALUE));
    assertFalse(columns.has(Role.LINE));
  }

  @Test
  void everyRoleOfEveryTableCanBeGivenAnyColumn() throws IOException, InputException {
    Path file = Files.writeString(folder.resolve("table.csv"), "first,second\n1,2\n");
    for (TableKind kind : TableKind.values()) {
      for (Role role : kind.roles()) {
        ReadOptions options = ReadOptions.DETECT.withColumns(Map.of(role, "second"));
        assertEquals(
            1,
            TablePreview.of(file, kind, options, Set.of()).columns().of(role),
            kind + " " + role);
      }
    }
  }

  private TablePreview preview(String rows, Map<Role, String> columns)
      throws IOException, InputException {
    Path file = Files.writeString(folder.resolve("sales.csv"), rows.replace(';', '\n'));
    return TablePreview.of(
        file, TableKind.SALES, ReadOptions.DETECT.withColumns(columns), Set.of());
  }
}
