package org.mdp.solver.input;

import org.jspecify.annotations.Nullable;

/** One question about a shop. */
public sealed interface Task {
  String name();

  /** What its policy sees; null for everything. */
  @Nullable Observation observation();

  /** Asks for the cheapest policy. */
  record Solve(String name, @Nullable Observation observation, Method method) implements Task {
    public Solve {
      Checks.that(
          observation == null || method != Method.VALUE_ITERATION,
          "valueIteration needs full information: leave out 'observing', or use hordijkLoeve");
    }
  }

  /** Asks what a given policy costs. */
  record Evaluate(Policy policy) implements Task {
    @Override
    public String name() {
      return policy.name();
    }

    @Override
    public @Nullable Observation observation() {
      return policy.observation();
    }
  }

  static Task full(String name) {
    return new Solve(name, null, Method.BEST);
  }

  static Task observing(String name, Observation observation) {
    return new Solve(name, observation, Method.BEST);
  }
}
