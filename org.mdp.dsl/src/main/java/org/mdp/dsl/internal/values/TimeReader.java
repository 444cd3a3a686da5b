package org.mdp.dsl.internal.values;

import static org.mdp.dsl.internal.vocabulary.DistributionArgument.CONTINUE;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.DATA;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.MEAN;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.PHASES;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.RATE;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.RATES;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.SD;
import static org.mdp.dsl.internal.vocabulary.DistributionArgument.WEIGHTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.DistributionArgument;
import org.mdp.dsl.internal.vocabulary.Quantity;
import org.mdp.dsl.model.Call;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.ListLiteral;
import org.mdp.dsl.model.ServerBlock;
import org.mdp.dsl.model.TextLiteral;
import org.mdp.solver.fit.Fitting;
import org.mdp.solver.fit.StandIns;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.NamedTime;

/** Turns one distribution into a Coxian time. */
final class TimeReader {
  /** Weights rounded to two decimals are each off by this much at most. */
  private static final double WEIGHT_ROUNDING = 0.005;

  private static final double LARGEST_WEIGHT_GAP = 0.02;
  private static final double SILENT_WEIGHT_GAP = 0.002;

  private final Values values;
  private final DataFits fits;
  private final Call call;
  private final List<Problem> warnings = new ArrayList<>();

  TimeReader(Values values, DataFits fits, Call call) {
    this.values = values;
    this.fits = fits;
    this.call = call;
  }

  Time read() {
    Distribution distribution =
        Distribution.named(call.getFunction()).orElseThrow(this::incomplete);
    try {
      return switch (distribution) {
        case EXPONENTIAL -> time(erlang(1));
        case ERLANG -> time(erlang((int) number(PHASES, Quantity.PHASES)));
        case COXIAN -> time(coxian());
        case HYPEREXPONENTIAL -> time(hyperexponential());
        case CONSTANT ->
            standIn(NamedTime.Kind.CONSTANT, number(DistributionArgument.VALUE, Quantity.TIME));
        case LOGNORMAL ->
            standIn(NamedTime.Kind.LOGNORMAL, number(MEAN, Quantity.MEAN), deviation());
        case GAMMA -> standIn(NamedTime.Kind.GAMMA, number(MEAN, Quantity.MEAN), deviation());
        case WEIBULL ->
            standIn(
                NamedTime.Kind.WEIBULL,
                number(DistributionArgument.SHAPE, Quantity.SHAPE),
                number(DistributionArgument.SCALE, Quantity.TIME));
        case TRIANGULAR ->
            standIn(
                NamedTime.Kind.TRIANGULAR,
                values.number(given(DistributionArgument.MIN)),
                values.number(given(DistributionArgument.MODE)),
                number(DistributionArgument.MAX, Quantity.TIME));
        case FIT -> DATA.valueIn(call) == null ? time(ofMoments()) : ofData();
      };
    } catch (InvalidInputException e) {
      Code code = distribution == Distribution.FIT ? Code.BAD_FIT : Code.OUT_OF_RANGE;
      throw NoValueException.at(call, code, String.valueOf(e.getMessage()));
    }
  }

  private Time time(Coxian coxian) {
    return new Time(coxian, null, null, warnings);
  }

  private Coxian erlang(int phases) {
    boolean byRate = RATE.valueIn(call) != null;
    return Coxian.erlang(
        phases, byRate ? number(RATE, Quantity.RATE) : phases / number(MEAN, Quantity.MEAN));
  }

  private Coxian coxian() {
    Coxian time =
        new Coxian(numbers(RATES, Quantity.RATE), numbers(CONTINUE, Quantity.PROBABILITY));
    int last = time.reachablePhases();
    if (last < time.phases()) {
      String rest = last + 1 == time.phases() ? " is" : " and those after it are";
      warn(
          Code.UNREACHABLE_PHASE,
          items(CONTINUE).get(last - 1),
          ("phase "
                  + (last + 1)
                  + rest
                  + " never reached, as no repair goes on after phase "
                  + last)
              + "; raise this probability, or shorten the lists");
    }
    return time;
  }

  private Coxian hyperexponential() {
    List<Double> rates = numbers(RATES, Quantity.RATE);
    List<Double> weights = numbers(WEIGHTS, Quantity.WEIGHT);
    double sum = weights.stream().mapToDouble(Double::doubleValue).sum();
    double gap = Math.abs(sum - 1) - 1e-12;
    if (gap > Math.min(LARGEST_WEIGHT_GAP, WEIGHT_ROUNDING * (weights.size() - 1))) {
      throw NoValueException.at(
          given(WEIGHTS),
          Code.WEIGHTS_SUM,
          "the weights must sum to 1, not " + Wording.number(sum));
    } else if (gap > SILENT_WEIGHT_GAP) {
      warn(
          Code.ROUNDED_WEIGHTS,
          given(WEIGHTS),
          "the weights sum to "
              + Wording.number(sum)
              + " and are scaled to 1; a fraction such as 1/3 is exact");
    }
    int unused = weights.indexOf(0.0);
    if (unused >= 0) {
      warn(
          Code.UNREACHABLE_PHASE,
          items(WEIGHTS).get(unused),
          "branch "
              + (unused + 1)
              + " is never taken; raise its weight, or remove it and its rate");
    }
    return Coxian.hyperexponential(rates, weights);
  }

  private Coxian ofMoments() {
    return Fitting.ofMoments(number(MEAN, Quantity.MEAN), deviation());
  }

  private double deviation() {
    if (values.number(given(SD)) == 0) {
      String constant = "constant(" + Spans.text(given(MEAN)) + ")";
      throw NoValueException.at(
          given(SD),
          Code.NOT_POSITIVE,
          "a standard deviation must be above 0; a time that never varies is " + constant,
          Fix.replace(Spans.of(call), constant));
    }
    return number(SD, Quantity.DEVIATION);
  }

  /** The larger a group, the fewer phases its stand-in gets, since their states multiply. */
  private Time standIn(NamedTime.Kind kind, Double... parameters) {
    ServerBlock server = EcoreUtil2.getContainerOfType(call, ServerBlock.class);
    Expr size = server == null ? null : server.getSize();
    int members = size == null ? 1 : (int) values.quantity(size, Quantity.GROUP_SIZE);
    NamedTime named = new NamedTime(kind, List.of(parameters));
    return new Time(StandIns.of(named, phases(), members).coxian(), named, null, warnings);
  }

  private @Nullable Integer phases() {
    return PHASES.valueIn(call) == null ? null : (int) number(PHASES, Quantity.PHASES);
  }

  private Time ofData() {
    if (!(given(DATA) instanceof TextLiteral file)) {
      throw incomplete();
    }
    FittedTime fit = fits.fit(file, LogArguments.of(call, values), phases());
    fit.warnings()
        .forEach(warning -> warn(Code.DOUBTFUL_DATA, file, file.getValue() + ": " + warning));
    return new Time(fit.time(), null, fit, warnings);
  }

  private double number(DistributionArgument argument, Quantity quantity) {
    return values.quantity(given(argument), quantity);
  }

  private List<Double> numbers(DistributionArgument argument, Quantity quantity) {
    return items(argument).stream().map(item -> values.quantity(item, quantity)).toList();
  }

  private List<Expr> items(DistributionArgument argument) {
    if (given(argument) instanceof ListLiteral list) {
      return list.getItems();
    }
    throw incomplete();
  }

  private Expr given(DistributionArgument argument) {
    return Optional.ofNullable(argument.valueIn(call)).orElseThrow(this::incomplete);
  }

  /** Editors ask for the values of distributions that validation has refused, too. */
  private NoValueException incomplete() {
    return NoValueException.at(call, Code.MISSING_ARGUMENT, "this distribution is incomplete");
  }

  private void warn(Code code, Expr source, String message) {
    warnings.add(Problem.of(code, Spans.of(source), message));
  }
}
