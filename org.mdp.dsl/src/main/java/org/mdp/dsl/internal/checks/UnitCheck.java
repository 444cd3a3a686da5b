package org.mdp.dsl.internal.checks;

import static org.mdp.dsl.internal.problems.Wording.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Problems;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.values.Definition;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.DistributionArgument;
import org.mdp.dsl.internal.vocabulary.Predefined;
import org.mdp.dsl.model.Argument;
import org.mdp.dsl.model.Bracketed;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.Horizon;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.Operation;
import org.mdp.dsl.model.Param;
import org.mdp.dsl.model.ParamRef;
import org.mdp.dsl.model.ValueEntry;

/**
 * A time is not divided by a unit, nor a rate multiplied by one. Plain numbers have no dimension,
 * so this is all that can be told.
 */
public final class UnitCheck {

  private static final Set<String> RATES =
      Set.of("rate", "repairing", "active", "lostProduction", "waiting", "fixed", "extra");

  private final Map<Param, Integer> params = new HashMap<>();
  private final Problems problems;

  /**
   * @param definitions each after those that it reads
   */
  public UnitCheck(List<Definition> definitions, Problems problems) {
    this.problems = problems;
    Predefined.UNITS.forEach(unit -> params.put(unit, 1));
    definitions.forEach(definition -> params.put(definition.param(), power(definition.value())));
  }

  /** The model's names and types must be right. */
  public void run(Model model) {
    for (EObject part : Declarations.within(model, EObject.class)) {
      if (part instanceof Horizon horizon) {
        check("horizon", horizon.getLength(), true);
      } else if (part instanceof ValueEntry entry && RATES.contains(entry.getKey())) {
        check(entry.getKey(), entry.getValue(), false);
      } else if (part instanceof Argument argument) {
        String name = Objects.requireNonNullElse(Distribution.nameOf(argument), "");
        if (DistributionArgument.isTime(name) || RATES.contains(name)) {
          check(name, argument.getValue(), DistributionArgument.isTime(name));
        }
      }
    }
  }

  private void check(String name, Expr value, boolean isTime) {
    if (power(value) == (isTime ? -1 : 1)) {
      problems.add(
          Code.INVERTED_UNIT,
          Spans.of(value),
          quote(name)
              + (isTime
                  ? " is a time, as in '2 * days', but "
                  : " is per unit of time, as in '2 / day', but ")
              + quote(Spans.text(value))
              + (isTime ? " is a rate" : " is multiplied by a time"));
    }
  }

  /** Returns the power of time in an expression: 1 in a time, and -1 in a rate. */
  private int power(Expr expression) {
    if (expression instanceof ParamRef reference) {
      return params.getOrDefault(reference.getParam(), 0);
    } else if (expression instanceof Bracketed bracketed) {
      return power(bracketed.getInner());
    } else if (!(expression instanceof Operation)) {
      return 0;
    }
    Operation operation = (Operation) expression;
    int power = power(operation.getOperands().get(0));
    for (int i = 0; i < operation.getOperators().size(); i++) {
      int next = power(operation.getOperands().get(i + 1));
      power =
          switch (operation.getOperators().get(i)) {
            case "*" -> power + next;
            case "/" -> power - next;
            case "+", "-" -> power == 0 ? next : power;
            default -> 0;
          };
    }
    return power;
  }
}
