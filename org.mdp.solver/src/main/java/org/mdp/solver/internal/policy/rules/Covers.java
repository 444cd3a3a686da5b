package org.mdp.solver.internal.policy.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.mdp.solver.internal.policy.cases.Cases;
import org.mdp.solver.internal.policy.rules.RulePool.Candidate;

/**
 * Picks few and short rules that together cover all wanted cases of a pool. This is weighted set
 * cover, solved greedily and improved by local search.
 */
final class Covers {
  /** The greedy cover is rarely this many times as long as the shortest one. */
  static final int GREEDY_EXCESS = 3;

  /**
   * A pool may grow this many extra rules divided by its number of cases, and at most {@link
   * #MOST_TRIES}.
   */
  private static final int EFFORT = 1_000_000;

  private static final int MOST_TRIES = 300;

  private Covers() {}

  /**
   * Repeatedly drops two rules and covers their cases again, with new rules grown from those cases.
   */
  static List<Candidate> shortest(RulePool pool, Cases cases) {
    int tries = Math.min(MOST_TRIES, EFFORT / cases.size());
    Random random = new Random(0);
    List<Candidate> best = complete(new ArrayList<>(), pool);
    int rounds = Math.min(tries / 4, 8 * best.size() - 4);
    for (int round = 0; round < rounds; round++) {
      List<Candidate> cover = new ArrayList<>(best);
      for (int drop = 0; drop < 2 && !cover.isEmpty(); drop++) {
        cover.remove(random.nextInt(cover.size()));
      }
      BitSet gap = uncovered(cover, pool);
      for (int seed = 0; seed < 4; seed++) {
        pool.vary(gap.nextSetBit(random.nextInt(gap.length())));
      }
      if (length(complete(cover, pool)) <= length(best)) {
        best = cover;
      }
    }
    best.sort((one, other) -> Arrays.compare(other.tightness, one.tightness));
    return best;
  }

  /**
   * Adds the rules that cover most for their length, then drops those that are no longer needed.
   */
  private static List<Candidate> complete(List<Candidate> cover, RulePool pool) {
    BitSet open = uncovered(cover, pool);
    List<Candidate> candidates = pool.candidates();
    while (!open.isEmpty()) {
      Candidate best = candidates.get(0);
      double bestGain = 0;
      for (Candidate candidate : candidates) {
        if (candidate.covered.intersects(open)) {
          BitSet gained = (BitSet) candidate.covered.clone();
          gained.and(open);
          double gain = (double) gained.cardinality() / candidate.length;
          if (gain > bestGain) {
            best = candidate;
            bestGain = gain;
          }
        }
      }
      cover.add(best);
      open.andNot(best.covered);
    }
    for (int i = 0; i < cover.size(); i++) {
      Candidate candidate = cover.remove(i);
      if (uncovered(cover, pool).isEmpty()) {
        i--;
      } else {
        cover.add(i, candidate);
      }
    }
    return cover;
  }

  private static BitSet uncovered(List<Candidate> cover, RulePool pool) {
    BitSet open = (BitSet) pool.wanted().clone();
    for (Candidate candidate : cover) {
      open.andNot(candidate.covered);
    }
    return open;
  }

  private static int length(List<Candidate> cover) {
    int length = 0;
    for (Candidate candidate : cover) {
      length += candidate.length;
    }
    return length;
  }
}
