package org.mdp.dsl.internal.vocabulary;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.model.Argument;
import org.mdp.dsl.model.Call;
import org.mdp.dsl.model.Expr;

/** The named arguments of distributions. */
public enum DistributionArgument {
  RATE(Shape.NUMBER, "1", "Events per unit of time; for erlang, the rate of each phase."),
  MEAN(Shape.NUMBER, "1", "The mean of the whole time."),
  SD(Shape.NUMBER, "0.5", "The standard deviation of the time."),
  PHASES(Shape.NUMBER, "2", "The number of exponential phases; for a stand-in, the most."),
  VALUE(Shape.NUMBER, "1", "The time that it always takes."),
  SHAPE(
      Shape.NUMBER, "2", "Above 1 the time is steadier than an exponential one, below 1 less so."),
  SCALE(Shape.NUMBER, "1", "The time that 63 % do not exceed."),
  MIN(Shape.NUMBER, "1", "The shortest time."),
  MODE(Shape.NUMBER, "2", "The likeliest time."),
  MAX(Shape.NUMBER, "4", "The longest time."),
  RATES(Shape.LIST, "[2, 1]", "The rate of each phase or branch."),
  CONTINUE(
      Shape.LIST,
      "[0.5]",
      "For each phase but the last, the probability that the repair goes on after it."),
  WEIGHTS(Shape.LIST, "[0.5, 0.5]", "The probability of each branch. They sum to 1."),
  DATA(Shape.TEXT, "\"repairs.csv\"", "A file of observed times, relative to the model."),
  COLUMN(
      Shape.TEXT_OR_NUMBER,
      "\"hours\"",
      "The column that holds the times: its heading, or its number from 1.");

  /** What an argument's value is written as. */
  public enum Shape {
    NUMBER,
    LIST,
    TEXT,
    TEXT_OR_NUMBER
  }

  private final Shape shape;
  private final String example;
  private final String documentation;

  DistributionArgument(Shape shape, String example, String documentation) {
    this.shape = shape;
    this.example = example;
    this.documentation = documentation;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Shape shape() {
    return shape;
  }

  /** A value that it could have, as source text. */
  public String example() {
    return example;
  }

  public String documentation() {
    return documentation;
  }

  /** Null where the call does not give it. */
  public @Nullable Expr valueIn(Call call) {
    String word = word();
    for (Argument argument : call.getArguments()) {
      if (word.equals(Distribution.nameOf(argument))) {
        return argument.getValue();
      }
    }
    return null;
  }
}
