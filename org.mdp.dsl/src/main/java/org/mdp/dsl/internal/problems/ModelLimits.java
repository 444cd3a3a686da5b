package org.mdp.dsl.internal.problems;

import org.mdp.solver.input.Limits;

/** The most that a model's text may hold, beside the limits of the solver's input. */
public final class ModelLimits {
  /** This bounds the bytes of a file, and likewise the characters of unsaved text. */
  public static final int FILE_SIZE = 1_000_000;

  /** Words, numbers, signs and comments. */
  public static final int TOKENS = 50_000;

  /** This bounds the open brackets, and likewise the pending signs, {@code not}s and powers. */
  public static final int NESTING = Limits.EXPRESSION_DEPTH;

  public static final int LIST_LENGTH = 10_000;

  /** This bounds sweep points times params, since each point carries the value of every param. */
  public static final int SWEEP_VALUES = 2_000_000;

  /** This bounds the diagnostics of one model. Errors are kept before warnings. */
  public static final int DIAGNOSTICS = 100;

  private ModelLimits() {}
}
