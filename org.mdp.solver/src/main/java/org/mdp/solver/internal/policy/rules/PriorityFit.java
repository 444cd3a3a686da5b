package org.mdp.solver.internal.policy.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mdp.solver.internal.policy.cases.Block;
import org.mdp.solver.internal.policy.cases.Cases;
import org.mdp.solver.internal.policy.cases.Precedence;

/**
 * Finds the few exceptions to a fixed order that depart least from a policy, by greedy rule
 * induction. Each exception gains one bound at a time, and is put before those that were found
 * earlier.
 */
final class PriorityFit {
  private static final int MOST_EXCEPTIONS = 4;
  private static final int MOST_BOUNDS = 3;

  /**
   * An exception must remove this share of the fixed order's departures, and a further bound must
   * add this share to its gain.
   */
  private static final double WORTH_READING = 0.08;

  /** Cases with a smaller share of the decisions are ignored. */
  private static final double RARE = 1e-7;

  private final Cases cases;

  /** The cases in which the order matters. */
  private final int[] contested;

  /** For each of those cases, the precedence constraints that the rules so far meet. */
  private final long[] met;

  private record Gain(Priorities.Promotion promotion, double share) {}

  private PriorityFit(Cases cases, List<Integer> fixed) {
    this.cases = cases;
    contested =
        IntStream.range(0, cases.size())
            .filter(index -> cases.precedence(index) != 0 && cases.share(index) >= RARE)
            .toArray();
    met = new long[contested.length];
    Arrays.fill(met, Precedence.metBy(fixed));
  }

  static Priorities closest(Cases cases) {
    if (cases.shop().classes().size() == 1) {
      return new Priorities(cases, List.of(), List.of());
    }
    List<Integer> fixed = cases.usualOrder();
    PriorityFit fit = new PriorityFit(cases, fixed);
    return new Priorities(cases, fit.promotions(), fit.contested.length == 0 ? List.of() : fixed);
  }

  private List<Priorities.Promotion> promotions() {
    double departures = 0;
    for (int i = 0; i < contested.length; i++) {
      departures += departure(i, met[i]);
    }
    List<Priorities.Promotion> promotions = new ArrayList<>();
    while (departures > 0 && promotions.size() < MOST_EXCEPTIONS) {
      Gain best = bestFor(0);
      for (int machineClass = 1; machineClass < cases.shop().classes().size(); machineClass++) {
        Gain gain = bestFor(machineClass);
        best = gain.share > best.share ? gain : best;
      }
      if (best.share < WORTH_READING * departures) {
        break;
      }
      promotions.add(0, best.promotion);
      for (int i = 0; i < contested.length; i++) {
        if (best.promotion.block().holds(cases, contested[i])) {
          met[i] = withFirst(met[i], best.promotion.machineClass());
        }
      }
    }
    return promotions;
  }

  private double departure(int i, long meeting) {
    return (cases.precedence(contested[i]) & ~meeting) == 0 ? 0 : cases.importance(contested[i]);
  }

  private static long withFirst(long meeting, int machineClass) {
    return (meeting & ~Precedence.to(machineClass)) | Precedence.from(machineClass);
  }

  private Gain bestFor(int machineClass) {
    double[] gains = new double[contested.length];
    for (int i = 0; i < gains.length; i++) {
      gains[i] = departure(i, met[i]) - departure(i, withFirst(met[i], machineClass));
    }
    Gain best = new Gain(new Priorities.Promotion(machineClass, Block.everything(cases)), 0);
    List<Integer> bounded = new ArrayList<>();
    while (bounded.size() < MOST_BOUNDS) {
      Gain grown = best;
      int chosen = -1;
      double toBeat = best.share;
      for (int column = 0; column < cases.columns().size(); column++) {
        if (cases.columns().get(column).expression() != null && !bounded.contains(column)) {
          Gain gain = bestRange(best.promotion, column, gains);
          // No one can see a phase, so it must do clearly better than a status.
          double merit =
              gain.share / (cases.columns().get(column).isPhase() ? 1 + WORTH_READING : 1);
          if (merit > toBeat) {
            toBeat = merit;
            grown = gain;
            chosen = column;
          }
        }
      }
      if (chosen < 0 || grown.share < (1 + WORTH_READING) * best.share) {
        break;
      }
      for (int column : bounded) {
        grown = bestRange(grown.promotion, column, gains);
      }
      bounded.add(chosen);
      best = grown;
    }
    return best;
  }

  /** The range of one column in which a promotion gains most, by Kadane's algorithm. */
  private Gain bestRange(Priorities.Promotion promotion, int column, double[] gains) {
    Block others = promotion.block().withAny(cases, column);
    double[] byRank = new double[cases.lastRank(column) + 1];
    for (int i = 0; i < gains.length; i++) {
      if (gains[i] != 0 && others.holds(cases, contested[i])) {
        byRank[cases.rank(column, contested[i])] += gains[i];
      }
    }
    int from = 0;
    int to = byRank.length - 1;
    double best = 0;
    double sum = 0;
    for (int rank = 0, start = 0; rank < byRank.length; rank++) {
      if (sum < 0) {
        sum = 0;
        start = rank;
      }
      sum += byRank[rank];
      if (sum > best) {
        best = sum;
        from = start;
        to = rank;
      }
    }
    // A range that is open at an end reads better, and is the safer guess in rare states.
    double above = Arrays.stream(byRank, to + 1, byRank.length).sum();
    double below = Arrays.stream(byRank, 0, from).sum();
    if (-above <= WORTH_READING * best) {
      to = byRank.length - 1;
      best += above;
    }
    if (-below <= WORTH_READING * best) {
      from = 0;
      best += below;
    }
    return new Gain(
        new Priorities.Promotion(promotion.machineClass(), others.with(column, from, to)), best);
  }
}
