package org.mdp.solver.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mdp.solver.Solver;
import org.mdp.solver.WideShops;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.Attribute;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Repair;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.ServiceTime;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.control.Partition;
import org.mdp.solver.internal.process.ProcessSize;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.Workers;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Cost;

class AgeBoundTest {
  private static final Shop ERRATIC =
      new Shop(
          6,
          1,
          0.4,
          List.of(
              Server.single(
                  "a", new Coxian(List.of(4.0, 0.2), List.of(0.1)), new ServerCosts(60, 10, 2))),
          new ShopCosts(200, 10, 0));

  @Property(tries = 200, seed = "7")
  void theNewPhasesGiveTheSameDistribution(@ForAll long seed) {
    Random random = new Random(seed);
    Coxian time = longTailed(random, 2 + random.nextInt(5), 9);
    int ticks = 1 + random.nextInt(64);

    Coxian clocked = AgePhases.of(time, ticks);

    assertThat(clocked.phases()).isEqualTo(time.phases() + (time.restartCanShorten() ? ticks : 0));
    assertThat(clocked.mean()).isCloseTo(time.mean(), withinPercentage(1e-10));
    for (double s = 1e-3; s < 1e5; s *= 10) {
      assertThat(transform(clocked, s)).isCloseTo(transform(time, s), withinPercentage(1e-10));
    }
  }

  @Property(tries = 40, seed = "8")
  void noPolicyCostsLessThanTheBound(@ForAll long seed) {
    Random random = new Random(seed);
    Shop drawn = WideShops.random(random, 1 + random.nextInt(2), 2, new WideShops.Most(2, 1, 2));
    Server first = drawn.servers().get(0);
    Repair erratic = new Repair(null, ServiceTime.of(longTailed(random, 2, 4)));
    Shop shop =
        drawn.withServers(List.of(first.withRepairs(List.of(erratic)), drawn.servers().get(1)));
    Observation observation = WideShops.observation(random, shop);
    double best = solve(shop, Task.observing("seen", observation)).upperBound();

    assertThat(bound(shop, observation, best)).isLessThanOrEqualTo(best);
  }

  @Test
  void itClosesMuchOfWhatSeeingPhasesIsWorth() {
    Observation board = observing(Attribute.STATUS, false);
    double full = solve(ERRATIC, Task.full("full")).value();
    double best = solve(ERRATIC, Task.observing("seen", board)).value();

    assertThat(bound(ERRATIC, board, best)).isBetween((full + best) / 2, best);
  }

  @Test
  void itIsNotUsedWherePhasesShow() {
    assertThat(bound(ERRATIC, observing(Attribute.PHASE, false), 1e4)).isZero();
    assertThat(bound(ERRATIC, observing(Attribute.STATUS, true), 1e4)).isZero();
  }

  private static Observation observing(Attribute attribute, boolean everyEvent) {
    return new Observation(
        "seen", List.of(ShopValue.BROKEN, new Expression.ServerValue("a", attribute)), everyEvent);
  }

  private static double bound(Shop shop, Observation observation, double best) {
    return AgeBound.raise(
        new Partition(new ShopProcess(shop), observation),
        0,
        best,
        clocked -> ProcessSize.of(clocked).states().intValueExact() < 4_000,
        Workers.ALONE);
  }

  private static Cost solve(Shop shop, Task task) {
    SolveOptions options = SolveOptions.defaults().withIterationLimit(100);
    return Solver.solve(SolverInput.of("Shop", shop, task), options).results().get(0).cost();
  }

  private static Coxian longTailed(Random random, int phases, double spread) {
    return new Coxian(
        random.doubles(phases, -2, spread - 2).map(Math::exp).boxed().toList(),
        random.doubles(phases - 1, 0.02, 0.5).boxed().toList());
  }

  /** The Laplace transform, which settles a distribution. */
  private static double transform(Coxian time, double s) {
    double value = 1;
    for (int phase = time.phases() - 1; phase >= 0; phase--) {
      double goesOn = phase < time.phases() - 1 ? time.continuation().get(phase) : 0;
      double rate = time.rates().get(phase);
      value = rate / (rate + s) * (1 - goesOn + goesOn * value);
    }
    return value;
  }
}
