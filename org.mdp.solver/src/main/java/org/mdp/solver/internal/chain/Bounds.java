package org.mdp.solver.internal.chain;

/**
 * An interval that holds an average cost.
 *
 * @param rounding how much of its width is there for rounding errors
 */
public record Bounds(double lower, double upper, double rounding) {
  /** The relative error of one operation on doubles. */
  public static final double UNIT_ROUNDOFF = 0x1p-53;

  /** The start of a union. */
  public static final Bounds EMPTY =
      new Bounds(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0);

  public double width() {
    return upper - lower;
  }

  public double middle() {
    return lower / 2 + upper / 2;
  }

  public boolean within(double tolerance) {
    return width() <= tolerance * Math.min(Math.abs(lower), Math.abs(upper));
  }

  /** Whether doubles can do little better. */
  public boolean withinRounding() {
    return width() <= 4 * rounding;
  }

  public Bounds union(Bounds other) {
    return new Bounds(
        Math.min(lower, other.lower),
        Math.max(upper, other.upper),
        Math.max(rounding, other.rounding));
  }

  public Bounds atLeast(double least) {
    return new Bounds(Math.max(lower, least), Math.max(upper, least), rounding);
  }

  public double clamp(double value) {
    return Math.max(lower, Math.min(upper, value));
  }
}
