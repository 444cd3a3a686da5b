package org.mdp.solver.internal.policy.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.mdp.solver.input.Server;
import org.mdp.solver.internal.policy.cases.Cases;

/**
 * Rules that never switch too many members of a server on, each grown as wide as it can from a
 * case.
 */
final class RulePool {
  private final Cases cases;
  private final BitSet binding;
  private final RankBounds bounds;
  private final int members;

  /** By case: the most members that may be told to be on. */
  private final int[] on;

  private final BitSet wanted;
  private final List<Headcount> forms;
  private final Map<List<Integer>, Fit> fits = new HashMap<>();
  private final Map<BitSet, Candidate> candidates = new LinkedHashMap<>();
  private final List<Integer> order = new ArrayList<>();
  private final Random random = new Random(0);

  /** The cases in which a count is just right, and those in which it is too high. */
  private record Fit(BitSet right, BitSet tooHigh) {}

  /**
   * A rule, the cases in which it gives the policy's count, and how much of it there is to read.
   */
  static final class Candidate {
    final Headcount count;
    final int[] tightness;
    final BitSet settles;
    final int length;

    private Candidate(Headcount count, int[] tightness, BitSet settles, RankBounds bounds) {
      this.count = count;
      this.tightness = tightness;
      this.settles = settles;
      int units = 8 + 2 * count.columns().size() + (count.divisor() > 1 ? 9 : 0);
      units += count.columns().isEmpty() || count.offset() == 0 ? 0 : 3;
      length = units + bounds.length(tightness);
    }
  }

  private RulePool(
      Cases cases, BitSet binding, RankBounds bounds, int members, List<Headcount> forms) {
    this.cases = cases;
    this.binding = binding;
    this.bounds = bounds;
    this.members = members;
    this.forms = forms;
    on = new int[cases.size()];
    wanted = new BitSet(on.length);
    for (int bound = bounds.count() - 1; bound >= 0; bound--) {
      order.add(bound);
    }
  }

  static RulePool forServer(Cases cases, BitSet binding, RankBounds bounds, int position) {
    Server server = cases.shop().servers().get(position);
    RulePool pool =
        new RulePool(cases, binding, bounds, server.count(), Headcount.formsFor(server, cases));
    int[] onByAction = new int[cases.actions().size()];
    boolean[] needsRule = new boolean[onByAction.length];
    for (int action = 0; action < onByAction.length; action++) {
      onByAction[action] = cases.actions().on(action, position);
      needsRule[action] = cases.actions().needsRule(action, position);
    }
    for (int index = 0; index < pool.on.length; index++) {
      pool.on[index] = onByAction[cases.action(index)];
      if (needsRule[cases.action(index)]) {
        pool.wanted.set(index);
      }
    }
    pool.wanted.and(binding);
    return pool;
  }

  /** Plain conditions, as if for a single server that is on in some cases and off in others. */
  static RulePool forCondition(Cases cases, RankBounds bounds, BitSet wanted, BitSet forbidden) {
    BitSet binding = (BitSet) wanted.clone();
    binding.or(forbidden);
    RulePool pool = new RulePool(cases, binding, bounds, 1, List.of(Headcount.CONSTANT));
    pool.wanted.or(wanted);
    wanted.stream().forEach(index -> pool.on[index] = 1);
    return pool;
  }

  /** The cases in which some rule must give the count. */
  BitSet wanted() {
    return wanted;
  }

  List<Candidate> candidates() {
    return List.copyOf(candidates.values());
  }

  /**
   * Adds rules until they settle every case, the longest queues first.
   *
   * @return how many cases it grew them from; above the limit if it gave up
   */
  int settleAll(int limit) {
    BitSet open = (BitSet) wanted.clone();
    int seeds = 0;
    while (!open.isEmpty() && ++seeds <= limit) {
      int seed = open.length() - 1;
      for (Headcount form : forms) {
        open.andNot(grow(form, seed, true));
      }
      if (open.get(seed)) {
        return limit + 1;
      }
    }
    return seeds;
  }

  /** Adds a rule that settles a case, with its bounds loosened in an arbitrary order. */
  void vary(int seed) {
    Collections.shuffle(order, random);
    grow(forms.get(random.nextInt(forms.size())), seed, random.nextBoolean());
  }

  /** Gives the cases that the new rule settles. */
  private BitSet grow(Headcount form, int seed, boolean dropFirst) {
    Headcount count = form.giving(on[seed], cases, seed);
    Fit fit = fits.computeIfAbsent(List.of(forms.indexOf(form), count.offset()), key -> fit(count));
    int[] tightness = bounds.around(seed);
    if (!bounds.within(tightness, fit.tooHigh).isEmpty()) {
      return new BitSet();
    }
    if (dropFirst) {
      bounds.loosen(tightness, order, fit.tooHigh, true);
    }
    bounds.loosen(tightness, order, fit.tooHigh, false);
    BitSet settles = bounds.within(tightness, fit.right);
    for (int bound = 0; bound < tightness.length; bound++) {
      if (bounds.leaveTwoStatuses(tightness, bound / 2)) {
        tightness[bound]++;
        if (!bounds.within(tightness, fit.right).equals(settles)) {
          tightness[bound]--;
        }
      }
    }
    Candidate candidate = new Candidate(count, tightness, settles, bounds);
    Candidate known = candidates.get(candidate.settles);
    if (known == null || candidate.length < known.length) {
      candidates.put(candidate.settles, candidate);
    }
    return candidate.settles;
  }

  private Fit fit(Headcount count) {
    Fit fit = new Fit(new BitSet(on.length), new BitSet(on.length));
    for (int index = 0; index < on.length; index++) {
      if (on[index] < members && count.in(cases, index, true) > on[index]) {
        fit.tooHigh.set(index);
      } else if (on[index] > 0 && count.in(cases, index, false) >= on[index]) {
        fit.right.set(index);
      }
    }
    fit.right.and(wanted);
    fit.tooHigh.and(binding);
    return fit;
  }
}
