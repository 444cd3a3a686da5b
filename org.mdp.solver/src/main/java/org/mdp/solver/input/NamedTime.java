package org.mdp.solver.input;

import java.util.List;
import java.util.Locale;

/**
 * A distribution that is not Coxian, as the model names it.
 *
 * @param parameters in the order of {@link Kind#parameters}
 */
public record NamedTime(Kind kind, List<Double> parameters) {

  /** The distributions that can be named. */
  public enum Kind {
    CONSTANT("value"),
    LOGNORMAL("mean", "sd"),
    WEIBULL("shape", "scale"),
    GAMMA("mean", "sd"),
    TRIANGULAR("min", "mode", "max");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> parameters;

    Kind(String... parameters) {
      this.parameters = List.of(parameters);
    }

    public List<String> parameters() {
      return parameters;
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public NamedTime {
    parameters = List.copyOf(parameters);
    Checks.that(
        parameters.size() == kind.parameters().size(),
        kind.word() + " needs " + String.join(", ", kind.parameters()));
    if (kind == Kind.TRIANGULAR) {
      Checks.rate("the max of triangular", parameters.get(2));
      Checks.that(
          0 <= parameters.get(0)
              && parameters.get(0) <= parameters.get(1)
              && parameters.get(1) <= parameters.get(2)
              && parameters.get(0) < parameters.get(2),
          "triangular needs 0 <= min <= mode <= max, with min below max");
    } else {
      for (int i = 0; i < parameters.size(); i++) {
        Checks.rate("the " + kind.parameters().get(i) + " of " + kind.word(), parameters.get(i));
      }
    }
  }
}
