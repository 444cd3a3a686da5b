package org.mdp.dsl.internal.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Problems;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.syntax.DecimalComma;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.values.NoValueException;
import org.mdp.dsl.internal.values.Values;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.ListLiteral;
import org.mdp.dsl.model.Sweep;
import org.mdp.solver.input.Limits;

/** The values that one sweep gives its param. */
final class SweepValues {
  /** An end within this share of a step counts as reached, so that 0..1 step 1/3 ends at 1. */
  private static final BigDecimal NEAR = new BigDecimal("1e-9");

  private final Sweep sweep;
  private final Values values;
  private final Problems problems;

  SweepValues(Sweep sweep, Values values, Problems problems) {
    this.sweep = sweep;
    this.values = values;
    this.problems = problems;
  }

  /** Returns the values, or none after reporting a problem. */
  List<Double> list() {
    try {
      return sweep.getStart() instanceof ListLiteral list ? listed(list) : range();
    } catch (NoValueException e) {
      problems.add(e.problem());
      return List.of();
    }
  }

  private List<Double> listed(ListLiteral list) {
    Set<Double> numbers = new LinkedHashSet<>();
    for (Expr item : list.getItems()) {
      double number = values.number(item);
      if (!numbers.add(number)) {
        List<DecimalComma> commas = DecimalComma.suspectsIn(list.getItems());
        commas.forEach(comma -> problems.add(comma.error()));
        return commas.isEmpty()
            ? refuse(item, Wording.number(number) + " is already in this sweep; remove one of them")
            : List.of();
      }
    }
    return List.copyOf(numbers);
  }

  /** Steps in decimal arithmetic, so that 0.1 and two steps of 0.1 are 0.3. */
  private List<Double> range() {
    BigDecimal start = decimal(sweep.getStart());
    BigDecimal end = decimal(sweep.getEnd());
    Expr given = sweep.getStep();
    BigDecimal step = given == null ? BigDecimal.ONE : decimal(given);
    BigDecimal length = end.subtract(start);
    if (step.signum() == 0) {
      return refuse(given, "a step cannot be 0");
    } else if (length.signum() * step.signum() < 0) {
      return refuse(
          given == null ? sweep.getEnd() : given,
          "this range is empty; swap its ends, or give it a "
              + (step.signum() > 0 ? "negative" : "positive")
              + " step");
    }
    BigDecimal exact = length.divide(step, MathContext.DECIMAL128);
    BigDecimal steps = exact.add(NEAR).setScale(0, RoundingMode.FLOOR);
    boolean endsOnStep = exact.subtract(steps).abs().compareTo(NEAR) <= 0;
    if (given == null && !endsOnStep) {
      return refuse(
          sweep.getEnd(),
          "steps of 1 miss the end of this range; give it a step, as in '0.1..0.5 step 0.1'");
    } else if (steps.compareTo(BigDecimal.valueOf(Limits.SWEEP_POINTS)) >= 0) {
      problems.add(SweepGrid.tooManyPoints(sweep, Limits.SWEEP_POINTS));
      return List.of();
    }
    Set<Double> numbers = new LinkedHashSet<>();
    int last = steps.intValueExact();
    for (int i = 0; i <= last; i++) {
      boolean atEnd = i > 0 && i == last && endsOnStep;
      numbers.add((atEnd ? end : start.add(step.multiply(BigDecimal.valueOf(i)))).doubleValue());
    }
    return List.copyOf(numbers);
  }

  private BigDecimal decimal(Expr expression) {
    return BigDecimal.valueOf(values.number(expression));
  }

  private List<Double> refuse(Expr at, String message) {
    problems.add(Code.BAD_SWEEP, Spans.of(at), message);
    return List.of();
  }
}
