package org.mdp.solver.internal.explicit;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.explicit.Solution.Ending;
import org.mdp.solver.internal.run.Budget;

/**
 * The least average cost from one start, where other states have other optima.
 *
 * <p>Each end component has one optimum, and a policy ends up in one of them, so the answer is the
 * least expected optimum of that last component. To bound it, each component becomes one state,
 * which may pay its optimum less a trial value and return to the start. The least average cost of
 * this restarting process is positive exactly if the trial value is below the answer.
 */
final class CostFromStart {
  /**
   * This share of the tolerance is aimed at, which makes the cost much more precise than the bounds
   * have to be.
   */
  private static final double FINISH = 1e-3;

  /** Bounds on a cost of 0 have met when they are this share of the smallest cost apart. */
  private static final double NEGLIGIBLE = 1e-9;

  private static final long MOST_IMPROVEMENTS = 1_000_000;
  private static final int MOST_TRIALS = 400;
  private static final int STAY = -1;

  /** Bounds on the answer, and a policy of the restarting process that attains the upper one. */
  private record Bracket(double lower, double upper, IntUnaryOperator policy) {}

  private final ExplicitProcess process;
  private final Budget budget;
  private final EndComponents components;
  private final List<int[]> parts;
  private final int[] choiceOfState;

  /** The optimum within each part; null for a state that is in no end component. */
  private final @Nullable Bounds[] optimum;

  private final ExplicitProcess restarting = new ExplicitProcess();

  /** For each choice of the restarting process, that of the given one, or {@link #STAY}. */
  private final int[] origin;

  private long improvements;

  CostFromStart(ExplicitProcess process, int[] states, Budget budget, long improvementsSoFar) {
    this.process = process;
    this.budget = budget;
    improvements = improvementsSoFar;
    components = new EndComponents(process, states, budget.workers());
    parts = components.partition();
    choiceOfState = new int[process.states()];
    optimum = new Bounds[parts.size()];
    origin = new int[process.choices() + parts.size()];
  }

  Solution solve(int start) {
    for (int part = 0; part < parts.size(); part++) {
      addToRestarting(part, components.partOf(start));
      if (components.isInEndComponent(parts.get(part)[0])) {
        optimum[part] = solveWithin(parts.get(part));
      }
    }
    double lower = bracket(Bounds::lower).lower();
    Bracket upper = bracket(Bounds::upper);
    for (int part = 0; part < parts.size(); part++) {
      int exit = origin[upper.policy().applyAsInt(part)];
      if (exit != STAY) {
        components.leadTo(exit, parts.get(part), choiceOfState);
      }
    }
    Bounds bounds = new Bounds(lower, upper.upper(), 0);
    return new Solution(bounds, ending(bounds), improvements, state -> choiceOfState[state]);
  }

  private Ending ending(Bounds bounds) {
    boolean zero = bounds.clamp(0) == 0 && bounds.width() <= NEGLIGIBLE * process.smallestCost();
    if (zero || bounds.within(budget.tolerance())) {
      return Ending.CONVERGED;
    }
    return mayGoOn() ? Ending.STALLED : Ending.STOPPED;
  }

  private boolean mayGoOn() {
    return !budget.stopped() && improvements < budget.iterationLimit(MOST_IMPROVEMENTS);
  }

  private IntStream choicesOf(int state) {
    return IntStream.range(process.choiceStart[state], process.choiceStart[state + 1]);
  }

  /** Adds a part as one state. The first choice of an end component is to stay in it for good. */
  private void addToRestarting(int part, int start) {
    restarting.addState(part == start);
    if (components.isInEndComponent(parts.get(part)[0])) {
      origin[restarting.choices()] = STAY;
      restarting.addChoice("", 0);
      restarting.addMove(start, 1);
    }
    for (int choice : Arrays.stream(parts.get(part)).flatMap(this::choicesOf).toArray()) {
      if (!components.stays(choice)) {
        origin[restarting.choices()] = choice;
        restarting.copyChoice(process, choice, 0, components::partOf);
      }
    }
  }

  /**
   * Solves one end component by itself, and records the choices that are best for staying in it.
   */
  private Bounds solveWithin(int[] states) {
    ExplicitProcess inside = new ExplicitProcess();
    IntStream.Builder copied = IntStream.builder();
    for (int state : states) {
      inside.addState(false);
      for (int choice : choicesOf(state).filter(components::stays).toArray()) {
        copied.add(choice);
        inside.copyChoice(
            process, choice, process.cost[choice], to -> Arrays.binarySearch(states, to));
      }
    }
    int[] choices = copied.build().toArray();
    Solution solution = new AverageCost(inside, budget.inner()).run();
    for (int i = 0; i < states.length; i++) {
      choiceOfState[states[i]] = choices[solution.choiceOfState().applyAsInt(i)];
    }
    return solution.bounds();
  }

  /**
   * Brackets the answer. Secant steps, which are exact while the best policy stays the same, take
   * turns with bisection.
   */
  private Bracket bracket(ToDoubleFunction<Bounds> side) {
    double[] paid = Arrays.stream(optimum).filter(each -> each != null).mapToDouble(side).toArray();
    double lower = Arrays.stream(paid).min().orElseThrow();
    double upper = Arrays.stream(paid).max().orElseThrow();
    Solution atLower = trial(side, lower);
    Solution atUpper = trial(side, upper);
    double leastStep = Bounds.UNIT_ROUNDOFF * process.smallestCost();
    for (int i = 0; i < MOST_TRIALS && mayGoOn(); i++) {
      double above = atLower.bounds().middle();
      double share = above / (above - atUpper.bounds().middle());
      double guess =
          lower + (upper - lower) * (i % 2 == 0 && share >= 0 && share <= 1 ? share : 0.5);
      double step = Math.max(leastStep, FINISH * budget.tolerance() * Math.abs(guess));
      if (upper - lower <= 4 * step) {
        break;
      }
      for (double value : new double[] {guess - step, guess + step}) {
        if (value > lower && value < upper) {
          Solution solution = trial(side, value);
          if (solution.bounds().lower() >= 0) {
            lower = value;
            atLower = solution;
          } else if (solution.bounds().upper() <= 0) {
            upper = value;
            atUpper = solution;
          } else {
            // Rounding hides the sign so near to the answer.
            leastStep = 4 * Math.max(step, Math.ulp(guess));
          }
        }
      }
    }
    return new Bracket(lower, upper, atUpper.choiceOfState());
  }

  private Solution trial(ToDoubleFunction<Bounds> side, double value) {
    for (int part = 0; part < parts.size(); part++) {
      if (optimum[part] != null) {
        restarting.cost[restarting.choiceStart[part]] =
            side.applyAsDouble(requireNonNull(optimum[part])) - value;
      }
    }
    Solution solution = new AverageCost(restarting, budget.inner()).run();
    improvements += solution.improvements();
    return solution;
  }
}
