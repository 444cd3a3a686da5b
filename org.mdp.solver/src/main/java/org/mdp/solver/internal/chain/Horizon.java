package org.mdp.solver.internal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.chain.TransientProblem.Solution;
import org.mdp.solver.internal.run.Workers;
import org.mdp.solver.result.HorizonMeasures;

/** Reliability, downtime and cost of a chain from its start up to a time. */
public final class Horizon {
  private static final int CURVE_POINTS = 50;

  /** Multiplications that each method may spend: roughly a minute's worth. */
  private static final double MOST_OPERATIONS = 5e10;

  /** Uniformisation bounds its error, so it is preferred while it takes no noticeable time. */
  private static final double FEW_OPERATIONS = 2e7;

  /** Erlangisation by iteration takes about as long as so many ticks of uniformisation. */
  private static final double TICKS_TO_ITERATE = 10_000;

  private static final int STAGES = 100;

  /** With so many stages, even the curve's first point has enough of them before it. */
  private static final int CURVE_STAGES = 20 * CURVE_POINTS;

  private final Chain chain;
  private final int start;
  private final BitSet down;
  private final Workers workers;

  public Horizon(Chain chain, int start, BitSet down, Workers workers) {
    this.chain = chain;
    this.start = start;
    this.down = down;
    this.workers = workers;
  }

  /**
   * Null if the figures would take too long.
   *
   * @param cost a rate for each node
   * @param firstCost paid at the start
   */
  public @Nullable HorizonMeasures measures(double time, double[] cost, double firstCost) {
    List<HorizonMeasures.Point> curve = reliability(time);
    if (curve == null) {
      return null;
    }
    double[] isDown = new double[chain.size];
    down.stream().forEach(node -> isDown[node] = 1);
    Solution whole =
        solve(
            new TransientProblem(
                chain, new double[chain.size], start, List.of(isDown, cost), new double[] {time}));
    if (whole == null) {
      return null;
    }
    double downtime = Math.max(0, Math.min(time, whole.accrued()[0]));
    double reliability = curve.get(curve.size() - 1).reliability();
    return new HorizonMeasures(time, reliability, downtime, firstCost + whole.accrued()[1], curve);
  }

  private @Nullable List<HorizonMeasures.Point> reliability(double time) {
    if (down.get(start)) {
      return List.of(new HorizonMeasures.Point(0, 0), new HorizonMeasures.Point(time, 0));
    }
    double[] times = new double[CURVE_POINTS];
    Arrays.setAll(times, i -> i + 1 == CURVE_POINTS ? time : time * (i + 1) / CURVE_POINTS);
    KilledChain up = KilledChain.untilDown(chain, start, down);
    Solution solution =
        solve(
            new TransientProblem(
                up.chain(), up.kill(), up.positionOf(start), List.of(up.kill()), times));
    if (solution == null) {
      return null;
    }
    // The smaller of a chance and its complement is the more accurate.
    double failed = Math.max(0, solution.accrued()[0]);
    double last = failed < 0.5 ? 1 - failed : Math.max(0, solution.survival()[CURVE_POINTS - 1]);
    List<HorizonMeasures.Point> curve = new ArrayList<>(List.of(new HorizonMeasures.Point(0, 1)));
    double before = 1;
    for (int i = 0; i < CURVE_POINTS - 1; i++) {
      if (!Double.isNaN(solution.survival()[i])) {
        before = Math.max(last, Math.min(before, solution.survival()[i]));
        curve.add(new HorizonMeasures.Point(times[i], before));
      }
    }
    curve.add(new HorizonMeasures.Point(time, last));
    return curve;
  }

  /** Tries the method that should be quicker, then the other. */
  private @Nullable Solution solve(TransientProblem problem) {
    Chain part = problem.chain();
    double ticks = problem.fastestRate() * problem.horizon();
    double tick = part.moveStart[part.size] + 3.0 * part.size + 50;
    boolean eliminates = Occupation.eliminates(part);
    int stages = eliminates && problem.times().length > 1 ? CURVE_STAGES : STAGES;
    double byStages =
        eliminates ? 2 * stages * Occupation.operationsToSubstitute(part) : TICKS_TO_ITERATE * tick;
    boolean uniformFirst = ticks * tick <= Math.max(FEW_OPERATIONS, byStages);
    Solution solution =
        uniformFirst ? Uniformisation.solve(problem, MOST_OPERATIONS, workers) : null;
    if (solution == null) {
      solution = Erlangisation.solve(problem, stages, MOST_OPERATIONS, workers);
    }
    if (solution == null && !uniformFirst && ticks * tick <= 10 * MOST_OPERATIONS) {
      solution = Uniformisation.solve(problem, MOST_OPERATIONS, workers);
    }
    return solution;
  }
}
