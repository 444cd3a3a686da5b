package org.mdp.dsl.internal.vocabulary;

import org.mdp.solver.input.Limits;

/** What a number in a model stands for, and so which values it may take. */
public enum Quantity {
  MACHINES("the number of machines", 1, Limits.MACHINES),
  SPARES("the number of spares", 0, Limits.MACHINES),
  GROUP_SIZE("the size of a group", 1, Limits.GROUP_SIZE),
  PHASES("the number of phases", 1, Limits.PHASES),
  COLUMN("a column's number", 1, Integer.MAX_VALUE),
  RATE("a rate", Kind.POSITIVE, Limits.SMALLEST_RATE, Limits.LARGEST_NUMBER),
  MEAN("a mean time", Kind.POSITIVE, Limits.SMALLEST_RATE, Limits.LARGEST_NUMBER),
  DEVIATION("a standard deviation", Kind.POSITIVE, Limits.SMALLEST_RATE, Limits.LARGEST_NUMBER),
  TIME("a time", Kind.POSITIVE, Limits.SMALLEST_RATE, Limits.LARGEST_NUMBER),
  SHAPE("a shape", Kind.POSITIVE, Limits.SMALLEST_RATE, Limits.LARGEST_NUMBER),
  HORIZON("the horizon", Kind.POSITIVE, Limits.SMALLEST_RATE, Limits.LARGEST_NUMBER),
  SHARE("a share or a chance, in which 0.9 is 90 %,", Kind.PROBABILITY, 0, 1),
  PROBABILITY("a probability", Kind.PROBABILITY, 0, 1),
  WEIGHT("a weight", Kind.PROBABILITY, 0, 1),
  COST("a cost", Kind.COST, 0, Limits.LARGEST_NUMBER);

  /** The families of rule. */
  public enum Kind {
    COUNT,
    POSITIVE,
    PROBABILITY,
    COST
  }

  private final String description;
  private final Kind kind;
  private final double least;
  private final double most;

  Quantity(String description, int least, int most) {
    this(description, Kind.COUNT, least, most);
  }

  Quantity(String description, Kind kind, double least, double most) {
    this.description = description;
    this.kind = kind;
    this.least = least;
    this.most = most;
  }

  public String description() {
    return description;
  }

  public Kind kind() {
    return kind;
  }

  public double least() {
    return least;
  }

  public double most() {
    return most;
  }
}
