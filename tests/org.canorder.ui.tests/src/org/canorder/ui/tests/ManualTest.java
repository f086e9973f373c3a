package org.canorder.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.canorder.ui.CommandIds;
import org.canorder.ui.help.content.Line;
import org.canorder.ui.help.content.Manual;
import org.canorder.ui.help.content.ManualPage;
import org.canorder.ui.help.content.PageReader;
import org.canorder.ui.help.content.Place;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ManualTest extends WorkbenchTestCase {
  private static final Path ROOT = Path.of(System.getProperty("canorder.root"));

  @AfterEach
  void closeTheManual() {
    windows().forEach(Shell::close);
  }

  @Test
  void bothCommandsUseOneWindow() throws IOException {
    Shell shell = openManual();
    assertEquals("Overview – Canorder Manual", shell.getText());

    window.forceActive();
    Ui.command(CommandIds.TUTORIAL);
    Ui.waitForJobs();
    assertEquals(List.of(shell), windows());
    String title = Manual.load().page("docs/tutorial.md").map(ManualPage::title).orElse("Overview");
    assertEquals(title + " – Canorder Manual", shell.getText());
  }

  @Test
  void theTutorialIsNarrowAndStaysAboveTheWorkbench() {
    Ui.command(CommandIds.TUTORIAL);
    Ui.waitFor("the tutorial", () -> !windows().isEmpty());
    Ui.waitForJobs();
    Shell shell = windows().get(0);
    assertEquals(window, shell.getParent());
    assertTrue(shell.getSize().x < 500, shell.getSize().toString());
    assertEquals(List.of(), Ui.all(shell, Text.class));
    Ui.press(shell, "Pages");
    assertTrue(titles(shell).isVisible());
    Ui.press(shell, "Pages");
    assertEquals(List.of(), Ui.all(shell, Text.class));
    shell.setSize(900, 600);
    assertTrue(titles(shell).isVisible());
  }

  @Test
  void theWorkbenchMakesRoomForTheTutorialAndTakesItBack() {
    Rectangle before = window.getBounds();
    Rectangle screen = window.getMonitor().getClientArea();
    window.setBounds(screen);
    Ui.command(CommandIds.TUTORIAL);
    Ui.waitFor("the tutorial", () -> !windows().isEmpty());
    Ui.waitForJobs();
    Shell tutorial = windows().get(0);
    assertFalse(window.getBounds().intersects(tutorial.getBounds()), window.getBounds().toString());
    tutorial.close();
    Ui.waitForJobs();
    assertEquals(screen, window.getBounds());
    window.setBounds(before);
  }

  @Test
  void everyPageShowsAndPaintsToItsEnd() throws IOException {
    Shell shell = openManual();
    StyledText text = Ui.find(shell, StyledText.class);
    for (ManualPage shown : Manual.load().pages()) {
      choose(shell, shown.title());
      String heading = Files.readAllLines(ROOT.resolve(shown.path())).get(0);
      assertEquals(heading.replaceAll("^# |`", ""), text.getLine(1));
      Painting.assertPaints(text);
      int before = -1;
      while (text.getTopPixel() > before) {
        before = text.getTopPixel();
        var key = new Event();
        key.keyCode = SWT.PAGE_DOWN;
        Ui.find(shell, Text.class).notifyListeners(SWT.KeyDown, key);
        text.update();
      }
      assertTrue(isInView(text, text.getLineCount() - 1), shown.path());
    }
  }

  @Test
  void aLinkLeadsToItsHeadingAndBackReturns() throws IOException {
    Shell shell = openManual();
    choose(shell, title("docs/commands.md"));
    StyledText text = Ui.find(shell, StyledText.class);
    var link = new Place("docs/history.md", "backtests");
    int row = text.getLineAtOffset(text.getText().indexOf("Replays real sales"));
    text.setTopIndex(row);
    // The link starts the second cell of a table, whose place depends on the fonts.
    var click = new Event();
    click.button = 1;
    click.y = text.getLinePixel(row) + text.getLineHeight();
    while (!isHand(text)) {
      click.x++;
      assertTrue(click.x < text.getSize().x, "no link in the row");
      text.notifyListeners(SWT.MouseMove, click);
    }
    text.notifyListeners(SWT.MouseUp, click);
    Ui.waitForJobs();
    assertTrue(shell.getText().startsWith(title(link.path())), shell.getText());
    assertEquals("Backtests", text.getLine(text.getTopIndex() + 1));

    Ui.press(shell, "Back");
    Ui.waitForJobs();
    assertTrue(text.getLine(text.getTopIndex()).contains("Replays real sales"));
  }

  @Test
  void aSearchKeepsThePagesWithAWordAndShowsTheFirstHit() throws IOException {
    List<String> expected = new ArrayList<>();
    for (ManualPage each : Manual.load().pages()) {
      if (Files.readString(ROOT.resolve(each.path())).contains("--threads")) {
        expected.add(each.title());
      }
    }
    Shell shell = openManual();
    Ui.find(shell, Text.class).setText("--THREADS");
    Ui.waitForJobs();
    assertEquals(expected, List.of(titles(shell).getItems()));
    StyledText text = Ui.find(shell, StyledText.class);
    assertTrue(isInView(text, text.getLineAtOffset(text.getText().indexOf("--threads"))));

    Ui.find(shell, Text.class).setText("no such (words");
    Ui.waitForText(shell, "No page has this.");
  }

  @Test
  void everyFileOfTheDocsIsAPage() throws IOException {
    Manual manual = Manual.load();
    try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
      List<String> unlisted =
          files
              .map(file -> "docs/" + file.getFileName())
              .filter(path -> path.endsWith(".md") && manual.page(path).isEmpty())
              .toList();
      assertEquals(List.of(), unlisted, "not in the README's table");
    }
  }

  @Test
  void everyLinkAnchorAndPictureResolves() throws IOException {
    Manual manual = Manual.load();
    List<String> broken = new ArrayList<>();
    for (ManualPage from : manual.pages()) {
      assertTrue(Manual.pictures(from).values().stream().allMatch(picture -> picture.width > 0));
      links(from).stream()
          .filter(link -> !resolves(manual, link))
          .forEach(link -> broken.add(from.path() + " to " + link));
    }
    assertEquals(List.of(), broken);
    assertFalse(links(manual.pages().get(0)).isEmpty());
  }

  @Test
  void linksAndAnchorsMeanWhatTheyDoOnGitHub() {
    ManualPage read =
        PageReader.read(
            "docs/a.md",
            "A",
            """
            # 1. Supplier's `--rules` (s,c,S)
            ## Sümerbank
            ## Sümerbank
            [a](#x) [b](b.md#y) [c](../README.md) [d](https://example.org/e.md)
            """);
    assertEquals(
        Map.of("1-suppliers---rules-scs", 1, "sümerbank", 3, "sümerbank-1", 5), read.anchors());
    assertEquals(
        List.of(
            new Place("docs/a.md", "x"), new Place("docs/b.md", "y"), new Place("README.md", "")),
        links(read));
  }

  private static boolean resolves(Manual manual, Place link) {
    return manual
        .page(link.path())
        .map(to -> link.anchor().isEmpty() || to.anchors().containsKey(link.anchor()))
        .orElseGet(() -> Files.exists(ROOT.resolve(link.path())));
  }

  private static List<Place> links(ManualPage from) {
    return from.lines().stream()
        .map(Line::phrases)
        .flatMap(List::stream)
        .flatMap(phrase -> phrase.link().stream())
        .toList();
  }

  private static String title(String path) throws IOException {
    return Manual.load().page(path).orElseThrow().title();
  }

  private static boolean isHand(StyledText text) {
    return text.getDisplay().getSystemCursor(SWT.CURSOR_HAND).equals(text.getCursor());
  }

  private static boolean isInView(StyledText text, int line) {
    return text.getClientArea().contains(new Point(0, text.getLinePixel(line)));
  }

  private List<Shell> windows() {
    return Stream.of(window.getDisplay().getShells())
        .filter(shell -> shell.getText().endsWith("Canorder Manual"))
        .toList();
  }

  private Shell openManual() {
    Ui.command(CommandIds.MANUAL);
    Ui.waitFor("the manual", () -> !windows().isEmpty());
    Ui.waitForJobs();
    return windows().get(0);
  }

  private static org.eclipse.swt.widgets.List titles(Shell shell) {
    return Ui.find(shell, org.eclipse.swt.widgets.List.class);
  }

  private static void choose(Shell shell, String title) {
    titles(shell).setSelection(new String[] {title});
    titles(shell).notifyListeners(SWT.Selection, new Event());
    Ui.waitForJobs();
  }
}
