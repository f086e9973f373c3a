package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.canorder.core.Group;
import org.canorder.core.Levels;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.UnmetDemand;
import org.canorder.core.result.SimulationResult;
import org.canorder.simulator.Calibration;
import org.canorder.simulator.Margin;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Under unit Poisson demand, a cycle has no stock-out if the lead time's demand is at most s. */
class CycleServiceTest {
  @ParameterizedTest
  @CsvSource({
    "100, 0.1, 13, 40, BACKORDERED",
    "100, 0.3, 33, 15, BACKORDERED",
    "100, 0.1, 10, 40, LOST",
    "50000, 0.04, 2050, 2000, BACKORDERED",
    "20, 0.1, 4, 4, BACKORDERED"
  })
  void theSimulatorMeasuresTheClosedForm(
      double demand, double leadTime, int mustOrder, int gap, UnmetDemand unmet) {
    Group group =
        Examples.single(demand, leadTime, 50, 1, ServiceGoal.ofCycleServiceLevel(0.9))
            .withUnmetDemand(unmet);
    var policy = new Policy(List.of(new Levels(mustOrder, mustOrder, mustOrder + gap)));
    SimulationResult result =
        Runs.simulator(group).simulatePaced(List.of(policy), (int) (200_000 * gap / demand)).get(0);
    assertEquals(
        new PoissonDistribution(demand * leadTime).cumulativeProbability(mustOrder),
        result.items().get(0).cycleServiceLevel().orElseThrow().mean(),
        0.004);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.75, 0.9, 0.98})
  void calibrationFindsTheLowestMustOrderPointThatKeepsIt(double level) {
    Group group = Examples.single(100, 0.1, 50, 1, ServiceGoal.ofCycleServiceLevel(level));
    var policy = new Policy(List.of(new Levels(0, 0, 40)));
    assertEquals(
        new PoissonDistribution(10).inverseCumulativeProbability(level),
        Calibration.of(Runs.simulator(group), policy, 30_000)
            .candidate(Margin.NONE)
            .policy()
            .get(0)
            .mustOrder());
  }
}
