package org.canorder.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A fitted model's items go to a spreadsheet and come back. */
class ImportItemsTest extends TrialsTestCase {
  private String before;

  @BeforeEach
  void fitTheExample() throws IOException {
    fit(Shell.example("sales.csv")).exiting(0);
    before = model();
    assertTrue(before.contains("\"empirical\""));
  }

  @Test
  void onlyTheEditedCellsOfAnExportChangeTheModel() throws IOException {
    canorder.run("convert", MODEL, "items.csv").exiting(0);
    write(
        "edited.csv",
        Files.readString(folder.resolve("items.csv")).replaceAll("(?m),0\\.98(,|$)", ",0.9$1"));
    Outcome shown =
        canorder.run("import", "edited.csv", "--into", MODEL, "--dry-run", "--format", "csv");
    assertEquals(Set.of("fill_rate"), Set.copyOf(shown.column("column")));
    assertEquals(before, model());

    canorder.run("import", "edited.csv", "--into", MODEL).exiting(0);
    assertEquals(before.replace("fillRate=\"0.98\"", "fillRate=\"0.9\""), model());
  }

  @Test
  void aTableOfTheItemAndOneColumnWillDo() throws IOException {
    String item = before.replaceFirst("(?s).*?<items name=\"([^\"]+)\".*", "$1");
    canorder
        .run(
            "import",
            write("one.csv", "item,fill_rate\n" + item + ",0.5\nnobody,0.5\n"),
            "--into",
            MODEL)
        .exiting(0)
        .saying("nobody");
    assertEquals(before.replaceFirst("fillRate=\"0.98\"", "fillRate=\"0.5\""), model());

    canorder
        .run("import", write("bad.csv", "item,fill_rate\n" + item + ",7\n"), "--into", MODEL)
        .refusing("bad.csv, row 2, fill_rate");
  }

  private String model() throws IOException {
    return Files.readString(folder.resolve(MODEL));
  }
}
