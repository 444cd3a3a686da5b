package org.mdp.solver.internal.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mdp.solver.result.PolicyMap.Span;

/** What a policy does with one combination of statuses, as the number broken rises. */
final class MapRow {
  private final List<Stretch> stretches = new ArrayList<>();

  /** A range of the number broken, with the share of each action there. */
  private static final class Stretch {
    final int from;
    int to;
    final Map<Integer, Double> shares = new TreeMap<>();

    Stretch(int from, int to) {
      this.from = from;
      this.to = to;
    }
  }

  /** A range is the same as the last one added, or above it. */
  void add(int from, int to, int action, double share) {
    if (stretches.isEmpty() || stretches.get(stretches.size() - 1).to != to) {
      joinLastTwo();
      stretches.add(new Stretch(from, to));
    }
    stretches.get(stretches.size() - 1).shares.merge(action, share, Double::sum);
  }

  /** Spans for a range of the number broken. One that is never reached has no actions. */
  List<Span> spans(int from, int to, List<Integer> legend) {
    joinLastTwo();
    List<Span> spans = new ArrayList<>();
    int next = from;
    for (Stretch stretch : stretches) {
      if (next < stretch.from) {
        spans.add(new Span(next, stretch.from - 1, List.of(), false));
      }
      List<Map.Entry<Integer, Double>> shares = new ArrayList<>(stretch.shares.entrySet());
      shares.sort((one, other) -> Double.compare(other.getValue(), one.getValue()));
      List<Integer> actions = new ArrayList<>();
      for (Map.Entry<Integer, Double> share : shares) {
        actions.add(legend.indexOf(share.getKey()));
      }
      spans.add(new Span(stretch.from, stretch.to, actions, true));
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
    if (before.to + 1 == last.from && before.shares.keySet().equals(last.shares.keySet())) {
      before.to = last.to;
      for (Map.Entry<Integer, Double> share : before.shares.entrySet()) {
        share.setValue(share.getValue() + last.shares.getOrDefault(share.getKey(), 0.0));
      }
      stretches.remove(stretches.size() - 1);
    }
  }
}
