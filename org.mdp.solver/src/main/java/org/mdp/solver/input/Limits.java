package org.mdp.solver.input;

/** The most that an input may hold. Memory may run out sooner: that is checked before a solve. */
public final class Limits {
  /** The most machines in a class, and likewise the most spares. */
  public static final int MACHINES = 10_000_000;

  /**
   * The most classes of machines. Their states multiply, so a large shop can have only three or
   * four.
   */
  public static final int CLASSES = 8;

  /** The most characters in the name of the money. */
  public static final int MONEY_LABEL = 20;

  /** The most declared servers, a group counting as one. */
  public static final int SERVERS = 64;

  /** The most members of a group, and likewise of all servers together. */
  public static final int GROUP_SIZE = 1_000;

  public static final int PHASES = 200;
  public static final int EXPRESSION_DEPTH = 200;
  public static final int SWEEP_POINTS = 100_000;

  /** Rates and costs stay within these, so that no product of them leaves the range of a double. */
  public static final double SMALLEST_RATE = 1e-50;

  public static final double LARGEST_NUMBER = 1e50;

  private Limits() {}
}
