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
 * Candidate rules for one server, none of which ever switches too many members on. Each starts from
 * a single case and is generalised as far as it can be, as in sequential covering.
 */
final class RulePool {
  private final Cases cases;
  private final BitSet binding;
  private final RankBounds bounds;
  private final int members;

  /** For each case, the most members that a rule may switch on. */
  private final int[] on;

  private final BitSet wanted;
  private final List<Headcount> forms;
  private final Map<List<Integer>, Fit> fits = new HashMap<>();
  private final Map<BitSet, Candidate> candidates = new LinkedHashMap<>();
  private final List<Integer> order = new ArrayList<>();
  private final Random random = new Random(0);

  /** The cases in which a count is just right, and those in which it is too high. */
  private record Fit(BitSet right, BitSet tooHigh) {}

  /** A rule, the cases in which it gives the policy's count, and how long it takes to read. */
  static final class Candidate {
    final Headcount count;
    final int[] tightness;
    final BitSet covered;
    final int length;

    private Candidate(Headcount count, int[] tightness, BitSet covered, RankBounds bounds) {
      this.count = count;
      this.tightness = tightness;
      this.covered = covered;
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

  /** A pool of bare conditions that hold in the wanted cases and in none of the forbidden ones. */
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
   * Adds rules until they cover every wanted case, starting from the longest queues.
   *
   * @return the number of cases that rules were grown from; above the limit if it gave up
   */
  int coverAll(int limit) {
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

  /** Adds a rule that covers a case, with its bounds loosened in a random order. */
  void vary(int seed) {
    Collections.shuffle(order, random);
    grow(forms.get(random.nextInt(forms.size())), seed, random.nextBoolean());
  }

  /** Grows a rule from one case, and returns the cases that it covers. */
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
    BitSet covered = bounds.within(tightness, fit.right);
    for (int bound = 0; bound < tightness.length; bound++) {
      if (bounds.leaveTwoStatuses(tightness, bound / 2)) {
        tightness[bound]++;
        if (!bounds.within(tightness, fit.right).equals(covered)) {
          tightness[bound]--;
        }
      }
    }
    Candidate candidate = new Candidate(count, tightness, covered, bounds);
    Candidate known = candidates.get(candidate.covered);
    if (known == null || candidate.length < known.length) {
      candidates.put(candidate.covered, candidate);
    }
    return candidate.covered;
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
