package org.mdp.dsl.internal.checks;

import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.generator.SolverInputGenerator;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Problems;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.values.Values;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.model.Bracketed;
import org.mdp.dsl.model.DownDeclaration;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.Named;
import org.mdp.dsl.model.ObservationBlock;
import org.mdp.dsl.model.OrderRule;
import org.mdp.dsl.model.PolicyBlock;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.policy.check.MachineCheck;
import org.mdp.solver.internal.policy.check.MachineProblem;
import org.mdp.solver.internal.policy.check.PolicyCheck;
import org.mdp.solver.internal.policy.check.PolicyProblem;

/** What reads the state makes sense in every state. */
public final class ShopCheck {
  private final Model model;
  private final Values values;
  private final SolverInputGenerator generator;
  private final Shop shop;
  private final Problems problems;

  /** The model's values must all be in range. */
  public ShopCheck(Model model, Values values, Problems problems) {
    this.model = model;
    this.values = values;
    this.generator = new SolverInputGenerator(model, values);
    this.shop = generator.shop();
    this.problems = problems;
  }

  /** The conditions and extra costs have a value in every state, and no such cost is negative. */
  public void machinesExpressionsHaveValues() {
    for (MachineProblem problem : MachineCheck.problems(shop)) {
      EObject part =
          switch (problem.place()) {
            case DOWN -> Declarations.of(model, DownDeclaration.class).get(0);
            case FAILURE ->
                EntryKind.FAILURE
                    .allIn(model.getMachines().get(problem.position()))
                    .get(0)
                    .getCondition();
            case EXTRA -> EntryKind.EXTRA.allIn(model.getCosts()).get(problem.position());
          };
      Code code =
          problem.kind() == MachineProblem.Kind.NOT_FINITE ? Code.NOT_FINITE : Code.NEGATIVE_COST;
      problems.add(code, culprit(problem.culprit(), part), problem.message());
    }
  }

  public void policiesCanBeFollowed() {
    for (ObservationBlock block : Declarations.of(model, ObservationBlock.class)) {
      for (PolicyProblem problem : PolicyCheck.problems(shop, generator.observation(block))) {
        report(problem, block, block.getValues());
      }
    }
    for (PolicyBlock block : Declarations.of(model, PolicyBlock.class)) {
      for (PolicyProblem problem :
          PolicyCheck.problems(shop, generator.policy(block, block.getName()))) {
        // The solver numbers the rules for the order of the classes last.
        report(
            problem,
            block,
            block.getRules().stream()
                .sorted(Comparator.comparing(OrderRule.class::isInstance))
                .toList());
      }
    }
  }

  private void report(PolicyProblem problem, Named owner, List<? extends EObject> parts) {
    Code code =
        switch (problem.kind()) {
          case ALL_OFF -> Code.ALL_OFF;
          case HIDDEN_VALUE -> Code.HIDDEN_VALUE;
          case NOT_FINITE -> Code.NOT_FINITE;
        };
    Integer position = problem.position();
    Span span =
        position == null ? Spans.name(owner) : culprit(problem.culprit(), parts.get(position));
    problems.add(code, span, problem.message());
  }

  private Span culprit(@Nullable Expression culprit, EObject part) {
    return Spans.of(
        Declarations.within(part, Expr.class).stream()
            .filter(expression -> !(expression instanceof Bracketed))
            .filter(expression -> values.expression(expression).equals(culprit))
            .map(EObject.class::cast)
            .findFirst()
            .orElse(part));
  }
}
