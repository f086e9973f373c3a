package org.canorder.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.canorder.core.Group;
import org.canorder.core.GroupTerms;
import org.canorder.core.ItemTerms;
import org.canorder.core.Resampling;
import org.canorder.core.SalesLines;
import org.canorder.core.input.InputException;
import org.canorder.model.EngineGroups;
import org.canorder.model.ModelDifferences;
import org.canorder.model.ModelFiles;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Histories;
import org.canorder.model.values.Replacements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sales and supplier's rules, from the file to the engine. */
class SalesTest {
  private static final SalesLines SALES = new SalesLines(2, new double[] {3, 5, 5.5}, 1, 12, 2);
  private static final String TEXT = "2 3 5x12 5:43200x2";

  @Test
  void salesAreWrittenAsTheManualSays() throws IOException {
    assertTrue(file(model("")).contains("sales=\"" + TEXT + "\""));
  }

  @Test
  void anySalesComeBackToTheBit() throws IOException, InputException {
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double steps = new double[] {1, 86_400, 1e15}[seed % 3];
      double[] days =
          random
              .doubles(seed, 1, 900)
              .map(day -> Math.rint(day * steps) / steps)
              .sorted()
              .toArray();
      double[] sold =
          random.doubles(seed, 1, 5).map(size -> Math.rint(size * steps) / steps).toArray();
      Model model = model("");
      item(model).setSales(new SalesLines(random.nextDouble(), days, sold));
      Model loaded = Samples.loadModel(ModelFiles.toBytes(model));
      assertEquals(item(model).getSales(), item(loaded).getSales());
      assertEquals(30, loaded.getHistoryDays());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "2 5 3", "2 1", "2 3x0", "2 3x", "2 3:x1", "2 NaN", "2 3xInfinity"})
  void damagedSalesAreRefused(String damage) throws IOException {
    byte[] content = Samples.utf8(file(model("")).replace(TEXT, damage));
    Samples.assertRefused("Write the launch day", () -> Samples.loadModel(content));
  }

  @Test
  void salesAreDrawnOnOnlyInAResampledGroup() throws InputException {
    Group fitted = problem(model("size_distribution=empirical"));
    assertEquals(SALES, fitted.item(0).sales());
    assertEquals(Optional.empty(), fitted.resampling());
    assertEquals(Optional.empty(), fitted.forecasting());
    assertEquals(5, fitted.item(0).size().mean());
    Model whole = model("resample_days=15");
    Group resampled = problem(Histories.copyOf(whole.getGroups(), Replacements.in(whole)));
    assertEquals(SALES, resampled.item(0).sales());
    assertEquals(Optional.of(new Resampling(30, 15)), resampled.resampling());
  }

  @Test
  void rulesReachTheEngineInYears() throws InputException {
    Group group =
        problem(
            model(
                "pack_size=6 min_order_quantity=12 unit_price=3 unit_load=2 lead_time_sd_days=36.5 group_min_order_value=90 truck_capacity=800 review_days=73"));
    assertEquals(new ItemTerms(6, 12, 3, 2, 0.1), group.item(0).terms());
    assertEquals(new GroupTerms(90, 800, 0.2), group.terms());
  }

  @Test
  void salesAndBlocksMustFitTheHistory() {
    Samples.assertRefused("at most 15", () -> problem(model("resample_days=16")));
    Samples.assertRefused("whole days", () -> problem(model("resample_days=1.5")));
    Model model = model("");
    model.setHistoryDays(5);
    Samples.assertRefused("after the history's 5 days", () -> problem(model));
    model.setHistoryDays(null);
    Samples.assertRefused("needs a historyDays", () -> problem(model));
  }

  @Test
  void otherSalesAreADifferenceOnlyWhereTheyAreUsed() {
    for (String edits : List.of("resample_days=7", "size_distribution=empirical", "")) {
      Model other = model(edits);
      assertFalse(ModelDifferences.between(model(edits), other).affectsResults());
      item(other).setSales(new SalesLines(0, new double[] {1}, 4));
      assertEquals(
          !edits.isEmpty(), ModelDifferences.between(model(edits), other).affectsResults());
    }
  }

  private static Model model(String edits) {
    Model model = Samples.model(edits);
    model.setHistoryStart("2024-01-01");
    model.setHistoryDays(30);
    item(model).setSales(SALES);
    return model;
  }

  private static ModelItem item(Model model) {
    return model.getGroups().get(0).getItems().get(0);
  }

  private static Group problem(Model model) throws InputException {
    return EngineGroups.of(model, "shop").get(0);
  }

  private static String file(Model model) throws IOException {
    return new String(ModelFiles.toBytes(model), StandardCharsets.UTF_8);
  }
}
