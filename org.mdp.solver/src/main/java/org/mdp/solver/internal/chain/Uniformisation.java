package org.mdp.solver.internal.chain;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.chain.TransientProblem.Solution;
import org.mdp.solver.internal.run.Workers;

/**
 * Jensen's uniformisation: the chain moves at the ticks of a Poisson clock as fast as its fastest
 * node. Nothing is subtracted, and what is left out is bounded: the last ticks, and the levels that
 * the chain is very unlikely to reach. Its work grows with the number of ticks.
 */
final class Uniformisation {
  private static final double MOST_TICKS = 5e6;
  private static final double UNDERFLOW = 1e-290;
  private static final int TICKS_BETWEEN_CHECKS = 16;

  private final TransientProblem problem;
  private final Workers workers;
  private final Chain incoming;
  private final double clock;

  /** The rate of ticks at which a node stays as it is. */
  private final double[] staying;

  private final double[] largestRewards;

  /** The chance of more than so many ticks up to the horizon. */
  private final double[] later;

  private double operationsLeft;

  private Uniformisation(TransientProblem problem, double mostOperations, Workers workers) {
    this.problem = problem;
    this.workers = workers;
    operationsLeft = mostOperations;
    Chain chain = problem.chain();
    incoming = chain.transposed(workers);
    clock = Math.max(problem.fastestRate(), 1e-3 / problem.horizon());
    staying = new double[chain.size];
    Arrays.setAll(staying, node -> clock - (chain.exitRate(node) + problem.kill()[node]));
    largestRewards = problem.largestRewards();
    double[] ticks = poisson(clock * problem.horizon());
    later = new double[ticks.length];
    for (int tick = ticks.length - 2; tick >= 0; tick--) {
      later[tick] = later[tick + 1] + ticks[tick + 1];
    }
  }

  /** Null if it would take more multiplications than are allowed. */
  static @Nullable Solution solve(
      TransientProblem problem, double mostOperations, Workers workers) {
    double ticks = problem.fastestRate() * problem.horizon();
    if (ticks > MOST_TICKS) {
      return null;
    }
    Uniformisation method = new Uniformisation(problem, mostOperations, workers);
    Solution solution = null;
    for (double unlikely = 1e-10 / (ticks + 100);
        solution == null && method.operationsLeft > 0;
        unlikely = Math.pow(unlikely, 3)) {
      solution = method.run(unlikely);
    }
    return solution;
  }

  /**
   * Null if too much was left out, or the work ran out.
   *
   * @param unlikely the chain is followed above a level only once that has more probability
   */
  private @Nullable Solution run(double unlikely) {
    int[] levelStart = incoming.levelStart;
    double[] now = new double[incoming.size];
    double[] next = new double[incoming.size];
    double[] time = new double[incoming.size];
    double[] alive = new double[later.length];
    now[problem.start()] = 1;
    int levels = 1;
    while (levelStart[levels] <= problem.start()) {
      levels++;
    }
    double lost = 0;
    for (int tick = 0; tick < later.length; tick++) {
      if (levels < incoming.levels) {
        double top = LevelWeights.sum(now, levelStart[levels - 1], levelStart[levels]);
        levels += top > unlikely ? 1 : 0;
        lost += top > unlikely ? 0 : top;
      }
      int end = levelStart[levels];
      alive[tick] = advance(now, next, end, time, later[tick] / clock);
      double[] before = now;
      now = next;
      next = before;
      operationsLeft -= incoming.moveStart[end] + 3.0 * end + 50;
      if (tick % TICKS_BETWEEN_CHECKS == 0) {
        workers.checkpoint();
        // Times still to come are at most this share of the horizon, by E[N; N > k] = m P(N >= k).
        double rest = later[Math.max(0, tick - 1)] * alive[tick];
        if (operationsLeft <= 0) {
          return null;
        } else if (rest == 0 || (later[tick] < 1e-10 && isNegligible(100 * rest, time))) {
          break;
        }
      }
    }
    double[] survival = Arrays.stream(problem.times()).map(at -> survival(alive, at)).toArray();
    double last = Math.max(TransientProblem.TINY, survival[survival.length - 1]);
    return isNegligible(lost, time) && lost <= TransientProblem.TOLERANCE * last
        ? new Solution(survival, problem.weigh(time))
        : null;
  }

  /** Whether so much probability, even at the largest rewards, would change none of them. */
  private boolean isNegligible(double probability, double[] time) {
    double[] accrued = problem.weigh(time);
    for (int reward = 0; reward < accrued.length; reward++) {
      double most = probability * problem.horizon() * largestRewards[reward];
      if (most > TransientProblem.TOLERANCE * Math.abs(accrued[reward])
          && probability > TransientProblem.TOLERANCE * TransientProblem.TINY) {
        return false;
      }
    }
    return true;
  }

  /** One tick on the nodes before the end. Adds up their times, and returns their probability. */
  private double advance(double[] now, double[] next, int end, double[] time, double duration) {
    int pieces = 1;
    while (incoming.firstNode(pieces) < end) {
      pieces++;
    }
    double[] parts = new double[pieces];
    workers.forEach(
        pieces,
        piece -> {
          int last = Math.min(end, incoming.firstNode(piece + 1));
          parts[piece] = advance(now, next, incoming.firstNode(piece), last, time, duration);
        });
    return LevelWeights.sum(parts, 0, pieces);
  }

  private double advance(
      double[] now, double[] next, int first, int end, double[] time, double duration) {
    double tick = 1 / clock;
    double alive = 0;
    for (int node = first; node < end; node++) {
      double here = now[node];
      alive += here;
      time[node] += duration * here;
      double then = (staying[node] * here + incoming.weighted(node, now)) * tick;
      next[node] = then < UNDERFLOW ? 0 : then;
    }
    return alive;
  }

  private double survival(double[] alive, double time) {
    double[] ticks = poisson(clock * time);
    return OccupationIteration.dot(ticks, alive, 0, Math.min(ticks.length, alive.length));
  }

  /** Poisson probabilities as far as doubles reach, from the mode outwards as by Fox and Glynn. */
  private static double[] poisson(double mean) {
    int mode = (int) mean;
    double[] weights = new double[mode + (int) (38 * Math.sqrt(mean)) + 250];
    weights[mode] = 1;
    for (int count = mode + 1; count < weights.length && weights[count - 1] > UNDERFLOW; count++) {
      weights[count] = weights[count - 1] * mean / count;
    }
    for (int count = mode; count > 0 && weights[count] > UNDERFLOW; count--) {
      weights[count - 1] = weights[count] * count / mean;
    }
    double total = LevelWeights.sum(weights, 0, weights.length);
    for (int count = 0; count < weights.length; count++) {
      weights[count] /= total;
    }
    return weights;
  }
}
