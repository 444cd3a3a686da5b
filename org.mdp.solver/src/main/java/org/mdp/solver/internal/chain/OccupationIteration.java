package org.mdp.solver.internal.chain;

import java.util.function.ToDoubleFunction;
import org.mdp.solver.internal.run.Workers;

/**
 * {@link Occupation} on a large chain. Iterative aggregation and disaggregation, which subtracts
 * nothing, finds each time's order of magnitude. GMRES then refines them, with every balance
 * equation divided by its node's flow, so that a rare node counts as much as a common one.
 */
final class OccupationIteration implements Equations {
  /** The imbalance allowed between two levels, where an error shows that is spread thinly. */
  private static final double CUT_IMBALANCE = 1e-7;

  /** The balance of a node with less than this share of the smallest flow counts absolutely. */
  private static final double NEGLIGIBLE = 1e-3;

  /** Makes the equations of a correction regular, as a share of the mean rate of events. */
  private static final double DAMPING = 1e-10;

  private static final double REDUCTION = 1e-5;
  private static final double STALL = 0.1;
  private static final int AGGREGATIONS = 3;
  private static final int MOST_PASSES = 12;

  /** No further pass starts after so many sweeps. Hard cases take about a thousand. */
  private static final int MOST_SWEEPS = 4_000;

  private final Chain chain;
  private final Chain incoming;
  private final double[] kill;
  private final double tolerance;
  private final Workers workers;
  private final Gmres gmres;
  private final double[] exit;
  private final double[] weight;
  private final double[] flow;
  private final double[] residual;
  private final double[] step;
  private final double[] unscaled;
  private final double[] levelMass;
  private LevelChain levels;
  private double damping;
  private long passes;

  OccupationIteration(Chain chain, double[] kill, double tolerance, Workers workers) {
    this.tolerance = tolerance;
    this.chain = chain;
    this.kill = kill;
    this.workers = workers;
    incoming = chain.transposed(workers);
    exit = new double[chain.size];
    for (int node = 0; node < chain.size; node++) {
      exit[node] = kill[node] + chain.exitRate(node);
    }
    weight = new double[chain.size];
    flow = new double[chain.size];
    residual = new double[chain.size];
    step = new double[chain.size];
    unscaled = new double[chain.size];
    levelMass = new double[chain.levels];
    levels = new LevelChain(new LevelWeights.Rates(levelMass, levelMass), level -> 1);
    gmres = new Gmres(chain, this, workers);
  }

  double operations() {
    return (double) passes * (chain.moveStart[chain.size] + 5.0 * chain.size);
  }

  /** See {@link Occupation#solve}. */
  boolean solve(double[] inflow, double[] time, ToDoubleFunction<double[]> smallestFlow) {
    boolean rough = damping == 0;
    double before = Double.POSITIVE_INFINITY;
    long lastSweep = passes + MOST_SWEEPS;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      workers.checkpoint();
      if (rough && !aggregate(inflow, time)) {
        return true;
      }
      double scale = total(inflow) / dot(time, kill, 0, chain.size);
      for (int node = 0; node < chain.size; node++) {
        time[node] *= scale;
      }
      double negligible = Math.max(1e-290, NEGLIGIBLE * smallestFlow.applyAsDouble(time));
      double imbalance = imbalance(inflow, time, negligible);
      if (imbalance <= tolerance && cutsBalance(inflow, time, negligible)) {
        return true;
      } else if (passes > lastSweep) {
        return false;
      }
      // GMRES cannot move time between regimes that rarely meet, but aggregation can.
      rough = !rough && (imbalance <= tolerance || imbalance > STALL * before);
      before = imbalance;
      if (!rough) {
        gmres.solve(residual, step, Math.max(REDUCTION, 0.1 * tolerance / imbalance));
        for (int node = 0; node < chain.size; node++) {
          time[node] = Math.max(time[node] + step[node], REDUCTION * time[node]);
        }
        relax(inflow, time, 0);
      }
    }
    return false;
  }

  /** False if the times are too long for doubles. */
  private boolean aggregate(double[] inflow, double[] time) {
    int[] start = chain.levelStart;
    // In order, so that one pass carries the inflow to every level above it.
    for (int level = 0; level < chain.levels; level++) {
      relax(level, inflow, time, 0);
    }
    for (int round = 0; round < AGGREGATIONS; round++) {
      relax(inflow, time, 0);
      System.arraycopy(time, 0, weight, 0, time.length);
      for (int level = 0; level < chain.levels; level++) {
        LevelWeights.normalise(weight, start[level], start[level + 1]);
      }
      LevelWeights.Rates rates = new LevelWeights(chain, weight, workers).rates;
      spreadOverLevels(levelChain(rates, 0), inflow, time);
      if (!(total(time) <= Occupation.LONGEST)) {
        return false;
      }
      damping = DAMPING * dot(time, exit, 0, chain.size) / total(time);
      levels = levelChain(rates, damping);
    }
    relax(inflow, time, 0);
    return true;
  }

  private LevelChain levelChain(LevelWeights.Rates rates, double moreKill) {
    int[] start = chain.levelStart;
    return new LevelChain(
        rates, level -> moreKill + dot(weight, kill, start[level], start[level + 1]));
  }

  /** Solves the chain of the levels, and spreads each level's time by the weights. */
  private void spreadOverLevels(LevelChain solver, double[] inflow, double[] time) {
    int[] start = chain.levelStart;
    for (int level = 0; level < chain.levels; level++) {
      levelMass[level] = LevelWeights.sum(inflow, start[level], start[level + 1]);
    }
    solver.solveTransposed(levelMass);
    for (int level = 0; level < chain.levels; level++) {
      for (int node = start[level]; node < start[level + 1]; node++) {
        time[node] = levelMass[level] * weight[node];
      }
    }
  }

  /** Writes each node's flow and its imbalance as a share of that, and returns the largest. */
  private double imbalance(double[] inflow, double[] time, double negligible) {
    passes += 2;
    double largest = 0;
    for (int node = 0; node < chain.size; node++) {
      double in = inflow[node] + incoming.weighted(node, time);
      double out = exit[node] * time[node];
      flow[node] = in + out + negligible;
      residual[node] = (in - out) / flow[node];
      largest = Math.max(largest, Math.abs(residual[node]));
    }
    return largest;
  }

  private boolean cutsBalance(double[] inflow, double[] time, double negligible) {
    passes += 2;
    LevelWeights.Rates flows = new LevelWeights(chain, time, workers).rates;
    double entered = 0;
    double killed = 0;
    for (int level = chain.levels - 1; level > 0; level--) {
      entered += LevelWeights.sum(inflow, chain.levelStart[level], chain.levelStart[level + 1]);
      killed += dot(time, kill, chain.levelStart[level], chain.levelStart[level + 1]);
      double in = entered + flows.up()[level - 1];
      double out = killed + flows.down()[level];
      if (Math.abs(in - out) > CUT_IMBALANCE * (in + out + negligible / NEGLIGIBLE)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void multiply(double[] x, double[] result, int first, int end) {
    for (int node = first; node < end; node++) {
      result[node] = ((exit[node] + damping) * x[node] - incoming.weighted(node, x)) / flow[node];
    }
  }

  @Override
  public void approximate(double[] r, double[] x) {
    // The product and the orthogonalisation that follow in GMRES take about three passes.
    passes += 3;
    for (int node = 0; node < chain.size; node++) {
      unscaled[node] = r[node] * flow[node];
    }
    spreadOverLevels(levels, unscaled, x);
    relax(unscaled, x, damping);
  }

  /** A Gauss-Seidel pass up the levels and one down. */
  private void relax(double[] inflow, double[] time, double moreKill) {
    passes += 2;
    GaussSeidel.overLevels(incoming, true, workers, level -> relax(level, inflow, time, moreKill));
    GaussSeidel.overLevels(incoming, false, workers, level -> relax(level, inflow, time, moreKill));
  }

  private void relax(int level, double[] inflow, double[] time, double moreKill) {
    for (int node = chain.levelStart[level]; node < chain.levelStart[level + 1]; node++) {
      time[node] = (inflow[node] + incoming.weighted(node, time)) / (exit[node] + moreKill);
    }
  }

  private static double total(double[] x) {
    return LevelWeights.sum(x, 0, x.length);
  }

  static double dot(double[] x, double[] y, int first, int end) {
    double sum = 0;
    for (int node = first; node < end; node++) {
      sum += x[node] * y[node];
    }
    return sum;
  }
}
