package org.mdp.dsl.internal.checks;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.mdp.dsl.internal.generator.SolverInputGenerator;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Problems;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.values.Values;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.internal.vocabulary.EntryKind;
import org.mdp.dsl.model.Bracketed;
import org.mdp.dsl.model.Expr;
import org.mdp.dsl.model.MachinesBlock;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.Named;
import org.mdp.dsl.model.ObservationBlock;
import org.mdp.dsl.model.PolicyBlock;
import org.mdp.solver.Solver;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.policy.check.PolicyCheck;
import org.mdp.solver.internal.policy.check.PolicyProblem;
import org.mdp.solver.result.ShopSize;

/** What can be told of a whole shop and its policies without solving. */
public final class ShopCheck {
  /** Fixed, so that a model has the same diagnostics on every machine. */
  private static final BigInteger HOPELESS_HEAP = BigInteger.valueOf(64L << 30);

  private final Model model;
  private final Values values;
  private final SolverInputGenerator generator;
  private final Shop shop;
  private final Problems problems;

  /** For a model whose values are all in range. */
  public ShopCheck(Model model, Values values, Problems problems) {
    this.model = model;
    this.values = values;
    this.generator = new SolverInputGenerator(model, values);
    this.shop = generator.shop();
    this.problems = problems;
  }

  public void serversKeepUp() {
    double load = shop.load();
    if (load > 1 + 1e-9) {
      double failures = shop.machines() * shop.failureRate();
      problems.add(
          Code.OVERLOADED,
          Spans.of(Objects.requireNonNull(EntryKind.FAILURE.valueIn(machines()))),
          ("a full line has " + Wording.number(failures, 3) + " failures per unit of time, but all")
              + (" the servers together repair " + Wording.number(failures / load, 3))
              + ", so the line will seldom be full; check that rates and means are in one unit");
    }
  }

  public void sizeIsNotHopeless() {
    ShopSize size = Solver.size(shop);
    if (size.heapBytes().compareTo(HOPELESS_HEAP) > 0) {
      String states = size.states().toString();
      problems.add(
          Code.HUGE_MODEL,
          Spans.head(machines()),
          ("the model has "
                  + (states.length() > 15
                      ? "over 1e" + (states.length() - 1)
                      : Wording.count(size.states())))
              + " states and would need more than 64 GB to solve; use fewer phases or servers, or"
              + " declare identical servers as one group");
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
        report(problem, block, block.getRules());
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
    Span span = position == null ? Spans.name(owner) : culprit(problem, parts.get(position));
    problems.add(code, span, problem.message());
  }

  private Span culprit(PolicyProblem problem, EObject part) {
    return Spans.of(
        Declarations.within(part, Expr.class).stream()
            .filter(expression -> !(expression instanceof Bracketed))
            .filter(expression -> values.expression(expression).equals(problem.culprit()))
            .map(EObject.class::cast)
            .findFirst()
            .orElse(part));
  }

  private MachinesBlock machines() {
    return Objects.requireNonNull(Declarations.first(model, MachinesBlock.class));
  }
}
