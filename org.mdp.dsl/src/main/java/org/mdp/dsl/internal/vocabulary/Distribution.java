package org.mdp.dsl.internal.vocabulary;

import static org.mdp.dsl.internal.vocabulary.DistributionArgument.BAD_ROWS;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.COLUMN;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.CONTINUE;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.COUNT;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.DATA;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.DATES;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.END;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.MEAN;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.OPEN;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.PHASES;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.RATE;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.RATES;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.SD;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.SHEET;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.START;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.UNIT;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.WEIGHTS;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.WHERE;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.model.Argument;
import org.mdp.dsl.model.Call;

/** The ways to state a time. */
public enum Distribution {
  EXPONENTIAL("A time without memory: its standard deviation equals its mean."),
  ERLANG("Equal exponential phases in series: steadier than an exponential time."),
  COXIAN("Exponential phases in series, after each of which the repair may end."),
  HYPEREXPONENTIAL("One of several exponential times, by chance: more variable than any of them."),
  FIT("A Coxian time with a given mean and standard deviation, or fitted to observed times."),
  CONSTANT("Always the same time. Equal phases in series stand in for it."),
  LOGNORMAL("A time with a long tail, as repairs often have. A Coxian time stands in for it."),
  WEIBULL("A Weibull time. A Coxian time stands in for it."),
  GAMMA("A gamma time: bell-shaped where its sd is small. A Coxian time stands in for it."),
  TRIANGULAR("From a least to a most, with a likeliest time. A Coxian time stands in for it.");

  /** One set of arguments that a distribution takes, in any order. */
  public record Form(List<DistributionArgument> required, List<DistributionArgument> optional) {
    static Form of(DistributionArgument... required) {
      return new Form(List.of(required), List.of());
    }

    static Form withPhases(DistributionArgument... required) {
      return new Form(List.of(required), List.of(PHASES));
    }

    public List<DistributionArgument> arguments() {
      return Stream.concat(required.stream(), optional.stream()).toList();
    }
  }

  private final String documentation;

  Distribution(String documentation) {
    this.documentation = documentation;
  }

  public static Optional<Distribution> named(String word) {
    return Arrays.stream(values()).filter(kind -> kind.word().equals(word)).findFirst();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String documentation() {
    return documentation;
  }

  public List<Form> forms() {
    return switch (this) {
      case EXPONENTIAL -> List.of(Form.of(RATE), Form.of(MEAN));
      case ERLANG -> List.of(Form.of(PHASES, RATE), Form.of(PHASES, MEAN));
      case COXIAN -> List.of(Form.of(RATES, CONTINUE));
      case HYPEREXPONENTIAL -> List.of(Form.of(RATES, WEIGHTS));
      case CONSTANT -> List.of(Form.withPhases(DistributionArgument.VALUE));
      case LOGNORMAL, GAMMA -> List.of(Form.withPhases(MEAN, SD));
      case WEIBULL ->
          List.of(Form.withPhases(DistributionArgument.SHAPE, DistributionArgument.SCALE));
      case TRIANGULAR ->
          List.of(
              Form.withPhases(
                  DistributionArgument.MIN, DistributionArgument.MODE, DistributionArgument.MAX));
      case FIT ->
          List.of(
              Form.of(MEAN, SD),
              new Form(
                  List.of(DATA),
                  List.of(
                      COLUMN, START, END, UNIT, WHERE, OPEN, COUNT, SHEET, DATES, BAD_ROWS,
                      PHASES)));
    };
  }

  /**
   * Returns the arguments that need no name, in their order. Others do, as books order them
   * differently.
   */
  public List<DistributionArgument> positional() {
    return this == CONSTANT || this == TRIANGULAR ? forms().get(0).required() : List.of();
  }

  /**
   * Returns the name that an argument has, or that its position gives it, or null if it has none.
   */
  public static @Nullable String nameOf(Argument argument) {
    if (argument.getName() != null) {
      return argument.getName();
    }
    Call call = (Call) argument.eContainer();
    List<DistributionArgument> kinds =
        named(call.getFunction()).map(Distribution::positional).orElse(List.of());
    int position = kinds.isEmpty() ? 0 : call.getArguments().indexOf(argument);
    return position < kinds.size() ? kinds.get(position).word() : null;
  }

  /** Returns the arguments of all its forms. */
  public List<DistributionArgument> arguments() {
    return forms().stream().flatMap(form -> form.arguments().stream()).distinct().toList();
  }

  /** Writes a form with example values, such as {@code erlang(phases = 2, rate = 1)}. */
  public String example(Form form) {
    return form.required().stream()
        .map(argument -> (this == CONSTANT ? "" : argument.word() + " = ") + argument.example())
        .collect(Collectors.joining(", ", word() + "(", ")"));
  }
}
