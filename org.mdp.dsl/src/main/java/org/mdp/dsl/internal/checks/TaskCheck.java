package org.mdp.dsl.internal.checks;

import static org.mdp.dsl.internal.problems.Wording.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Problems;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.internal.vocabulary.Glossary;
import org.mdp.dsl.internal.vocabulary.MeasureKeys;
import org.mdp.dsl.internal.vocabulary.Semantics;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.Horizon;
import org.mdp.dsl.model.ListLiteral;
import org.mdp.dsl.model.MdpmPackage;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.ObservationBlock;
import org.mdp.dsl.model.Param;
import org.mdp.dsl.model.PolicyBlock;
import org.mdp.dsl.model.PolicyRule;
import org.mdp.dsl.model.RequireDeclaration;
import org.mdp.dsl.model.ServerRule;
import org.mdp.dsl.model.SolveTask;
import org.mdp.dsl.model.Sweep;
import org.mdp.dsl.model.TimeDeclaration;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.Requirement;

/** Observations, policies, tasks, requirements and sweeps are well formed. */
public final class TaskCheck {
  private final Model model;
  private final Problems problems;
  private final TypeCheck types;

  public TaskCheck(Model model, Problems problems) {
    this.model = model;
    this.problems = problems;
    this.types = new TypeCheck(problems);
  }

  public void run() {
    Declarations.of(model, ObservationBlock.class).forEach(this::valuesReadTheState);
    Declarations.of(model, PolicyBlock.class)
        .forEach(policy -> policy.getRules().forEach(this::ruleIsTyped));
    Declarations.of(model, SolveTask.class).forEach(this::methodSuitsTheTask);
    Declarations.of(model, RequireDeclaration.class).forEach(this::measureIsKnown);
    Set<Param> swept = new HashSet<>();
    for (Sweep sweep : Declarations.of(model, Sweep.class)) {
      sweepIsListOrRange(sweep);
      if (Declarations.isResolved(sweep.getParam()) && !swept.add(sweep.getParam())) {
        problems.add(
            Code.BAD_SWEEP,
            Spans.of(sweep, MdpmPackage.Literals.SWEEP__PARAM),
            quote(sweep.getParam().getName())
                + " is already swept; put all its values in one sweep");
      }
    }
  }

  private void valuesReadTheState(ObservationBlock observation) {
    types.commasSeparate(observation.getValues());
    for (Expr value : observation.getValues()) {
      if (types.typeOf(value) != null && !Declarations.readsState(value)) {
        problems.add(
            Code.CONSTANT_OBSERVED,
            Spans.of(value),
            quote(Spans.text(value))
                + " is the same in every state, so it shows nothing; remove it");
      }
    }
  }

  private void ruleIsTyped(PolicyRule rule) {
    if (rule instanceof ServerRule on && on.getCount() != null) {
      types.expect(on.getCount(), Expression.Type.NUMBER);
    }
    if (rule.getCondition() != null) {
      types.expect(rule.getCondition(), Expression.Type.TRUTH);
    }
  }

  private void methodSuitsTheTask(SolveTask task) {
    String method = task.getMethod();
    if (method == null) {
      return;
    }
    Span span = Spans.of(task, MdpmPackage.Literals.SOLVE_TASK__METHOD);
    Set<String> known = Glossary.METHODS.keySet();
    if (!known.contains(method)) {
      problems.add(
          Problem.misspelt(
              Code.UNKNOWN_METHOD,
              span,
              "there is no method " + quote(method),
              method,
              known,
              "use " + Wording.oneOf(known) + ", or leave out 'using' for the best method"));
    } else if (task.getObservation() != null && Semantics.method(task) == Method.VALUE_ITERATION) {
      problems.add(
          Code.WRONG_METHOD,
          span,
          "valueIteration needs full information; use hordijkLoeve, or leave out 'using' for the best method",
          Fix.replace(span, "hordijkLoeve"));
    }
  }

  private void measureIsKnown(RequireDeclaration requirement) {
    types.expect(requirement.getLimit(), Expression.Type.NUMBER);
    String key = MeasureKeys.of(requirement);
    List<String> known = MeasureKeys.in(model);
    int last = requirement.getPath().size() - 1;
    Span span =
        Spans.of(requirement, MdpmPackage.Literals.REQUIRE_DECLARATION__PATH)
            .to(Spans.of(requirement, MdpmPackage.Literals.REQUIRE_DECLARATION__PATH, last));
    if (!known.contains(key)) {
      String owned =
          known.stream().filter(other -> other.endsWith("." + key)).findFirst().orElse(key);
      problems.add(
          Problem.misspelt(
              Code.UNKNOWN_MEASURE,
              span,
              "there is no measure " + quote(key),
              NearNames.meant(owned, known),
              known,
              "there are " + Wording.allOf(known)));
    } else if (Requirement.OF_HORIZON.contains(key)
        && Declarations.first(model, Horizon.class) == null) {
      boolean hasUnit = Declarations.first(model, TimeDeclaration.class) != null;
      String line = hasUnit ? "horizon 1 * year" : "horizon 100";
      problems.add(
          Code.MISSING_HORIZON,
          span,
          quote(key)
              + " is counted from the start up to a time; give that with a line such as "
              + quote(line),
          Insertions.above(requirement, line));
    }
  }

  private void sweepIsListOrRange(Sweep sweep) {
    if (sweep.getEnd() != null) {
      Stream.of(sweep.getStart(), sweep.getEnd(), sweep.getStep())
          .filter(Objects::nonNull)
          .forEach(bound -> types.expect(bound, Expression.Type.NUMBER));
    } else if (sweep.getStart() instanceof ListLiteral list && !list.getItems().isEmpty()) {
      types.numbers(list);
    } else {
      problems.add(
          Code.BAD_SWEEP,
          Spans.of(sweep.getStart()),
          "a sweep takes a list of values, such as [1, 2, 4], or a range, such as 0..8");
    }
  }
}
