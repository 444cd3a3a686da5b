package org.mdp.solver.internal.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;

/** Rules for one server that never switch too many on, each grown as wide as it can from a case. */
final class RulePool {
  private final Cases cases;
  private final BitSet binding;
  private final RankBounds bounds;
  private final Server server;
  private final int[] on;
  private final BitSet wanted = new BitSet();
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

    private Candidate(Headcount count, int[] tightness, BitSet settles) {
      this.count = count;
      this.tightness = tightness;
      this.settles = settles;
      int units = 8 + 2 * count.columns().size() + (count.divisor() > 1 ? 9 : 0);
      units += count.columns().isEmpty() || count.offset() == 0 ? 0 : 3;
      for (int bound = 0; bound < tightness.length; bound++) {
        // "From so many up" reads best, and is the safer guess in states never reached.
        units += tightness[bound] == 0 ? 0 : bound % 2 == 0 ? 4 : 5;
      }
      length = units;
    }
  }

  RulePool(Cases cases, BitSet binding, RankBounds bounds, Server server, int position) {
    this.cases = cases;
    this.binding = binding;
    this.bounds = bounds;
    this.server = server;
    int[] onByAction = new int[cases.actions().size()];
    Arrays.setAll(onByAction, action -> cases.actions().on(action, position));
    on = new int[cases.size()];
    for (int index = 0; index < on.length; index++) {
      on[index] = onByAction[cases.action(index)];
      if (on[index] > 0) {
        wanted.set(index);
      }
    }
    wanted.and(binding);
    forms = Headcount.formsFor(server, cases.columns());
    for (int bound = bounds.count() - 1; bound >= 0; bound--) {
      order.add(bound);
    }
  }

  /** The cases in which a member is on. */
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

  Policy.Rule rule(Candidate candidate) {
    return new Policy.Rule(
        server.name(),
        candidate.count.expression(cases, server),
        bounds.condition(candidate.tightness));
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
    Candidate candidate = new Candidate(count, tightness, bounds.within(tightness, fit.right));
    Candidate known = candidates.get(candidate.settles);
    if (known == null || candidate.length < known.length) {
      candidates.put(candidate.settles, candidate);
    }
    return candidate.settles;
  }

  private Fit fit(Headcount count) {
    Fit fit = new Fit(new BitSet(on.length), new BitSet(on.length));
    for (int index = 0; index < on.length; index++) {
      if (on[index] < server.count() && count.in(cases, index, true) > on[index]) {
        fit.tooHigh.set(index);
      } else if (on[index] > 0 && count.in(cases, index, false) >= on[index]) {
        fit.right.set(index);
      }
    }
    fit.right.and(binding);
    fit.tooHigh.and(binding);
    return fit;
  }
}
