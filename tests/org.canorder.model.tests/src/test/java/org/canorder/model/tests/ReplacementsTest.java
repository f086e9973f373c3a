package org.canorder.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.canorder.core.Adjustment;
import org.canorder.core.Group;
import org.canorder.core.Item;
import org.canorder.core.SalesLines;
import org.canorder.core.input.InputException;
import org.canorder.model.EngineGroups;
import org.canorder.model.ModelDifferences;
import org.canorder.model.inventory.InventoryFactory;
import org.canorder.model.inventory.Model;
import org.canorder.model.inventory.ModelGroup;
import org.canorder.model.inventory.ModelItem;
import org.canorder.model.values.Adjustments;
import org.canorder.model.values.Column;
import org.canorder.model.values.Histories;
import org.canorder.model.values.Replacements;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Old sold 10 and 20 units in 73 days, and New, launched on day 48, sold 5. */
class ReplacementsTest {
  private static final LocalDate START = LocalDate.of(2024, 1, 1);

  private final Model model = InventoryFactory.eINSTANCE.createModel();
  private final ModelGroup north = Samples.addGroup(model, "North");
  private final ModelItem older = Samples.addItem(north, "Old");
  private final ModelItem newer = Samples.addItem(north, "New");

  @BeforeEach
  void sell() {
    model.setHistoryStart(START.toString());
    model.setHistoryDays(73);
    north.setForecast(true);
    older.setSales(new SalesLines(0, new double[] {3, 60}, 10, 20));
    older.setDemand(150.0);
    newer.setSales(new SalesLines(48, new double[] {48}, 5));
    newer.setDemand(73.0);
    newer.setReplaces("Old");
  }

  @Test
  void theSuccessorHasTheSalesOfBothTimesItsOwnEdit() throws InputException {
    Group group = EngineGroups.of(north, "shop");
    assertEquals(new SalesLines(0, new double[] {3, 48, 60}, 10, 5, 20), group.item(1).sales());
    assertEquals(175, group.item(1).demand(), 1e-9);
    assertEquals(0, group.item(0).demand());
    assertEquals(SalesLines.NONE, group.item(0).sales());
    newer.setDemand(146.0);
    assertEquals(350, EngineGroups.of(north, "shop").item(1).demand(), 1e-9);
    newer.setReplaces("");
    assertEquals(List.of(150.0, 146.0), demands(north));
  }

  @Test
  void aChainAcrossGroupsHoldsInACopyOfEither() throws InputException {
    ModelGroup south = Samples.addGroup(model, "South");
    south.setForecast(true);
    Samples.edit(Samples.addItem(south, "Newest"), "replaces=New demand=");
    Samples.edit(older, "holding_cost= item_order_cost= lead_time_days= fill_rate=");
    Samples.edit(newer, "group_order_cost=");
    assertEquals(List.of(0.0, 0.0), demands(north));
    assertEquals(List.of(175.0), demands(south));
    for (ModelGroup group : model.getGroups()) {
      assertEquals(
          EngineGroups.of(group, "shop"),
          EngineGroups.of(
              Histories.copyOf(List.of(group), Replacements.in(model)).getGroups().get(0), "copy"));
    }
  }

  @Test
  void withoutSalesAnEmptyDemandIsThePredecessors() throws InputException {
    ModelGroup steady = Histories.withoutSales(model).getGroups().get(0);
    assertEquals(175, demands(steady).get(1), 1e-9);
    Samples.edit(steady.getItems().get(1), "demand=");
    Samples.edit(steady.getItems().get(0), "size_mean=3");
    assertEquals(List.of(0.0, 150.0), demands(steady));
    assertEquals(3, EngineGroups.of(steady, "shop").item(1).size().mean());
  }

  @Test
  void thePredecessorsAdjustmentsEndWhereItsSuccessorSells() throws InputException {
    older
        .getAdjustments()
        .add(
            Adjustments.create(
                START.plusDays(40), START.plusDays(70), Adjustment.Kind.IGNORE, 0, ""));
    older
        .getAdjustments()
        .add(
            Adjustments.create(
                START.plusDays(80), START.plusDays(90), Adjustment.Kind.QUANTITY, 9, ""));
    assertEquals(
        List.of(
            new Adjustment(
                Optional.of("New"),
                START.plusDays(40),
                START.plusDays(47),
                Adjustment.Kind.IGNORE,
                0)),
        EngineGroups.of(north, "shop").forecasting().orElseThrow().adjustments());
  }

  @ParameterizedTest
  @CsvSource({
    "New, Odl, no item 'Odl'",
    "New, New, cannot replace itself",
    "Old, New, in the end replaces it",
    "Third, Old, already replaced by 'New'",
    "Third, Twin, Several items are named 'Twin'"
  })
  void aCellThatNamesNoSinglePredecessorIsAnError(String item, String replaces, String words) {
    Samples.addItem(north, "Third");
    Stream.of("East", "West")
        .forEach(group -> Samples.addItem(Samples.addGroup(model, group), "Twin"));
    north.getItems().stream()
        .filter(one -> item.equals(one.getName()))
        .forEach(one -> one.setReplaces(replaces));
    Samples.assertRefused(words, () -> EngineGroups.of(north, "shop"));
  }

  @Test
  void whatChangesAForecastIsADifference() {
    Map<String, Consumer<Model>> edits =
        Map.of(
            "replaces", other -> Histories.itemsOf(other).get(1).setReplaces(""),
            "the predecessor's sales",
                other ->
                    Histories.itemsOf(other)
                        .get(0)
                        .setSales(new SalesLines(0, new double[] {3}, 10)),
            "the start", other -> other.setHistoryStart("2024-06-01"),
            "the kind", other -> other.getGroups().get(0).setForecast(false),
            "an adjustment",
                other ->
                    other
                        .getGroups()
                        .get(0)
                        .getAdjustments()
                        .add(Adjustments.create(START, START, Adjustment.Kind.FACTOR, 2, "")));
    assertTrue(ModelDifferences.between(model, EcoreUtil.copy(model)).isEmpty());
    edits.forEach(
        (name, edit) -> {
          Model other = EcoreUtil.copy(model);
          edit.accept(other);
          assertTrue(ModelDifferences.between(model, other).affectsResults(), name);
        });
  }

  @Test
  void aForecastNeedsAHistoryAndSoundAdjustments() {
    newer
        .getAdjustments()
        .add(Adjustments.create(START, START.minusDays(1), Adjustment.Kind.FACTOR, 2, ""));
    north.getAdjustments().add(Adjustments.create(START, START, Adjustment.Kind.QUANTITY, -1, ""));
    north.setResampleDays(14.0);
    for (String words :
        List.of(
            "item 'New': The adjustment from 2024-01-01 cannot be used. It ends before",
            "cannot be -1",
            "cannot be resampled too")) {
      Samples.assertRefused(words, () -> EngineGroups.of(north, "shop"));
    }
    Column.RESAMPLE_DAYS.clear(newer);
    model.setHistoryStart("soon");
    Samples.assertRefused("no history with a start", () -> EngineGroups.of(north, "shop"));
  }

  private static List<Double> demands(ModelGroup group) throws InputException {
    return EngineGroups.of(group, "shop").items().stream().map(Item::demand).toList();
  }
}
