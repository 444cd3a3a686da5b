package org.mdp.dsl.internal.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.internal.vocabulary.Quantity;
import org.mdp.dsl.internal.vocabulary.Semantics;
import org.mdp.dsl.model.AttributeRef;
import org.mdp.dsl.model.Bracketed;
import org.mdp.dsl.model.Call;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.NumberLiteral;
import org.mdp.dsl.model.Operation;
import org.mdp.dsl.model.Param;
import org.mdp.dsl.model.ParamRef;
import org.mdp.dsl.model.PredefinedValue;
import org.mdp.dsl.model.Prefix;
import org.mdp.dsl.model.TimeDeclaration;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.TimeUnit;

/**
 * Evaluates expressions at one value of every param. They must have passed the checks of names and
 * types; a fault in a value is a {@link NoValueException}.
 */
public final class Values {
  private final Model model;
  private final DataFits fits;
  private final @Nullable TimeUnit unit;
  private final Map<Param, Double> numbers = new HashMap<>();
  private final Map<Param, Problem> faults = new HashMap<>();
  private final Map<Call, Time> times = new HashMap<>();

  /**
   * Works out the params.
   *
   * @param definitions of every param, each after those that it reads
   * @param swept values that take the place of definitions
   */
  public Values(
      Model model, List<Definition> definitions, Map<Param, Double> swept, DataFits fits) {
    this.model = model;
    this.fits = fits;
    TimeDeclaration time = Declarations.first(model, TimeDeclaration.class);
    unit = time == null ? null : TimeUnit.named(time.getUnit()).orElse(null);
    numbers.putAll(swept);
    for (Definition definition : definitions) {
      if (!swept.containsKey(definition.param())) {
        define(definition);
      }
    }
  }

  private void define(Definition definition) {
    Param param = definition.param();
    Problem fault = definition.fault();
    if (fault != null) {
      faults.put(param, fault);
      return;
    }
    try {
      numbers.put(param, number(definition.value()));
    } catch (NoValueException e) {
      boolean own = definition.isOverride() && !faults.containsValue(e.problem());
      faults.put(
          param, own ? Definition.inOverride(param.getName(), e.problem().message()) : e.problem());
    }
  }

  /** Returns the model's unit of time, or null where it names none. */
  public @Nullable TimeUnit unit() {
    return unit;
  }

  public double param(Param param) {
    if (param instanceof PredefinedValue) {
      // Where the model's own unit is wrong, that is reported, and any unit will do.
      TimeUnit word =
          TimeUnit.named(param.getName())
              .orElseThrow(
                  () ->
                      new NoValueException(
                          Problem.of(Code.WRONG_TYPE, Span.NONE, "this is no number")));
      return unit == null ? 1 : word.in(unit);
    }
    Double number = numbers.get(param);
    if (number == null) {
      Problem fault = faults.get(param);
      throw fault == null
          ? NoValueException.at(param, Code.SYNTAX, "this param is incomplete")
          : new NoValueException(fault);
    }
    return number;
  }

  /** Returns the params that have a value, in the order of the model. */
  public Map<String, Double> parameters() {
    Map<String, Double> parameters = new LinkedHashMap<>();
    for (Param param : Declarations.of(model, Param.class)) {
      if (numbers.containsKey(param)) {
        parameters.put(param.getName(), numbers.get(param));
      }
    }
    return parameters;
  }

  /** Evaluates a numeric expression that reads only params. */
  public double number(Expr expression) {
    if (expression(expression) instanceof Expression.Constant constant) {
      return constant.value();
    }
    throw NoValueException.at(expression, Code.WRONG_TYPE, "expected a number here");
  }

  /** Evaluates a number, and checks that it is in the range of what it stands for. */
  public double quantity(Expr expression, Quantity quantity) {
    return Ranges.check(expression, number(expression), quantity);
  }

  /** Evaluates a distribution. */
  public Time time(Call call) {
    Time time = times.get(call);
    if (time == null) {
      time = new TimeReader(this, fits, call).read();
      times.put(call, time);
    }
    return time;
  }

  /**
   * Compiles an expression for the solver, and works out every part that does not read the state.
   */
  public Expression expression(Expr expression) {
    Expression word = Declarations.word(expression);
    if (word != null) {
      return word;
    } else if (expression instanceof NumberLiteral literal) {
      return constant(literal.getValue(), expression);
    } else if (expression instanceof ParamRef reference
        && Declarations.isResolved(reference.getParam())) {
      return new Expression.Constant(param(reference.getParam()));
    } else if (expression instanceof AttributeRef reference) {
      return known(Semantics.value(reference), expression);
    } else if (expression instanceof Bracketed bracketed) {
      return expression(bracketed.getInner());
    } else if (expression instanceof Prefix prefix) {
      return apply(
          Semantics.operator(prefix), List.of(expression(prefix.getOperand())), expression);
    } else if (expression instanceof Call call) {
      Operator function = known(Semantics.operator(call.getFunction()), expression);
      return apply(
          function,
          each(call.getArguments().stream().map(argument -> argument.getValue()).toList()),
          call);
    } else if (expression instanceof Operation operation) {
      return operation(operation);
    }
    return known(Optional.empty(), expression);
  }

  private Expression operation(Operation operation) {
    List<Expression> operands = each(operation.getOperands());
    Expression result = operands.get(0);
    for (int i = 1; i < operands.size(); i++) {
      Operator operator = known(Semantics.operator(operation.getOperators().get(i - 1)), operation);
      if (operator.isVariadic()) {
        return apply(operator, operands, operation);
      }
      result = apply(operator, List.of(result, operands.get(i)), operation);
    }
    return result;
  }

  private List<Expression> each(List<Expr> expressions) {
    List<Expression> results = new ArrayList<>();
    for (Expr expression : expressions) {
      results.add(expression(expression));
    }
    return results;
  }

  private static Expression apply(Operator operator, List<Expression> arguments, Expr source) {
    Expression call;
    try {
      call = new Expression.Call(operator, arguments);
    } catch (InvalidInputException e) {
      throw NoValueException.at(source, Code.LIMIT_EXCEEDED, String.valueOf(e.getMessage()));
    }
    double result = plainValue(arguments.get(0));
    for (Expression argument : arguments) {
      if (Double.isNaN(plainValue(argument))) {
        return call;
      }
    }
    if (operator.isUnary()) {
      result = operator.apply(result, 0);
    }
    for (Expression argument : arguments.subList(1, arguments.size())) {
      result = operator.apply(result, plainValue(argument));
    }
    return call.type() == Expression.Type.TRUTH
        ? new Expression.Truth(result != 0)
        : constant(result, source);
  }

  /** Returns a constant as {@link Operator#apply} takes it, and NaN for anything else. */
  private static double plainValue(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return constant.value();
    } else if (expression instanceof Expression.Truth truth) {
      return truth.value() ? 1 : 0;
    }
    return Double.NaN;
  }

  private static Expression constant(double value, Expr source) {
    if (!Double.isFinite(value)) {
      String advice =
          source instanceof NumberLiteral
              ? " is too large to be a number; stay under 1e308"
              : " is not a finite number; look for a division by 0, an overflow, or the root or"
                  + " logarithm of a number that is not positive";
      throw NoValueException.at(
          source, Code.NOT_FINITE, Wording.quote(Spans.text(source)) + advice);
    }
    // Adding zero turns -0 into 0.
    return new Expression.Constant(value + 0.0);
  }

  /** Editors ask for the values of expressions that validation has refused, too. */
  private static <T> T known(Optional<T> meaning, Expr source) {
    return meaning.orElseThrow(
        () -> NoValueException.at(source, Code.WRONG_TYPE, "this has no value here"));
  }
}
