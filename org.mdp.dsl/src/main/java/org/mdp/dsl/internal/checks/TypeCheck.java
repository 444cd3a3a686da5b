package org.mdp.dsl.internal.checks;

import static org.mdp.dsl.internal.problems.Wording.quote;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Problems;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.syntax.DecimalComma;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.internal.vocabulary.Distribution;
import org.mdp.dsl.internal.vocabulary.Glossary;
import org.mdp.dsl.internal.vocabulary.Semantics;
import org.mdp.dsl.internal.vocabulary.StateAccess;
import org.mdp.dsl.model.Argument;
import org.mdp.dsl.model.AttributeRef;
import org.mdp.dsl.model.Bracketed;
import org.mdp.dsl.model.Call;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.ListLiteral;
import org.mdp.dsl.model.MdpmPackage;
import org.mdp.dsl.model.NumberLiteral;
import org.mdp.dsl.model.Operation;
import org.mdp.dsl.model.ParamRef;
import org.mdp.dsl.model.Prefix;
import org.mdp.dsl.model.ServerBlock;
import org.mdp.dsl.model.ServerOrClass;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Operator;

/** Every expression is of the type that its place needs, and reads the state only where it may. */
public final class TypeCheck {
  private final Problems problems;

  public TypeCheck(Problems problems) {
    this.problems = problems;
  }

  public void expect(Expr expression, Expression.Type wanted) {
    Expression.Type type = typeOf(expression);
    if (type != null && type != wanted) {
      String hint = "";
      if (wanted == Expression.Type.TRUTH) {
        hint =
            "; compare it, as in "
                + quote(
                    Spans.text(expression)
                        + (type == Expression.Type.STATUS ? " == busy" : " >= 1"));
      } else if (wanted == Expression.Type.STATUS) {
        hint = "; a status is off, starting, idle or busy";
      }
      String needed = wanted == Expression.Type.TRUTH ? "a condition" : wanted.description();
      wrongType(
          expression,
          "expected "
              + needed
              + ", but "
              + quote(Spans.text(expression))
              + " is "
              + type.description()
              + hint);
    }
  }

  /** Returns null where a problem has been reported in it. */
  Expression.@Nullable Type typeOf(Expr expression) {
    Expression word = Declarations.word(expression);
    if (word != null) {
      return typeIfReadable(expression, word);
    } else if (expression instanceof NumberLiteral) {
      return Expression.Type.NUMBER;
    } else if (expression instanceof ParamRef reference) {
      return Declarations.isResolved(reference.getParam()) ? Expression.Type.NUMBER : null;
    } else if (expression instanceof AttributeRef reference) {
      return attribute(reference);
    } else if (expression instanceof Bracketed bracketed) {
      return typeOf(bracketed.getInner());
    } else if (expression instanceof Prefix prefix) {
      Expression.Type type = Semantics.operator(prefix).resultType();
      expect(prefix.getOperand(), type);
      return type;
    } else if (expression instanceof Operation operation) {
      return operation(operation);
    } else if (expression instanceof Call call) {
      return function(call);
    }
    String found = expression instanceof ListLiteral ? "a list" : "text in quotes";
    wrongType(expression, "expected a single value here, such as a number, not " + found);
    return null;
  }

  private Expression.@Nullable Type attribute(AttributeRef reference) {
    ServerOrClass owner = reference.getOwner();
    Expression value = Semantics.value(reference).orElse(null);
    if (value != null) {
      return typeIfReadable(reference, value);
    } else if (Declarations.isResolved(owner)) {
      List<String> shown = Semantics.attributesOf(owner);
      String kind =
          !(owner instanceof ServerBlock server)
              ? "a class"
              : server.getSize() == null ? "a server" : "a group";
      problems.add(
          Problem.misspelt(
              Code.UNKNOWN_ATTRIBUTE,
              Spans.of(reference, MdpmPackage.Literals.ATTRIBUTE_REF__ATTRIBUTE),
              kind + " has no " + quote(reference.getAttribute()),
              reference.getAttribute(),
              shown,
              "it shows " + (kind.equals("a server") ? "" : "the counts ") + Wording.allOf(shown)));
    }
    return null;
  }

  private Expression.@Nullable Type typeIfReadable(Expr source, Expression value) {
    StateAccess access = StateAccess.at(source);
    if (access.allows(value)) {
      return value.type();
    }
    boolean constant = access == StateAccess.NONE;
    problems.add(
        constant ? Code.NOT_CONSTANT : Code.NOT_READABLE,
        Spans.of(source),
        quote(Spans.text(source))
            + (constant
                ? " changes as the shop runs, so only conditions, extra costs, observations and policies can read it; "
                : " cannot be read here; ")
            + access.advice());
    return null;
  }

  private Expression.@Nullable Type operation(Operation operation) {
    Operator operator = Semantics.operator(operation.getOperators().get(0)).orElseThrow();
    List<Expr> operands = operation.getOperands();
    boolean compares = operator.resultType() == Expression.Type.TRUTH && !operator.isVariadic();
    if (compares && operands.size() > 2) {
      problems.add(
          Code.WRONG_TYPE,
          Spans.of(operation, MdpmPackage.Literals.OPERATION__OPERATORS, 1),
          "comparisons cannot be chained; join them with 'and', as in '2 <= broken and broken <= 5'");
      return null;
    } else if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
      Expression.Type left = typeOf(operands.get(0));
      if (left == null) {
        typeOf(operands.get(1));
      } else {
        expect(operands.get(1), left);
      }
    } else {
      for (Expr operand : operands) {
        expect(operand, compares ? Expression.Type.NUMBER : operator.resultType());
      }
    }
    return operator.resultType();
  }

  private Expression.@Nullable Type function(Call call) {
    String name = call.getFunction();
    if (Distribution.named(name).isPresent()) {
      wrongType(
          call,
          "expected a number, but "
              + quote(name)
              + " is a distribution; only times such as 'failure' and 'repair' take one");
      return null;
    }
    Operator function = Semantics.operator(name).orElse(null);
    if (function == null) {
      Set<String> known = Glossary.FUNCTIONS.keySet();
      problems.add(
          Problem.misspelt(
              Code.UNKNOWN_FUNCTION,
              Spans.head(call),
              "there is no function " + quote(name),
              name,
              known,
              "there are " + Wording.allOf(known)));
      return null;
    }
    arguments(call, function);
    return Expression.Type.NUMBER;
  }

  private void arguments(Call call, Operator function) {
    List<Argument> arguments = call.getArguments();
    String name = quote(function.symbol());
    if (function.isVariadic() ? arguments.size() < 2 : arguments.size() != 1) {
      String needed = function.isVariadic() ? "two or more numbers" : "one number";
      Optional<DecimalComma> comma =
          arguments.size() == 2
              ? DecimalComma.between(arguments.get(0), arguments.get(1))
              : Optional.empty();
      problems.add(
          comma
              .map(DecimalComma::error)
              .orElseGet(
                  () ->
                      Problem.of(
                          Code.ARGUMENT_COUNT,
                          Spans.head(call),
                          name + " takes " + needed + ", not " + arguments.size())));
    } else {
      commasSeparate(arguments);
    }
    for (Argument argument : arguments) {
      if (argument.getName() != null) {
        problems.add(
            Code.UNKNOWN_ARGUMENT, Spans.head(argument), name + " takes its numbers without names");
      }
      expect(argument.getValue(), Expression.Type.NUMBER);
    }
  }

  /** Checks a list of numbers that read only params. */
  void numbers(ListLiteral list) {
    list.getItems().forEach(item -> expect(item, Expression.Type.NUMBER));
    commasSeparate(list.getItems());
  }

  void commasSeparate(List<? extends EObject> items) {
    DecimalComma.suspectsIn(items).forEach(comma -> problems.add(comma.warning()));
  }

  private void wrongType(Expr expression, String message) {
    problems.add(Code.WRONG_TYPE, Spans.of(expression), message);
  }
}
