package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The order for the buyer, and the report for the manager. */
class HandOverTest extends ProductTestCase {
  private static final String NAME = "<b>&\"=1+1";
  private static final String QUOTED = "\"<b>&\"\"=1+1\"";

  @Test
  void theExampleStockTriggersAJointOrderAndOnlyThePageLoadsTheCharts() throws IOException {
    canorder.run("optimize", SUMERBANK, "--effort=quick", "--out", "best.run").exiting(0);
    Shell logging = canorder.withJavaOptions("-Xlog:class+load:file=classes.log");
    logging
        .run("order", "best.run", "--stock", Shell.example("sumerbank-stock.csv"))
        .exiting(0)
        .printing("Order 4 lines", "joins the order that ESK.205 triggered");
    assertFalse(
        read("classes.log").matches("(?s).*(org\\.jfree|org\\.apache\\.batik|java\\.awt)\\..*"));
    logging.with("DISPLAY", "gone").run("report", "best.run", "--out", "report.html").exiting(0);
    assertTrue(read("classes.log").contains("org.jfree."));
    assertTrue(read("report.html").contains("<svg"));
  }

  @Test
  void aRunOfFormatOneGivesTheOrdersThatItsOwnVersionGave() throws IOException {
    Path run =
        Shell.ROOT.resolve("tests/org.canorder.model.tests/src/test/resources/format-1/depot.run");
    String stock = write("stock.csv", "item,position\nSand,1\nLime,10\nNails,2\n");
    Outcome order = canorder.run("order", run.toString(), "--stock", stock, "--format", "csv");
    assertEquals(List.of("52.5", "11", "19"), order.column("quantity"));
    assertFalse(order.err().contains("are old"), order.err());
  }

  @Test
  void anOddNameStaysTextAndUnknownAndMissingItemsAreNamed() throws IOException {
    String run = oddRun();
    String stock = write("stock.csv", "item,position\n" + QUOTED + ",8\n=2+2,25\nStray,3\n");
    canorder
        .run("order", run, "--stock", stock, "--out", "order.xlsx")
        .exiting(0)
        .printing("joins the order that " + NAME + " triggered", "No advice on Absent")
        .saying("\"Stray\" in row 4", "perhaps due: Absent", "Saved order.xlsx");
    String csv = canorder.run("order", run, "--stock", stock, "--format", "csv").exiting(0).out();
    assertTrue(
        csv.startsWith("group,item,position,quantity,reason\n" + QUOTED + "," + QUOTED + ",8,42,"),
        csv);
    assertTrue(csv.contains(",'=2+2,25,25,"), csv);
    JsonObject json =
        canorder
            .run("order", run, "--stock", stock, "--format", "json", "--missing", "zero")
            .json();
    assertEquals(
        NAME, json.getAsJsonArray("lines").get(0).getAsJsonObject().get("item").getAsString());
    assertEquals(
        50, json.getAsJsonArray("lines").get(2).getAsJsonObject().get("quantity").getAsInt());
    canorder.run("order", run, "--stock", stock, "--out", stock).refusing("would be lost");
    canorder.run("report", run, "--out", "report.pdf").refusing(".html or .xlsx");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withoutFontsThePageSaysWhatToInstallAndTheWorkbookIsStillWritten() throws IOException {
    String run = oddRun();
    Shell bare =
        canorder
            .with(
                "FONTCONFIG_FILE", folder.resolve(write("fonts.conf", "<fontconfig/>")).toString())
            .withJavaOptions("-Duser.home=" + folder);
    Outcome page =
        bare.run("report", run, "--out", "report.html")
            .exiting(1)
            .saying("apt-get install fontconfig");
    assertFalse(page.err().contains("Exception"), page.err());
    bare.run("report", run, run, "--out", "report.xlsx").exiting(0).saying("Saved report.xlsx");
  }

  private String oddRun() throws IOException {
    var items = new StringBuilder(COLUMNS);
    var levels = new StringBuilder("item,must_order,can_order,order_up_to\n");
    for (String item : new String[] {QUOTED, "=2+2", "Absent"}) {
      items.append(QUOTED).append(',').append(item).append(",100,2,10,50,7,,0.9\n");
      levels.append(item).append(",10,30,50\n");
    }
    canorder
        .run(
            "simulate",
            write("items.csv", items.toString()),
            "--policy",
            write("levels.csv", levels.toString()),
            "--years",
            "50",
            "--out",
            "odd.run")
        .exiting(0);
    return "odd.run";
  }

  private String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }
}
