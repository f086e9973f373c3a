package org.canorder.architecture;

import static org.canorder.architecture.Repository.PREFIX;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Shows on made-up bundles that each rule sees its breach. A tilde stands for the common prefix.
 */
class RulesTest {
  private static final Page PAGE =
      Page.of(
          """
          | Bundle | Its job |
          |---|---|
          | `core` | Not `cli`. |
          | `strategy.*` | |
          | `model`, `cli` | |
          | `ui` | |

          | Package | What it holds |
          |---|---|
          | `core` | |
          """);
  private static final Bundle CORE = bundle("core", "Export-Package: ~core;version=\"1\"");

  @Test
  void seesABundleWithoutARowAndARowWithoutABundle() {
    Rules rules =
        rules(bundle("strategy.a", ""), bundle("model", ""), bundle("cli", ""), bundle("new", ""));
    assertBreaches(rules.notInTheTable(), "~new has no row");
    assertBreaches(rules.onlyOnThePage(), "there is no bundle ~ui");
  }

  @Test
  void seesUsesOfTheSameRowALowerRowAndAStrategy() {
    assertBreaches(
        rules(
                bundle("strategy.a", "Import-Package: ~model.generated"),
                bundle("model", "Require-Bundle: ~core;bundle-version=\"[1,2)\",\n ~strategy.a"),
                bundle("cli", "", "package ~cli; import static ~model.Files.read;"))
            .usesAgainstTheTable(),
        "~strategy.a uses ~model",
        "~model uses ~strategy.a",
        "~cli uses ~model");
  }

  @Test
  void seesSwtAboveTheUserInterfaceAndEclipseInTheEngine() {
    String swt = "Require-Bundle: org.eclipse.swt";
    Rules rules =
        rules(
            bundle("cli", swt),
            bundle("ui", swt),
            bundle("strategy.a", "", "package ~strategy.a; import org.eclipse.core.runtime.Path;"));
    assertBreaches(rules.userInterfaceAboveItsRow(), "~cli uses org.eclipse.swt");
    assertBreaches(rules.eclipseInTheEngine(), "~strategy.a knows Eclipse in ~strategy.a");
  }

  @Test
  void seesAnOpenExportAndAnApiWithoutAVersion() {
    assertBreaches(
        rules(bundle("model", "Export-Package: ~model.a;x-friends:=\"~cli,\n ~ui\",~model.b,~core"))
            .wrongExports(),
        "~model must export ~core to all, with a version",
        "~model exports ~model.b without x-friends");
  }

  @Test
  void seesAStrategyThatUsesMoreThanTheApi() {
    String source = "package ~strategy.a; import ~core.Item; class A { ~core.run.Run run; }";
    assertBreaches(
        rules(bundle("strategy.a", "", source)).strategiesBeyondTheApi(),
        "~strategy.a uses ~core.run");
  }

  @Test
  void seesACycleInCodeButNotInCommentsOrText() {
    String first = "package org.a; import org.b.B;";
    String second = "package org.b; import org.c.C;";
    assertBreaches(
        rules(
                bundle(
                    "ui",
                    "",
                    first,
                    second,
                    "package org.c; /* org.a.A */ String s = \"org.a.A\";"))
            .packageCycles());
    assertBreaches(
        rules(bundle("ui", "", first, second, "package org.c; import org.a.A;")).packageCycles(),
        "~ui has the cycle org.a > org.b > org.c > org.a",
        "~ui has the cycle org.b > org.c > org.a > org.b",
        "~ui has the cycle org.c > org.a > org.b > org.c");
  }

  private static void assertBreaches(List<String> found, String... expected) {
    assertEquals(inFull(expected), found);
  }

  private static Rules rules(Bundle... others) {
    return new Rules(PAGE, Stream.concat(Stream.of(CORE), Stream.of(others)).toList());
  }

  private static Bundle bundle(String name, String header, String... sources) {
    return Bundle.of(
        ("Bundle-SymbolicName: ~" + name + "\n" + header).replace("~", PREFIX), inFull(sources));
  }

  private static List<String> inFull(String... texts) {
    return Stream.of(texts).map(text -> text.replace("~", PREFIX)).toList();
  }
}
