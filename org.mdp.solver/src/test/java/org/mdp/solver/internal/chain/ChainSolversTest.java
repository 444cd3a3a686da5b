package org.mdp.solver.internal.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mdp.solver.internal.chain.TestChains.random;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdp.solver.internal.run.Workers;

class ChainSolversTest {
  @Property(tries = 25, seed = "51")
  void bothSolversSatisfyTheEquations(@ForAll long seed) {
    Random random = new Random(seed);
    Chain chain = random(random, 1 + random.nextInt(200), 2 + random.nextInt(15));
    double[] kill = Resolvent.evenly(chain, 1e-4);
    double[] right = random.doubles(chain.size).toArray();
    for (Resolvent solver :
        List.of(
            new BlockElimination(chain, kill, Workers.ALONE),
            new Gmres(chain, kill, Workers.ALONE))) {
      double[] u = new double[chain.size];
      assertThat(solver.solve(right, u, 1e-9)).isTrue();
      double[] left =
          IntStream.range(0, chain.size)
              .mapToDouble(i -> kill[i] * u[i] - chain.drift(i, u))
              .toArray();
      assertThat(left).containsExactly(right, within(1e-7));
    }
  }

  @Property(tries = 25, seed = "52")
  void iterationAndEliminationGiveTheSameDistribution(@ForAll long seed) {
    Random random = new Random(seed);
    Chain chain = random(random, 1 + random.nextInt(1_000), 2 + random.nextInt(15));
    Stationary iterated = Stationary.byIteration(chain, Workers.ALONE);
    assertThat(iterated.converged()).isTrue();
    assertThat(iterated.probability())
        .containsExactly(
            Stationary.byElimination(chain, Workers.ALONE).probability(), within(1e-10));
  }

  @Test
  void twoRegimesBehindAHighBarrierShareTheTime() {
    int levels = 120;
    Chain.Builder builder = new Chain.Builder(levels, 0);
    for (int node = 0; node < levels; node++) {
      builder.node(node);
      builder.move(Math.max(0, node - 1), node < levels / 2 ? 1 : 0.1);
      builder.move(Math.min(levels - 1, node + 1), node < levels / 2 ? 0.1 : 1);
    }
    double[] cost =
        IntStream.range(0, levels).mapToDouble(node -> node < levels / 2 ? 10 : 30).toArray();
    Bounds bounds =
        new LongRun(builder.build(), 0, Workers.ALONE).bounds(cost, 1e-8, Workers.ALONE);
    assertThat(20.0).isBetween(bounds.lower(), bounds.upper());
    assertThat(bounds.width()).isLessThan(1e-7);
  }

  /** A fair walk between two absorbing ends. The wide one is beyond elimination. */
  @ParameterizedTest
  @ValueSource(ints = {1, 600})
  void theGamblerIsRuinedAsTheTextbookSays(int width) {
    int levels = 13;
    Chain.Builder builder = new Chain.Builder(levels * width, 0);
    for (int node = 0; node < levels * width; node++) {
      int level = node / width;
      builder.node(level);
      builder.move(level * width + (node + 1) % width, 1);
      if (level > 0 && level < levels - 1) {
        builder.move(node - width, 1);
        builder.move(node + width, 1);
      }
    }
    Chain chain = builder.build();
    double[] cost =
        IntStream.range(0, chain.size).mapToDouble(node -> node >= 12 * width ? 100 : 20).toArray();
    LongRun longRun = new LongRun(chain, 3 * width, Workers.ALONE);
    Bounds bounds = longRun.bounds(cost, 1e-9, Workers.ALONE);
    assertThat(ClosedClasses.of(chain)).hasSize(2);
    assertThat(longRun.converged()).isTrue();
    assertThat(longRun.average(cost)).isCloseTo(0.75 * 20 + 0.25 * 100, within(1e-8));
    assertThat(40.0).isBetween(bounds.lower(), bounds.upper());
    assertThat(bounds.width()).isLessThan(1e-6);
  }
}
