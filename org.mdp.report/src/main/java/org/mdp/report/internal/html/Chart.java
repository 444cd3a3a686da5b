package org.mdp.report.internal.html;

import java.util.List;
import org.jspecify.annotations.Nullable;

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

  /**
   * Curves over an axis, and perhaps a histogram behind them.
   *
   * @param percent whether the heights are probabilities
   * @param fromZero whether the vertical axis must begin at zero
   */
  record Curves(
      String title,
      String horizontal,
      boolean percent,
      boolean fromZero,
      List<Series> series,
      List<Bin> bins,
      @Nullable Threshold threshold)
      implements Chart {}

  /**
   * One curve.
   *
   * @param smooth whether its points sample a smooth function and need no markers
   */
  record Series(String name, int style, boolean smooth, List<Dot> dots) {}

  /**
   * A point of a curve.
   *
   * @param y null for a gap
   * @param low where the true value is not proved, how far down it may lie
   * @param label to stand beside a point that is singled out
   */
  record Dot(double x, @Nullable Double y, @Nullable Double low, @Nullable String label) {
    static Dot at(double x, double y) {
      return new Dot(x, Double.isFinite(y) ? y : null, null, null);
    }
  }

  /** A bar of a histogram. */
  record Bin(double from, double to, double height) {}

  /** A labelled vertical line. */
  record Threshold(double x, String label) {}
}
