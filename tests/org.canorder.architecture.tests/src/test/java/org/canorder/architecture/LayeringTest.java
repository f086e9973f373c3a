package org.canorder.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the bundles to docs/architecture.md. */
class LayeringTest {
  private static Rules rules;

  @BeforeAll
  static void readTheTree() throws IOException {
    rules = new Rules(Repository.page(), Repository.bundles());
  }

  @Test
  void everyBundleIsInTheTable() {
    assertEquals(List.of(), rules.notInTheTable());
  }

  @Test
  void thePageNamesOnlyWhatExists() {
    assertEquals(List.of(), rules.onlyOnThePage());
  }

  @Test
  void aBundleUsesOnlyRowsAboveItsOwnAndNoStrategy() {
    assertEquals(List.of(), rules.usesAgainstTheTable());
  }

  @Test
  void theEngineAndTheCommandLineReachNoUserInterface() {
    assertEquals(List.of(), rules.userInterfaceAboveItsRow());
  }

  @Test
  void theEngineKnowsEclipseOnlyInItsRegistry() {
    assertEquals(List.of(), rules.eclipseInTheEngine());
  }

  @Test
  void onlyTheApiIsExportedToAll() {
    assertEquals(List.of(), rules.wrongExports());
  }

  @Test
  void strategiesUseOnlyTheApi() {
    assertEquals(List.of(), rules.strategiesBeyondTheApi());
  }

  @Test
  void packagesFormNoCycle() {
    assertEquals(List.of(), rules.packageCycles());
  }
}
