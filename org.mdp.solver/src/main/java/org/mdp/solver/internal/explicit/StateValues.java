package org.mdp.solver.internal.explicit;

import java.util.Arrays;
import java.util.Optional;
import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.chain.Resolvent;
import org.mdp.solver.internal.run.Workers;

/**
 * A relative value for every state, and the two steps of policy iteration on them.
 *
 * <p>A choice's residual is its cost plus the expected change of value. Whatever the values are, no
 * policy costs less than the least residual, and a policy no more than the largest of its own.
 */
final class StateValues {
  private static final double REDUCTION = 1e-4;

  private final ExplicitProcess process;
  private final int[] states;

  /**
   * A value is the sum of two doubles, so that large differences between closed classes do not
   * swamp small ones within them.
   */
  private final double[] high;

  private final double[] low;

  // These are indexed by state, and come from the last improvement.
  final int[] choice;
  private final double[] residual;
  private final double[] least;
  private final double[] most;

  private double rounding;
  private boolean changed;

  StateValues(ExplicitProcess process, int[] states) {
    this.process = process;
    this.states = states;
    int size = process.states();
    high = new double[size];
    low = new double[size];
    choice = Arrays.copyOf(process.choiceStart, size);
    residual = new double[size];
    least = new double[size];
    most = new double[size];
  }

  /** Makes the best choices, and returns the bounds that the values prove for every start. */
  Bounds improve() {
    rounding = 0;
    changed = false;
    for (int state : states) {
      choose(state);
    }
    return boundsOn(states);
  }

  /** Whether the last improvement changed a choice. */
  boolean changed() {
    return changed;
  }

  /**
   * Odoni's bounds on a set of states. The lower one holds if no choice leaves the set, and the
   * upper one if the choices made do not.
   */
  Bounds boundsOn(int[] set) {
    double lower = Double.POSITIVE_INFINITY;
    double upper = Double.NEGATIVE_INFINITY;
    for (int state : set) {
      lower = Math.min(lower, least[state]);
      upper = Math.max(upper, most[state]);
    }
    return new Bounds(lower, upper, rounding);
  }

  private void choose(int state) {
    int current = choice[state];
    double bestError = 0;
    least[state] = Double.POSITIVE_INFINITY;
    most[state] = Double.POSITIVE_INFINITY;
    for (int option = process.choiceStart[state];
        option < process.choiceStart[state + 1];
        option++) {
      double sum = process.cost[option];
      double size = Math.abs(sum);
      int end = process.moveStart[option + 1];
      for (int move = process.moveStart[option]; move < end; move++) {
        double coarse = high[process.target[move]] - high[state];
        double fine = low[process.target[move]] - low[state];
        sum += process.probability[move] * (coarse + fine);
        size += process.probability[move] * (Math.abs(coarse) + Math.abs(fine));
      }
      // Each term was also rounded when it was read, and when its row was scaled to sum to 1.
      double error = Bounds.UNIT_ROUNDOFF * size * (2 * (end - process.moveStart[option]) + 8);
      least[state] = Math.min(least[state], sum - error);
      // Within rounding the current choice stays, so that ties do not look like progress.
      double margin = option == current ? -error : choice[state] == current ? 2 * bestError : 0;
      if (sum + error + margin <= most[state]) {
        choice[state] = option;
        residual[state] = sum;
        most[state] = sum + error;
        bestError = error;
      }
    }
    changed |= choice[state] != current;
    rounding = Math.max(rounding, 2 * bestError);
  }

  /**
   * Moves the values towards those of the choices made, by solving (damping - Q) u = residual. The
   * damping keeps that regular under several closed classes, and does not move the solution.
   *
   * @param damping as a share of the largest probability of leaving a state
   * @return whether the linear solver succeeded
   */
  boolean correct(LayeredChain layered, double damping, Workers workers) {
    double[] right = Arrays.stream(layered.state).mapToDouble(state -> residual[state]).toArray();
    double mean = Arrays.stream(right).sum() / right.length;
    Arrays.setAll(right, node -> right[node] - mean);
    double fastest = layered.chain.largestExitRate();
    double[] kill = Resolvent.evenly(layered.chain, damping * (fastest > 0 ? fastest : 1));
    double[] step = new double[right.length];
    boolean solved = Resolvent.of(layered.chain, kill, workers).solve(right, step, REDUCTION);
    if (!solved) {
      Optional<Resolvent> exact = Resolvent.exact(layered.chain, kill, workers);
      solved = exact.isPresent() && exact.get().solve(right, step, REDUCTION);
    }
    if (!Arrays.stream(step).allMatch(value -> Math.abs(value) < 1e200)) {
      return false;
    }
    for (int node = 0; node < step.length; node++) {
      add(layered.state[node], step[node] - step[0]);
    }
    return solved;
  }

  /** Adds a step to a value without rounding error, by Knuth's two-sum. */
  private void add(int state, double step) {
    double sum = high[state] + step;
    double taken = sum - high[state];
    low[state] += (high[state] - (sum - taken)) + (step - taken);
    high[state] = sum;
  }
}
