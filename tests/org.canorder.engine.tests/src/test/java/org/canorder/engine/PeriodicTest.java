package org.canorder.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.canorder.core.DemandSize;
import org.canorder.core.Group;
import org.canorder.core.GroupTerms;
import org.canorder.core.Item;
import org.canorder.core.ItemTerms;
import org.canorder.core.Policy;
import org.canorder.core.ServiceGoal;
import org.canorder.core.UnmetDemand;
import org.canorder.core.input.InputException;
import org.canorder.core.result.Curve;
import org.canorder.core.run.GroupRun;
import org.canorder.core.run.Run;
import org.canorder.optimizer.run.RunMonitor;
import org.canorder.optimizer.run.RunRequest;
import org.canorder.optimizer.run.Runner;
import org.canorder.strategy.periodic.PeriodicStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodicTest {
  private static final double DAY = 1.0 / Group.DAYS_A_YEAR;

  private final Group two =
      Examples.withCosts(Examples.group("lumpy-12").items().subList(1, 3), 400, 10, 0.04);

  @Test
  void itReachesTheBestPeriodicPolicyKnownForTwelvePoissonItems() throws InputException {
    Group group = Examples.group("poisson-12");
    GroupRun.Solved run = solve(group, 0);
    assertEquals(
        2266.1,
        Runs.simulator(group).simulate(run.policy(), 20_000).costs().total().mean(),
        0.003 * 2266.1);
    assertTrue(
        run.policy().levels().stream().allMatch(levels -> levels.canOrder() == levels.mustOrder()));
    long days = Math.round(run.policy().reviewInterval() / DAY);
    assertEquals(days, run.policy().reviewInterval() / DAY, 1e-9);
    assertTrue(run.proposal().conclusion().contains("every " + days + " days"));
    assertEquals(
        days,
        Collections.min(
                run.proposal().curves().get(0).points(),
                Comparator.comparingDouble(Curve.Point::cost))
            .value());
  }

  @Test
  void aSlowItemAloneCostsWhatItsBestLevelsDoWithoutAnOrderDay() throws InputException {
    Group group = Examples.single(12, 0.5, 4, 4, ServiceGoal.ofCosts(0, 28));
    Policy policy = solve(group, 0).policy();
    assertEquals(
        new ExactSingleItem(group, 6, 13).cost(),
        Runs.simulator(group).simulate(policy, 50_000).costs().total().mean(),
        0.2);
  }

  @ParameterizedTest
  @CsvSource({"0, 10, 10, as set", "7, 14, 14, as set", "7, 10, 14, no multiple"})
  void aPeriodThatIsSetIsKeptOrRaisedToTheSuppliersDays(
      int suppliers, int set, int expected, String words) throws InputException {
    GroupRun.Solved run =
        solve(
            Examples.single(12, 0.1, 4, 4, ServiceGoal.ofCosts(0, 28))
                .withTerms(new GroupTerms(0, 0, suppliers * DAY)),
            set);
    assertEquals(expected, run.policy().reviewInterval() / DAY, 1e-9);
    assertTrue(run.proposal().conclusion().contains(words), run.proposal().conclusion());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void itKeepsItsPromiseUnderRandomTermsAndLostSales(int seed) throws InputException {
    Group group =
        new RandomTerms(seed)
            .impose(new RandomProblems(seed).group(4, 60))
            .withUnmetDemand(UnmetDemand.values()[seed % 2]);
    Policy policy = solve(group, 0).policy();
    double step = group.terms().reviewInterval() > 0 ? group.terms().reviewInterval() : DAY;
    assertEquals(
        Math.max(1, Math.rint(policy.reviewInterval() / step)),
        policy.reviewInterval() / step,
        1e-9);
    Promises.assertKept(group, policy, 4e6);
  }

  @Test
  void aCapShortensThePeriodAndIsNamedIfThatIsSetTooLong() throws InputException {
    var capped =
        new Item("Bulky", 1000, DemandSize.UNIT, 1, 1, 0.02, ServiceGoal.ofFillRate(0.95))
            .withTerms(ItemTerms.NONE.withMaxPosition(80));
    Group group = two.withItems(List.of(capped, two.item(0)));
    Policy policy = solve(group, 0).policy();
    assertTrue(policy.get(0).orderUpTo() <= 80);
    Promises.assertKept(group, policy, 4e6);
    assertTrue(solve(group, 60).proposal().conclusion().contains("max_position of Bulky"));
  }

  @Test
  void whenStoppedAtOnceItCalibratesItsFirstPeriod() throws InputException {
    RunMonitor stopped = () -> true;
    GroupRun.Solved run =
        new Runner(Runs.BARE, stopped)
            .optimize(List.of(two), RunRequest.of(Runs.installed(new PeriodicStrategy())))
            .solved()
            .get(0);
    assertEquals(1, run.proposal().curves().get(0).points().size());
    assertTrue(run.policy().reviewInterval() > 0);
    Promises.assertKept(two, run.policy(), 4e6);
  }

  private static GroupRun.Solved solve(Group group, int days) throws InputException {
    Run run =
        new Runner(Runs.BARE, RunMonitor.NONE)
            .optimize(
                List.of(group),
                new RunRequest(
                    Runs.installed(new PeriodicStrategy()),
                    Map.of("days", String.valueOf(days)),
                    false,
                    Optional.empty()));
    return assertInstanceOf(GroupRun.Solved.class, run.groups().get(0), run.groups()::toString);
  }
}
