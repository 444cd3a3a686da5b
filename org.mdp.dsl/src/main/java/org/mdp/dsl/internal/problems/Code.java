package org.mdp.dsl.internal.problems;

import java.util.Locale;

/** The kinds of diagnostic. docs/diagnostics.md explains each. */
public enum Code {
  ENCODING,
  SYNTAX,
  DECIMAL_COMMA,
  LIMIT_EXCEEDED,
  RESERVED_NAME,
  UNKNOWN_NAME,
  DUPLICATE_NAME,
  MISSING_MACHINES,
  MISSING_HORIZON,
  DUPLICATE_BLOCK,
  UNKNOWN_ENTRY,
  DUPLICATE_ENTRY,
  MISSING_ENTRY,
  MISPLACED_CLAUSE,
  UNKNOWN_UNIT,
  UNKNOWN_MEASURE,
  UNKNOWN_DISTRIBUTION,
  UNKNOWN_FUNCTION,
  UNKNOWN_ARGUMENT,
  DUPLICATE_ARGUMENT,
  MISSING_ARGUMENT,
  CONFLICTING_ARGUMENTS,
  ARGUMENT_COUNT,
  UNKNOWN_ATTRIBUTE,
  UNKNOWN_METHOD,
  WRONG_METHOD,
  WRONG_TYPE,
  NOT_CONSTANT,
  NOT_READABLE,
  CYCLIC_PARAM,
  NOT_FINITE,
  NOT_POSITIVE,
  NOT_WHOLE,
  NOT_A_PROBABILITY,
  NEGATIVE_COST,
  OUT_OF_RANGE,
  LIST_LENGTH,
  WEIGHTS_SUM,
  BAD_FIT,
  BAD_DATA,
  BAD_SWEEP,
  BAD_OVERRIDE,
  HIDDEN_VALUE,
  ALL_OFF,

  POSSIBLE_DECIMAL_COMMA(false),
  ROUNDED_WEIGHTS(false),
  UNREACHABLE_PHASE(false),
  UNUSED_PARAM(false),
  UNUSED_OBSERVATION(false),
  UNUSED_POLICY(false),
  CONSTANT_OBSERVED(false),
  OVERLOADED(false),
  ABANDONS_REPAIRS(false),
  FREE_DOWNTIME(false),
  UNREPAIRED_CLASS(false),
  NO_EFFECT(false),
  FREE_STANDBY(false),
  CONSTANT_DOWN(false),
  INVERTED_UNIT(false),
  DOUBTFUL_DATA(false),
  HUGE_MODEL(false),
  INVALID_POINT(false);

  private final boolean error;

  Code() {
    this(true);
  }

  Code(boolean error) {
    this.error = error;
  }

  /** Tells whether it stops a model from being solved; if not, it is a warning. */
  public boolean isError() {
    return error;
  }

  /** Returns the code as users see it, such as {@code unknown-name}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
