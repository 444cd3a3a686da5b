package org.mdp.dsl.internal.analysis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Problems;
import org.mdp.dsl.internal.problems.Span;

/** Condenses the problems at the points of a sweep to one for each kind and place. */
final class PointProblems {
  private final SweepGrid grid;
  private final Map<Key, Finding> findings = new LinkedHashMap<>();
  private int points;

  private record Key(Code code, Span span) {}

  /**
   * The first problem of a kind at a place.
   *
   * @param uniform whether the others have the same message
   */
  private record Finding(Problem problem, int position, int points, boolean uniform) {
    Finding and(Finding later) {
      return new Finding(problem, position, points + 1, uniform && problem.equals(later.problem));
    }
  }

  PointProblems(SweepGrid grid) {
    this.grid = grid;
  }

  void add(int position, List<Problem> problems) {
    points++;
    for (Problem problem : problems) {
      findings.merge(
          new Key(problem.code(), problem.span()),
          new Finding(problem, position, 1, true),
          Finding::and);
    }
  }

  boolean shareAnError() {
    return findings.values().stream()
        .anyMatch(finding -> finding.problem.isError() && isEverywhere(finding));
  }

  /**
   * @param solvable whether some point has no error, so that the errors become warnings
   */
  void report(boolean solvable, Problems problems) {
    for (Finding finding : findings.values()) {
      Problem problem = finding.problem;
      if (solvable && problem.isError()) {
        problems.add(
            Code.INVALID_POINT,
            problem.span(),
            "no result " + where(finding) + ": " + problem.message());
      } else {
        problems.add(
            isEverywhere(finding)
                ? problem
                : problem.withMessage(where(finding) + ": " + problem.message()));
      }
    }
  }

  private boolean isEverywhere(Finding finding) {
    return finding.uniform && finding.points >= points;
  }

  private String where(Finding finding) {
    int others = finding.points - 1;
    String rest =
        points < grid.size()
            ? " (and at other points)"
            : " (and at " + others + " more point" + (others == 1 ? ")" : "s)");
    return "at " + grid.label(finding.position) + (others == 0 ? "" : rest);
  }
}
