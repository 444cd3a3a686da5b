package org.mdp.solver.drn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mdp.solver.drn.DrnText.mdp;
import static org.mdp.solver.drn.DrnText.optimum;
import static org.mdp.solver.drn.DrnText.solve;

import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.PolicyRow;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;
import org.mdp.solver.result.Warning;

class AverageCostTest {
  private static final String CYCLE =
      mdp(3, "state 0;action a [-1];1 : 1;state 1;action a;2 : 1;state 2;action a [7];0 : 1");

  @Test
  void aPeriodicChainIsNoSpecialCase() {
    assertThat(optimum(CYCLE)).isCloseTo(2, within(1e-9));
  }

  @Test
  void anOptimumOfZeroIsReached() {
    assertThat(optimum(mdp(1, "state 0;action a [0];0 : 1"))).isZero();
    assertThat(optimum(CYCLE.replace("[7]", "[1]"))).isZero();
    assertThat(optimum(mdp(2, "state 0;action a [5];1 : 1;state 1;action a;1 : 1"))).isZero();
  }

  @Test
  void aStiffChainAndAForbiddingCostKeepTheirDigits() {
    String body =
        "state 0;action a [1];0 : 0.999999999999;1 : 1e-12;action never [1e40];1 : 1;"
            + "state 1;action a [4];0 : 2e-12;1 : 0.499999999998;2 : 0.5;"
            + "state 2;action a [4];1 : 1";
    assertThat(optimum(mdp(3, body))).isCloseTo((2 + 1.5 * 4) / 3.5, withinPercentage(1e-4));
  }

  @Test
  void anOptimumThatDependsOnTheStartIsRefusedWithProofIfNoStartIsGiven() {
    String body =
        "state 0;action a;1 : 1/2;2 : 1/2;state 1;action a [1];1 : 1;state 2;action a [3];2 : 1";

    assertThat(solve(mdp(3, body)).failures().get(0).message())
        .contains("1.000000 or less from state 1", "3.000000 or more from state 2");
  }

  @Test
  void aNegativeZeroIsZero() {
    String body = "state 0 [-0];action a [-0];0 : 1;state 1;action a [3];1 : 1";
    assertThat(solve(mdp(2, body)).failures().get(0).message()).contains(" 0.000000 or less");
  }

  /** The gambler's ruin: a fair walk from 500 ends at 2,000 rather than at 0 once in four times. */
  @Test
  void aChainWithSeveralClosedClassesCostsWhatIsExpectedFromItsStart() {
    StringBuilder body = new StringBuilder("state 0;action a [4];0 : 1");
    for (int state = 1; state < 2000; state++) {
      body.append(";state ").append(state).append(state == 500 ? " init" : "");
      body.append(";action a [1e6];%d : 1/2;%d : 1/2".formatted(state - 1, state + 1));
    }
    body.append(";state 2000;action a [8];2000 : 1");
    TaskResult result = solve(mdp(2001, body.toString())).results().get(0);
    assertThat(result.cost().value()).isCloseTo(5, within(1e-7));
    assertThat(5.0).isBetween(result.cost().lowerBound(), result.cost().upperBound());
    assertThat(result.warnings()).extracting(Warning::code).containsExactly("dependsOnStart");
  }

  @Test
  void aRareAndDearEndCountsByItsChance() {
    String body =
        "state 0 init;action a;1 : 0.999999;2 : 1e-6;action b;2 : 1;"
            + "state 1;action a [1];1 : 1;state 2;action a [1e6];2 : 1";
    assertThat(optimum(mdp(3, body))).isCloseTo(1.999999, within(1e-7));
    // Beyond the digits of a double, the bounds stay apart and still hold.
    String extreme = body.replace("0.999999", "1").replace("e-6", "e-30").replace("e6", "e30");
    TaskResult result = solve(mdp(3, extreme)).results().get(0);
    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(2.0).isBetween(result.cost().lowerBound(), result.cost().upperBound());
  }

  @Test
  void aLimitLeavesBoundsAndNoBareNumber() {
    SolveOptions options = SolveOptions.defaults();
    assertStops(options.withIterationLimit(1), "iterationLimit");
    assertStops(options.withTimeLimit(Duration.ofNanos(1)), "timeLimit");
    assertStops(options.withCancellation(() -> true), "cancelled");
  }

  /** Sparse rows and few different costs, so that ties, cycles and several classes are common. */
  @Property(seed = "17", tries = 1000)
  void agreesWithEveryPolicyTriedInTurn(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(6);
    double[][][] rows = new double[size][2][size];
    double[][] costs = new double[size][2];
    StringBuilder body = new StringBuilder();
    for (int state = 0; state < size; state++) {
      body.append(";state ").append(state);
      for (int action = 0; action < 2; action++) {
        costs[state][action] = random.nextInt(5) - 2;
        body.append(";action [").append(costs[state][action]).append(']');
        int target = random.nextBoolean() ? state : random.nextInt(size);
        for (double share : new double[] {0.75, 0.25}) {
          rows[state][action][target] += share;
          body.append(';').append(target).append(" : ").append(share);
          target = random.nextBoolean() ? target : random.nextInt(size);
        }
      }
    }
    double[] best = new double[size];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    for (int policy = 0; policy < 1 << size; policy++) {
      double[] gain = gains(rows, costs, policy);
      Arrays.setAll(best, state -> Math.min(best[state], gain[state]));
    }
    assertSolvedFromTheFirstState(body.toString(), rows, costs, best[0]);
    DoubleSummaryStatistics range = Arrays.stream(best).summaryStatistics();

    ModelResult answer =
        solve(mdp(size, body.toString()), SolveOptions.defaults().withPolicyRows(true));

    if (range.getMax() - range.getMin() > 1e-7) {
      assertThat(answer.failures()).singleElement().asString().contains("depends on the start");
      return;
    }
    TaskResult result = answer.results().get(0);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best[0])
        .isBetween(result.cost().lowerBound() - 1e-9, result.cost().upperBound() + 1e-9);
    int chosen = 0;
    for (int state = 0; state < size; state++) {
      chosen |= Integer.parseInt(result.policy().rows().get(state).on().get(0)) << state;
    }
    assertThat(gains(rows, costs, chosen)).containsExactly(best, within(1e-6));
  }

  private static void assertSolvedFromTheFirstState(
      String body, double[][][] rows, double[][] costs, double best) {
    String text = mdp(rows.length, body.replace("state 0", "state 0 init"));
    TaskResult result = solve(text, SolveOptions.defaults().withPolicyRows(true)).results().get(0);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(best)
        .isBetween(result.cost().lowerBound() - 1e-9, result.cost().upperBound() + 1e-9);
    int chosen = 0;
    for (PolicyRow row : result.policy().rows()) {
      chosen |= Integer.parseInt(row.on().get(0)) << (Integer) row.when().get("state");
    }
    assertThat(gains(rows, costs, chosen)[0]).isCloseTo(best, within(1e-6));
  }

  private static void assertStops(SolveOptions options, String code) {
    TaskResult result = solve(CYCLE, options).results().get(0);
    assertThat(result.status()).isEqualTo(Status.NOT_CONVERGED);
    assertThat(result.cost().value()).isNull();
    assertThat(2.0).isBetween(result.cost().lowerBound(), result.cost().upperBound());
    assertThat(result.warnings()).extracting(Warning::code).containsExactly(code);
  }

  /** From each start, by a high power of the chain that stays put half of the time. */
  private static double[] gains(double[][][] rows, double[][] costs, int policy) {
    int size = rows.length;
    double[][] power = new double[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        power[from][to] = (rows[from][(policy >> from) & 1][to] + (from == to ? 1 : 0)) / 2;
      }
    }
    for (int squarings = 0; squarings < 19; squarings++) {
      double[][] square = new double[size][size];
      for (int from = 0; from < size; from++) {
        for (int via = 0; via < size; via++) {
          for (int to = 0; to < size; to++) {
            square[from][to] += power[from][via] * power[via][to];
          }
        }
      }
      power = square;
    }
    double[] gain = new double[size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        gain[from] += power[from][to] * costs[to][(policy >> to) & 1];
      }
    }
    return gain;
  }
}
