package org.mdp.report.internal.html;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.result.TaskResult;

/** What charts.js draws. It travels as JSON, so every number in it must be finite. */
sealed interface Chart {
  String title();

  /** Labelled bars in groups. */
  record Bars(String title, List<Group> groups) implements Chart {}

  /** The bars that share a label. */
  record Group(String label, List<Bar> bars) {}

  /**
   * One bar.
   *
   * @param style which colour and marker, the same for a task throughout the page
   */
  record Bar(String name, int style, double value, String text) {}

  /** Curves over an axis, and perhaps a histogram behind them. */
  record Curves(String title, Axis horizontal, Axis vertical, List<Series> series, List<Bin> bins)
      implements Chart {}

  /**
   * One of the two axes.
   *
   * @param percent whether its values are probabilities
   * @param fromZero whether it must be linear, and if vertical begin at zero
   */
  record Axis(String title, boolean percent, boolean fromZero, @Nullable Threshold threshold) {
    static Axis of(String title) {
      return new Axis(title, false, false, null);
    }
  }

  /** How a series is drawn. */
  enum Stroke {
    /** It is a line through markers. */
    MARKED,
    /** It is a line alone, for points that sample a smooth function. */
    SMOOTH,
    /** Markers alone. */
    NONE
  }

  /** One curve. */
  record Series(String name, int style, Stroke stroke, List<Dot> dots) {}

  /**
   * A point of a curve.
   *
   * @param y null for a gap
   * @param low where the true value is not proved, how far down it may lie
   * @param label to stand beside a point that is singled out
   * @param missed true where it misses a requirement, and otherwise null
   * @param point the sweep's point that it stands for
   */
  record Dot(
      double x,
      @Nullable Double y,
      @Nullable Double low,
      @Nullable String label,
      @Nullable Boolean missed,
      @Nullable String point) {
    static Dot at(double x, double y) {
      return new Dot(x, Double.isFinite(y) ? y : null, null, null, null, null);
    }
  }

  /** A bar of a histogram. */
  record Bin(double from, double to, double height) {}

  /** A line across a chart, whose label holds for the values above it or for those below. */
  record Threshold(double at, String label, boolean above) {
    /** Returns the limit that the model requires of a measure, or null if there is none. */
    static @Nullable Threshold required(String measure, List<TaskResult> results) {
      return results.stream()
          .flatMap(result -> result.requirements().stream())
          .map(check -> check.requirement())
          .filter(requirement -> requirement.measure().equals(measure))
          .map(requirement -> new Threshold(requirement.limit(), "required", requirement.atLeast()))
          .findFirst()
          .orElse(null);
    }
  }
}
