package org.mdp.solver.internal.chain;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mdp.solver.internal.chain.TestChains.birthDeath;
import static org.mdp.solver.internal.chain.TestChains.levelsFrom;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.solver.internal.chain.TransientProblem.Solution;
import org.mdp.solver.internal.run.Workers;
import org.mdp.solver.result.HorizonMeasures;

class HorizonTest {
  private static final Percentage CLOSE = withinPercentage(2e-5);

  /** Every node costs 2 per unit of time, and the start 7. */
  private static HorizonMeasures measures(Chain chain, int downFrom, double time) {
    return requireNonNull(
        new Horizon(chain, 0, levelsFrom(chain, downFrom), Workers.ALONE)
            .measures(time, Resolvent.evenly(chain, 2), 7));
  }

  @ParameterizedTest
  @CsvSource({
    "0.3, 2, 5, 1",
    "1e-12, 1e3, 8760, 1",
    "1e-3, 1e3, 8760, 1",
    "0.03, 1e6, 8760, 1",
    "1e9, 1e9, 8760, 1",
    "1e-45, 1e45, 1e45, 1",
    "1e-12, 1e3, 8760, 2000",
    "3e-3, 1e3, 8760, 2000"
  })
  void oneMachineHasItsClosedForms(double failure, double repair, double time, int width) {
    HorizonMeasures found =
        measures(birthDeath(2, width, repair, i -> failure, i -> repair), 1, time);
    double both = failure + repair;

    assertThat(found.reliability()).isCloseTo(Math.exp(-failure * time), CLOSE);
    assertThat(found.downtime())
        .isCloseTo(failure / both * (time + Math.expm1(-both * time) / both), CLOSE);
    assertThat(found.cost()).isCloseTo(7 + 2 * time, CLOSE);
    assertThat(found.curve())
        .allSatisfy(
            point ->
                assertThat(point.reliability())
                    .isCloseTo(Math.exp(-failure * point.time()), within(1e-5)));
  }

  @ParameterizedTest
  @CsvSource({"1e-3, 1e3, 8760", "3e-5, 1e3, 8760", "2, 1e3, 8760", "0.5, 1, 3", "1e-3, 1e3, 1e11"})
  void aMachineWithASpareHasItsClosedForm(double failure, double repair, double time) {
    double sum = 2 * failure + repair;
    double fast = (sum + Math.sqrt(repair * (repair + 4 * failure))) / 2;
    double slow = failure * failure / fast;
    double failed =
        (slow * Math.expm1(-fast * time) - fast * Math.expm1(-slow * time)) / (fast - slow);
    double exact = (fast * Math.exp(-slow * time) - slow * Math.exp(-fast * time)) / (fast - slow);

    HorizonMeasures found = measures(birthDeath(3, 1, 0, i -> failure, i -> repair), 2, time);

    assertThat(found.reliability()).isCloseTo(exact, CLOSE);
    assertThat(1 - found.reliability()).isCloseTo(failed, within(2e-7 * failed + 2e-16));
    assertThat(found.curve()).hasSize(51);
  }

  /** The ring only makes the chain stiff: the levels count the events of a Poisson process. */
  @ParameterizedTest
  @CsvSource({"3, 3, 0", "40, 0.5, 0", "40, 0.5, 1e9", "40, 200, 1e9", "300, 300, 1e9"})
  void aShopWithoutRepairsRunsDownAsPoissonSays(int spares, double time, double ringRate) {
    double reliability = 0;
    double downtime = 0;
    double logChance = -time;
    for (int failures = 0; failures < 3_000; failures++) {
      reliability += failures < spares ? Math.exp(logChance) : 0;
      downtime += Math.max(0, failures - spares) * Math.exp(logChance);
      logChance += Math.log(time / (failures + 1));
    }

    HorizonMeasures found =
        measures(birthDeath(spares + 1, 2, ringRate, i -> 1, i -> 0), spares, time);

    assertThat(found.reliability()).isCloseTo(reliability, CLOSE);
    assertThat(found.downtime()).isCloseTo(downtime, CLOSE);
  }

  @Property(tries = 15, seed = "62")
  void bothMethodsAgree(@ForAll long seed) {
    Random random = new Random(seed);
    Chain chain = TestChains.random(random, 2 + random.nextInt(25), 2 + random.nextInt(20));
    double[] kill = new double[chain.size];
    Arrays.fill(kill, chain.levelStart[chain.levels - 1], chain.size, 1);
    double time = Math.exp(random.nextDouble(0, 6));
    TransientProblem problem =
        new TransientProblem(
            chain,
            kill,
            0,
            List.of(kill, random.doubles(chain.size).toArray()),
            new double[] {time});

    Solution ticks = requireNonNull(Uniformisation.solve(problem, 1e9, Workers.ALONE));
    Solution stages = requireNonNull(Erlangisation.solve(problem, 100, 1e9, Workers.ALONE));

    assertThat(stages.survival()[0]).isCloseTo(ticks.survival()[0], CLOSE);
    assertThat(stages.accrued()[0]).isCloseTo(ticks.accrued()[0], CLOSE);
    assertThat(stages.accrued()[1]).isCloseTo(ticks.accrued()[1], CLOSE);
  }

  @Test
  void neitherMethodAnswersWhenItsWorkRunsOut() {
    Chain chain = TestChains.random(new Random(1), 20, 10);
    TransientProblem problem =
        new TransientProblem(chain, new double[chain.size], 0, List.of(), new double[] {100});

    assertThat(Uniformisation.solve(problem, 1e4, Workers.ALONE)).isNull();
    assertThat(Erlangisation.solve(problem, 100, 1e4, Workers.ALONE)).isNull();
  }
}
