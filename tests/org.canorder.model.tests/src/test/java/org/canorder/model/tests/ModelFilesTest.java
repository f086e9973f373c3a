package org.canorder.model.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.canorder.core.input.InputException;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Column;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFilesTest {
  private static final String SHOP = "shop.inventory";

  @TempDir Path folder;

  @Test
  void theExampleHasTheCellsOfItsTable() throws IOException, InputException {
    Path examples = Path.of(System.getProperty("canorder.root"), "examples");
    List<ModelItem> items =
        ModelFiles.load(examples.resolve("sumerbank.inventory")).getGroups().get(0).getItems();
    List<String> lines = Files.readAllLines(examples.resolve("sumerbank.csv"));
    assertEquals(lines.size() - 1, items.size());
    String[] headers = lines.get(0).split(",");
    for (int row = 0; row < items.size(); row++) {
      String[] cells = lines.get(row + 1).split(",");
      for (int at = 0; at < headers.length; at++) {
        Column column = Column.withHeader(headers[at]).orElseThrow();
        Object expected = column.kind().isNumeric() ? Double.valueOf(cells[at]) : cells[at];
        assertEquals(expected, column.get(items.get(row)).orElseThrow());
      }
    }
  }

  @Test
  void anyModelComesBackAsItWasSaved() throws IOException, InputException {
    for (int seed = 0; seed < 300; seed++) {
      Model model = new RandomInputs(seed).anyModel();
      Model loaded = Samples.loadModel(ModelFiles.toBytes(model));
      loaded.unsetFormatVersion();
      assertTrue(EcoreUtil.equals(model, loaded), "seed " + seed);
    }
  }

  @Test
  void savingLeavesTheModelInItsResourceUnmodified() throws IOException {
    Model model = Samples.model("");
    Resource resource = new ResourceImpl();
    resource.getContents().add(model);
    resource.setTrackingModification(true);
    ModelFiles.save(model, folder.resolve(SHOP));
    assertEquals(resource, model.eResource());
    assertFalse(resource.isModified());
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, UTF-8",
    "UTF-16LE, true, UTF-8",
    "UTF-16BE, true, UTF-16",
    "UTF-16LE, false, UTF-16",
    "UTF-8, false, UTF-16",
    "windows-1254, false, windows-1254"
  })
  void aFileSavedAgainOnWindowsReadsTheSame(String encoding, boolean marked, String declared)
      throws IOException, InputException {
    String text =
        (marked ? "\uFEFF" : "")
            + Samples.fixture(SHOP).replace("UTF-8", declared).replace("\n", "\r\n");
    Model model = Samples.loadModel(text.getBytes(Charset.forName(encoding)));
    assertArrayEquals(Samples.utf8(Samples.savedAgain(SHOP)), ModelFiles.toBytes(model));
  }

  @Test
  void anUndeclaredCodePageIsRefusedRatherThanGuessed() throws IOException {
    byte[] content = Samples.fixture(SHOP).getBytes(Charset.forName("windows-1254"));
    Samples.assertRefused("not valid UTF-8", () -> Samples.loadModel(content));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <inventory:Model | <!DOCTYPE x [<!ENTITY a "b">]><inventory:Model | has a DOCTYPE
          formatVersion="1" | novelty="x" formatVersion="3" | format 3, from a newer Canorder
          formatVersion="1" | `` | version is missing
          urn:canorder:inventory | urn:other | not a Canorder model
          demand="1200" | demnd="1200" | line 4: <items> has an unknown attribute 'demnd'
          demand="1200" | href="other.inventory#/" | unknown attribute 'href'
          demand="1200" | group="other.inventory#/" | unknown attribute 'group'
          demand="1200" | demand="12,5" | line 4: demand cannot be '12,5'. Write numbers
          demand="1200" | demand="5d" | demand cannot be '5d'
          demand="1200" | demand="" | demand cannot be ''
          demand="1200" | demand=1200 | line 4: The XML is broken
          negative-binomial | uniform | Write one of: constant, normal, gamma
          <items name="007" | <item name="007" | line 4: <groups> has an unknown element <item>
          <items name="007" | 12 <items name="007" | stray text in <groups>
          <?xml | item,demand | not XML
          """)
  void aDamagedFileIsRefusedWithItsCause(String old, String damage, String cause)
      throws IOException {
    byte[] content = Samples.utf8(Samples.fixture(SHOP).replace(old, damage));
    Samples.assertRefused(cause, () -> Samples.loadModel(content));
  }

  @Test
  void aFileCutOffAtAnyByteSaysSo() throws IOException {
    byte[] whole = Samples.utf8(Samples.fixture(SHOP).strip());
    for (int length = 1; length < whole.length; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      Samples.assertRefused("cut off", () -> Samples.loadModel(part));
    }
  }

  @Test
  void whatIsNoModelIsRefusedByName() throws IOException {
    Samples.assertRefused("no such file", () -> ModelFiles.load(folder.resolve(SHOP)));
    Samples.assertRefused("a folder", () -> ModelFiles.load(folder));
    Samples.assertRefused("empty", () -> Samples.loadModel(Samples.utf8("\uFEFF\n")));
    Samples.assertRefused(
        "This is a run, but a model",
        () -> Samples.loadModel(Samples.utf8(Samples.fixture("shop.run"))));
    Samples.assertRefused(
        "This is a model, but a run", () -> Samples.loadRun(Samples.utf8(Samples.fixture(SHOP))));
  }

  @Test
  void aFileAboveTheLimitIsRefused() throws IOException {
    Path file = folder.resolve(SHOP);
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(200_000_001);
    }
    Samples.assertRefused("limit of 200 MB", () -> ModelFiles.load(file));
  }
}
