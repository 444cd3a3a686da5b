package org.mdp.dsl.internal.vocabulary;

import static org.mdp.dsl.internal.vocabulary.DistributionArgument.COLUMN;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.CONTINUE;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.DATA;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.MEAN;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.PHASES;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.RATE;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.RATES;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.SD;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.WEIGHTS;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The ways to state a time. */
public enum Distribution {
  EXPONENTIAL("A time without memory: its standard deviation equals its mean."),
  ERLANG("Equal exponential phases in series: steadier than an exponential time."),
  COXIAN("Exponential phases in series, after each of which the repair may end."),
  HYPEREXPONENTIAL("One of several exponential times, by chance: more variable than any of them."),
  FIT("A Coxian time with a given mean and standard deviation, or fitted to observed times.");

  /** One set of arguments that a distribution takes, in any order. */
  public record Form(List<DistributionArgument> required, List<DistributionArgument> optional) {
    static Form of(DistributionArgument... required) {
      return new Form(List.of(required), List.of());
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
      case FIT -> List.of(Form.of(MEAN, SD), new Form(List.of(DATA), List.of(COLUMN, PHASES)));
    };
  }

  /** Those of all its forms. */
  public List<DistributionArgument> arguments() {
    return forms().stream().flatMap(form -> form.arguments().stream()).distinct().toList();
  }

  /** Such as {@code erlang(phases = 2, rate = 1)}. */
  public String example(Form form) {
    return form.required().stream()
        .map(argument -> argument.word() + " = " + argument.example())
        .collect(Collectors.joining(", ", word() + "(", ")"));
  }
}
