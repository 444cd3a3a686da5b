package org.mdp.report.internal.html;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.mdp.report.internal.html.Chart.Dot;

/** Keeps a long curve small without changing how it looks. */
final class Downsampling {
  static final int MOST_DOTS = 300;
  private static final Comparator<Dot> BY_HEIGHT =
      Comparator.comparingDouble(dot -> requireNonNullElse(dot.y(), Double.POSITIVE_INFINITY));

  private Downsampling() {}

  /** Keeps the two ends, the labelled dots, and the lowest and highest of each stretch. */
  static List<Dot> of(List<Dot> dots) {
    if (dots.size() <= MOST_DOTS) {
      return dots;
    }
    int stretch = 2 * dots.size() / MOST_DOTS + 1;
    List<Dot> kept = new ArrayList<>();
    for (int start = 0; start < dots.size(); start += stretch) {
      List<Dot> part = dots.subList(start, Math.min(dots.size(), start + stretch));
      List<Dot> wanted =
          List.of(
              Collections.min(part, BY_HEIGHT),
              Collections.max(part, BY_HEIGHT),
              dots.get(0),
              dots.get(dots.size() - 1));
      part.stream().filter(dot -> dot.label() != null || wanted.contains(dot)).forEach(kept::add);
    }
    return kept;
  }
}
