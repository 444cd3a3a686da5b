package org.mdp.dsl.internal.vocabulary;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.model.Argument;
import org.mdp.dsl.model.Call;
import org.mdp.dsl.model.Expr;
import org.mdp.solver.log.LogOption;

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
  DATA(Shape.TEXT, "\"repairs.csv\"", "A repair log as CSV or .xlsx, relative to the model."),
  COLUMN(
      Shape.TEXT_OR_NUMBER,
      "\"hours\"",
      "The column that holds the times: its heading, or its number from 1."),
  START(
      Shape.TEXT_OR_NUMBER,
      "\"began\"",
      "The column of the dates or times at which repairs began."),
  END(Shape.TEXT_OR_NUMBER, "\"done\"", "The column of the dates or times at which repairs ended."),
  UNIT(Shape.TEXT, "\"minutes\"", "The unit of the column's times, where its cells name none."),
  WHERE(
      Shape.TEXTS,
      "\"crew = own\"",
      "Only the rows that meet this condition, or all of a list. It has = or !=."),
  OPEN(
      Shape.TEXTS,
      "\"status = open\"",
      "The rows whose repairs had not ended: each lasted at least its time."),
  COUNT(
      Shape.TEXT_OR_NUMBER,
      "\"quantity\"",
      "The column that says how many repairs a row stands for."),
  SHEET(
      Shape.TEXT_OR_NUMBER,
      "\"Sheet1\"",
      "The workbook's sheet; by default the only one with data."),
  DATES(
      Shape.TEXT,
      "\"day-first\"",
      "How to read 03/04/2024, where the log does not show it: day-first, month-first or year-first."),
  BAD_ROWS(
      Shape.TEXT,
      "\"skip\"",
      "With \"skip\", negative and unreadable times are left out and counted.");

  /** What an argument's value is written as. */
  public enum Shape {
    NUMBER,
    LIST,
    TEXT,
    TEXT_OR_NUMBER,
    /** It is a text, or a list of them. */
    TEXTS
  }

  private final Shape shape;
  private final String example;
  private final String documentation;

  DistributionArgument(Shape shape, String example, String documentation) {
    this.shape = shape;
    this.example = example;
    this.documentation = documentation;
  }

  public static Optional<DistributionArgument> named(@Nullable String word) {
    return Arrays.stream(values()).filter(argument -> argument.word().equals(word)).findFirst();
  }

  /** Tells whether the argument of this name is a length of time. */
  public static boolean isTime(@Nullable String word) {
    return named(word)
        .filter(EnumSet.of(MEAN, SD, VALUE, SCALE, MIN, MODE, MAX)::contains)
        .isPresent();
  }

  public String word() {
    return this == BAD_ROWS ? "badRows" : name().toLowerCase(Locale.ROOT);
  }

  public Shape shape() {
    return shape;
  }

  /** Returns a value that it could have, as source text. */
  public String example() {
    return example;
  }

  public String documentation() {
    return documentation;
  }

  /** Returns what it says about a repair log, or null if it says nothing about one. */
  public @Nullable LogOption logOption() {
    return Arrays.stream(LogOption.values())
        .filter(option -> option.word().equals(word()))
        .findFirst()
        .orElse(null);
  }

  /** Returns null where the call does not give it. */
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
