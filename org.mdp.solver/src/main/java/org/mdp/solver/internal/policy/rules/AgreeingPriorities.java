package org.mdp.solver.internal.policy.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Policy;
import org.mdp.solver.internal.policy.cases.Cases;
import org.mdp.solver.internal.policy.cases.Precedence;

/**
 * Writes {@code first} rules that dispatch as a policy does in some of its cases. It learns a
 * decision list (Rivest, 1987): a rule may bring a class forward wherever no class that is still
 * behind must precede it, and a fixed order takes the rest.
 */
final class AgreeingPriorities {
  /** With at most so many cases, every class is tried as the last of the fixed order. */
  private static final int FEW_CASES = 20_000;

  private final Cases cases;
  private final BitSet binding;
  private final RankBounds bounds;
  private final List<Integer> fixed;
  private final long metByFixed;

  /** For each case, the precedence constraints that the rules so far have not met. */
  private final long[] open;

  private final List<Policy.Priority> rules = new ArrayList<>();

  private AgreeingPriorities(Cases cases, BitSet binding, RankBounds bounds, List<Integer> fixed) {
    this.cases = cases;
    this.binding = binding;
    this.bounds = bounds;
    this.fixed = fixed;
    metByFixed = Precedence.metBy(fixed);
    open = new long[cases.size()];
    for (int index = binding.nextSetBit(0); index >= 0; index = binding.nextSetBit(index + 1)) {
      open[index] = cases.precedence(index);
    }
  }

  /** Returns null if the rules would take more than so many lines. A fixed order always fits. */
  static @Nullable List<Policy.Priority> shortest(
      Cases cases, BitSet binding, RankBounds bounds, int mostLines) {
    long constraints = 0;
    boolean several = cases.shop().classes().size() > 1;
    for (int index = binding.nextSetBit(0);
        several && index >= 0;
        index = binding.nextSetBit(index + 1)) {
      constraints |= cases.precedence(index);
    }
    if (constraints == 0) {
      return List.of();
    }
    List<Integer> usual = cases.usualOrder();
    if ((constraints & ~Precedence.metBy(usual)) == 0) {
      return Priorities.endingIn(usual, List.of(), cases.shop());
    }
    Set<List<Integer>> orders = new LinkedHashSet<>(List.of(usual));
    for (int position = 0; cases.size() <= FEW_CASES && position < usual.size(); position++) {
      List<Integer> order = new ArrayList<>(usual);
      order.add(order.remove(position));
      orders.add(List.copyOf(order));
      order.add(0, order.remove(order.size() - 1));
      orders.add(order);
    }
    List<Policy.Priority> best = null;
    for (List<Integer> order : orders) {
      List<Policy.Priority> rules =
          new AgreeingPriorities(cases, binding, bounds, order)
              .write(best == null ? mostLines : best.size());
      if (rules != null && (best == null || length(rules) < length(best))) {
        best = rules;
      }
    }
    return best;
  }

  private static long length(List<Policy.Priority> rules) {
    long length = 0;
    for (Policy.Priority rule : rules) {
      length += 4 + (rule.condition() == null ? 0 : rule.condition().parts().count());
    }
    return length;
  }

  private @Nullable List<Policy.Priority> write(int mostLines) {
    for (int before = -1; before < rules.size(); ) {
      before = rules.size();
      for (int position = fixed.size() - 1; position >= 0; position--) {
        if (!bringForward(fixed.get(position), mostLines - rules.size())) {
          return null;
        }
      }
    }
    List<Policy.Priority> all = Priorities.endingIn(fixed, rules, cases.shop());
    return all.size() <= mostLines ? all : null;
  }

  /**
   * Adds rules for the cases in which a class must and can come next. Returns false if they are too
   * many.
   */
  private boolean bringForward(int machineClass, int mostLines) {
    BitSet wanted = new BitSet();
    BitSet forbidden = new BitSet();
    for (int index = 0; index < open.length; index++) {
      if ((open[index] & Precedence.to(machineClass)) != 0) {
        forbidden.set(index);
      } else if (mustComeForward(machineClass, open[index])) {
        wanted.set(index);
      }
    }
    if (wanted.isEmpty()) {
      return true;
    }
    RulePool pool = RulePool.forCondition(cases, bounds, wanted, forbidden);
    if (pool.coverAll(Covers.GREEDY_EXCESS * mostLines) > Covers.GREEDY_EXCESS * mostLines) {
      return false;
    }
    List<RulePool.Candidate> cover = Covers.shortest(pool, cases);
    for (RulePool.Candidate candidate : cover) {
      String name = cases.shop().classes().get(machineClass).name();
      rules.add(new Policy.Priority(name, bounds.condition(candidate.tightness)));
      bounds.within(candidate.tightness, binding).stream()
          .forEach(index -> open[index] &= ~Precedence.from(machineClass));
    }
    return cover.size() <= mostLines;
  }

  /**
   * Whether a class must precede one that the fixed order puts before it, or one that must itself
   * come forward.
   */
  private boolean mustComeForward(int machineClass, long constraints) {
    long own = constraints & Precedence.from(machineClass);
    boolean must = (own & ~metByFixed) != 0;
    for (int later = 0; !must && own != 0 && later < fixed.size(); later++) {
      must = (own & Precedence.to(later)) != 0 && mustComeForward(later, constraints);
    }
    return must;
  }
}
