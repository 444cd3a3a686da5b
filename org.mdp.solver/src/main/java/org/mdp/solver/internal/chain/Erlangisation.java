package org.mdp.solver.internal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.chain.TransientProblem.Solution;
import org.mdp.solver.internal.run.Workers;

/**
 * Follows a chain over stages of exponential length, as in Ross's approximation and the Post-Widder
 * formula. Each stage is one linear solve in which nothing cancels, so the work does not depend on
 * how stiff the chain is. {@link ErlangSmoothing} then turns figures at Erlang times into figures
 * at fixed ones, and the stages are shortened until its error is small.
 */
final class Erlangisation {
  /** Stages end once the chain is less likely than this to be alive. */
  private static final double DEAD = 1e-260;

  /** Far below the tolerance, since undoing the smoothing amplifies errors. */
  private static final double IMBALANCE = 1e-11;

  private static final int MOST_STAGES = 1 << 17;

  private final TransientProblem problem;
  private final Workers workers;

  /** The mean length of a stage. */
  private final double stage;

  private final Occupation occupation;
  private final double[] largestRewards;

  /** After each stage: the chance to be alive, and what has accrued of each reward. */
  private final List<Double> alive = new ArrayList<>(List.of(1.0));

  private final List<double[]> accrued = new ArrayList<>();

  private Erlangisation(TransientProblem problem, int stages, Workers workers) {
    this.problem = problem;
    this.workers = workers;
    stage = problem.horizon() / stages;
    double[] ending = Arrays.stream(problem.kill()).map(rate -> rate + 1 / stage).toArray();
    occupation = new Occupation(problem.chain(), ending, IMBALANCE, workers);
    largestRewards = problem.largestRewards();
    accrued.add(new double[largestRewards.length]);
  }

  /**
   * Null if it would take more multiplications than are allowed, or an iteration fails.
   *
   * @param fewestStages more give the curve more of its early times
   */
  static @Nullable Solution solve(
      TransientProblem problem, int fewestStages, double mostOperations, Workers workers) {
    double operationsLeft = mostOperations;
    for (int stages = fewestStages; stages <= MOST_STAGES; stages *= 4) {
      Erlangisation method = new Erlangisation(problem, stages, workers);
      if (!method.follow(operationsLeft)) {
        return null;
      }
      Solution solution = method.solution();
      if (solution != null) {
        return solution;
      }
      operationsLeft -= method.occupation.operations();
    }
    return null;
  }

  /** Goes through all the stages that the horizon needs, and says whether it could. */
  private boolean follow(double mostOperations) {
    int size = problem.chain().size;
    double[] entering = new double[size];
    double[] time = new double[size];
    entering[problem.start()] = 1;
    double centre = problem.horizon() / stage;
    for (int done = 0; done < ErlangSmoothing.stagesFor(centre) && alive.get(done) > DEAD; done++) {
      workers.checkpoint();
      if (occupation.operations() > mostOperations
          || !occupation.solve(entering, time, this::smallestFlow)) {
        return false;
      }
      // The stage starts with a chance of 1, so that the times never underflow.
      double mean = LevelWeights.sum(time, 0, size);
      for (int node = 0; node < size; node++) {
        entering[node] = time[node] / mean;
      }
      double[] sums = problem.weigh(time);
      for (int reward = 0; reward < sums.length; reward++) {
        sums[reward] = accrued.get(done)[reward] + alive.get(done) * sums[reward];
      }
      accrued.add(sums);
      alive.add(alive.get(done) * mean / stage);
      centre = Math.min(1e9, Math.max(problem.horizon() / stage, problem.horizon() / mean));
    }
    return true;
  }

  /** A flow that lasts for a stage at the largest reward would equal what the stage gains. */
  private double smallestFlow(double[] time) {
    double flow = LevelWeights.sum(time, 0, time.length) / stage;
    double[] gains = problem.weigh(time);
    for (int reward = 0; reward < gains.length; reward++) {
      if (largestRewards[reward] > 0) {
        flow = Math.min(flow, Math.abs(gains[reward]) / (stage * largestRewards[reward]));
      }
    }
    return Math.max(TransientProblem.TINY, flow);
  }

  /** Null if the stages were too long for the tolerance. */
  private @Nullable Solution solution() {
    double[] totals = new double[largestRewards.length];
    for (int reward = 0; reward < totals.length; reward++) {
      int which = reward;
      ErlangSmoothing.Estimate total =
          ErlangSmoothing.undo(
              done -> accrued.get(Math.min(done, accrued.size() - 1))[which],
              problem.horizon() / stage);
      double floor = TransientProblem.TINY * problem.horizon() * largestRewards[reward];
      if (!(total.error() <= TransientProblem.TOLERANCE * Math.abs(total.value()) + floor)) {
        return null;
      }
      totals[reward] = total.value();
    }
    double[] survival = new double[problem.times().length];
    for (int i = 0; i < survival.length; i++) {
      ErlangSmoothing.Estimate chance = survival(problem.times()[i]);
      boolean last = i == survival.length - 1;
      double allowed =
          last
              ? TransientProblem.TOLERANCE * chance.value() + TransientProblem.TINY
              : TransientProblem.CURVE_TOLERANCE;
      if (last && !(chance.error() <= allowed)) {
        return null;
      }
      survival[i] = chance.error() <= allowed ? chance.value() : Double.NaN;
    }
    return new Solution(survival, totals);
  }

  /**
   * The exponential decay is taken out first, which keeps a tiny chance accurate. Given that the
   * chain survives them, stages are shorter by the chance of surviving one, so more are needed.
   */
  private ErlangSmoothing.Estimate survival(double time) {
    double stages = time / stage;
    int last = alive.size() - 1;
    int near = (int) Math.min(last, Math.max(1, stages));
    while (near < last && near * alive.get(near) / alive.get(near - 1) < stages) {
      near++;
    }
    int from = near;
    double ratio = Math.min(1, alive.get(near) / alive.get(near - 1));
    double centre = stages / ratio;
    if (centre > last || ErlangSmoothing.stagesFor(centre) > last + 1) {
      // Being alive at a time and ending all stages before it implies surviving them.
      double excess = Math.max(1, last / stages);
      double logEnding = stages * (excess - 1 - excess * Math.log(excess)) - Math.log(3.0 * last);
      return new ErlangSmoothing.Estimate(0, alive.get(last) / Math.exp(logEnding));
    }
    IntToDoubleFunction level =
        done -> alive.get(Math.min(done, last)) / alive.get(from) / Math.pow(ratio, done - from);
    ErlangSmoothing.Estimate flat = ErlangSmoothing.undo(level, centre);
    double decay = Math.exp(Math.log(alive.get(from)) - from * Math.log(ratio) + stages - centre);
    return new ErlangSmoothing.Estimate(flat.value() * decay, flat.error() * decay);
  }
}
