package org.mdp.solver.internal.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mdp.solver.internal.chain.TestChains.birthDeath;
import static org.mdp.solver.internal.chain.TestChains.levelsFrom;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.solver.internal.run.Workers;

class TimeToDownTest {
  /** Too wide for elimination, even as a last resort. */
  private static final int WIDE = 700;

  private static @Nullable Double mean(Chain chain, BitSet down) {
    return TimeToDown.mean(chain, 0, down, Workers.ALONE);
  }

  /** The mean time that a birth-death chain takes to climb to a level. */
  private static double climb(int level, IntToDoubleFunction up, IntToDoubleFunction down) {
    double total = 0;
    double step = 0;
    for (int below = 0; below < level; below++) {
      step = (1 + down.applyAsDouble(below) * step) / up.applyAsDouble(below);
      total += step;
    }
    return total;
  }

  @ParameterizedTest
  @CsvSource({
    "4, 0.1, 1",
    "4, 1e-3, 1",
    "12, 1e-6, 1e3",
    "20, 1e-9, 1",
    "30, 5, 1",
    "3, 1e40, 1e-40"
  })
  void hasTheClosedFormAtAnyRates(int level, double up, double down) {
    for (int width : new int[] {1, WIDE}) {
      Chain chain = birthDeath(level + 1, width, down, i -> up, i -> down);

      assertThat(mean(chain, levelsFrom(chain, level)))
          .isCloseTo(climb(level, i -> up, i -> down), withinPercentage(1e-6));
    }
  }

  @Test
  void crossesABarrierBetweenTwoRegimes() {
    IntToDoubleFunction up = level -> level < 10 || level >= 20 ? 0.01 : 50;
    Chain chain = birthDeath(31, WIDE, 2, up, i -> 1);

    assertThat(mean(chain, levelsFrom(chain, 30)))
        .isCloseTo(climb(30, up, i -> 1), withinPercentage(1e-5));
  }

  @Test
  void followsARareMoveFromWhichThereIsNoWayBack() {
    IntToDoubleFunction down = level -> level == 8 ? 0 : 1;
    Chain chain = birthDeath(17, WIDE, 2, i -> 0.01, down);

    assertThat(mean(chain, levelsFrom(chain, 16)))
        .isCloseTo(climb(16, i -> 0.01, down), withinPercentage(1e-6));
  }

  @Test
  void isInfiniteIfTheChainMayEscapeHoweverRarely() {
    Chain.Builder builder = new Chain.Builder(3, 2);
    builder.node(0);
    builder.move(1, 1e-40);
    builder.move(2, 1e40);
    builder.node(1);
    builder.node(1);
    BitSet down = new BitSet();
    down.set(2);

    assertThat(mean(builder.build(), down)).isInfinite();
  }

  @Test
  void isInfiniteBeyondTheRangeOfDoublesAndZeroIfDownAtOnce() {
    for (int width : new int[] {1, WIDE}) {
      Chain chain = birthDeath(60, width, 1, i -> 1e-8, i -> 1);

      assertThat(mean(chain, levelsFrom(chain, 59))).isInfinite();
      assertThat(mean(chain, levelsFrom(chain, 0))).isZero();
    }
  }

  @Property(tries = 15, seed = "61")
  void iterationAndEliminationAgree(@ForAll long seed) {
    Random random = new Random(seed);
    Chain chain = TestChains.random(random, 2 + random.nextInt(150), 2 + random.nextInt(30));
    double[] kill = new double[chain.size];
    kill[chain.size - 1 - random.nextInt(3)] = 1;
    double[] start = new double[chain.size];
    start[0] = 1;
    double[] exact = new double[chain.size];
    new BlockElimination(chain, kill, Workers.ALONE).solveTransposed(start, exact);
    double[] iterated = new double[chain.size];

    assertThat(
            new OccupationIteration(chain, kill, 1e-9, Workers.ALONE)
                .solve(start, iterated, x -> 1))
        .isTrue();
    assertThat(Arrays.stream(iterated).sum())
        .isCloseTo(Arrays.stream(exact).sum(), withinPercentage(1e-5));
  }
}
