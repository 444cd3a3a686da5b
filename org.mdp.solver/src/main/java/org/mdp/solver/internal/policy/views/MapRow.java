package org.mdp.solver.internal.policy.views;

import java.util.ArrayList;
import java.util.List;
import org.mdp.solver.result.PolicyMap.Span;

/** What a policy does with one combination of statuses, as the number broken rises. */
final class MapRow {
  private final List<Stretch> stretches = new ArrayList<>();

  /** A range of the number broken, with the share of each action there. */
  private static final class Stretch {
    final int from;
    int to;
    final Shares shares = new Shares();

    Stretch(int from, int to) {
      this.from = from;
      this.to = to;
    }
  }

  /** The range must be the same as the last one added, or lie above it. */
  void add(int from, int to, int action, double share) {
    if (stretches.isEmpty() || stretches.get(stretches.size() - 1).to != to) {
      joinLastTwo();
      stretches.add(new Stretch(from, to));
    }
    stretches.get(stretches.size() - 1).shares.add(action, share);
  }

  /**
   * Gives the spans that cover a range of the number broken. One that is never reached has no
   * actions.
   */
  List<Span> spans(int from, int to, Legend legend) {
    joinLastTwo();
    List<Span> spans = new ArrayList<>();
    int next = from;
    for (Stretch stretch : stretches) {
      if (next < stretch.from) {
        spans.add(new Span(next, stretch.from - 1, List.of(), false));
      }
      spans.add(new Span(stretch.from, stretch.to, legend.positions(stretch.shares), true));
      next = stretch.to + 1;
    }
    if (next <= to) {
      spans.add(new Span(next, to, List.of(), false));
    }
    return spans;
  }

  private void joinLastTwo() {
    if (stretches.size() < 2) {
      return;
    }
    Stretch before = stretches.get(stretches.size() - 2);
    Stretch last = stretches.get(stretches.size() - 1);
    if (before.to + 1 == last.from && before.shares.absorb(last.shares)) {
      before.to = last.to;
      stretches.remove(stretches.size() - 1);
    }
  }
}
