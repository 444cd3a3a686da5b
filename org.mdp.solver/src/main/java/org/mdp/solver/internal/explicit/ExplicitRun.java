package org.mdp.solver.internal.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.run.Budget;
import org.mdp.solver.result.Cost;
import org.mdp.solver.result.PolicyDescription;
import org.mdp.solver.result.PolicyMap;
import org.mdp.solver.result.PolicyRow;
import org.mdp.solver.result.PolicyTable;
import org.mdp.solver.result.Rules;
import org.mdp.solver.result.Run;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;
import org.mdp.solver.result.Warning;

/** Solves a listed process, and makes its result. */
public final class ExplicitRun {
  private ExplicitRun() {}

  /**
   * Minimises the average cost of a step.
   *
   * @throws org.mdp.solver.input.InvalidInputException if that depends on the start
   */
  public static TaskResult solve(
      String name, ExplicitProcess process, Budget budget, boolean rows, List<Warning> known) {
    AverageCost method = new AverageCost(process, budget);
    method.run();
    Bounds bounds = method.bounds();
    List<Warning> warnings = new ArrayList<>(known);
    if (!method.converged()) {
      warnings.add(whyStopped(method, budget));
    }
    // Bounds that meet round 0 differ from it by rounding alone.
    double value = bounds.lower() <= 0 && bounds.upper() >= 0 ? 0 : bounds.middle();
    return new TaskResult(
        name,
        Map.of(),
        null,
        method.converged() ? Status.OPTIMAL : Status.NOT_CONVERGED,
        new Cost(method.converged() ? value : null, bounds.lower(), bounds.upper()),
        new Run(
            "policyIteration",
            method.states().length,
            budget.seconds(),
            method.improvements(),
            null),
        null,
        null,
        rows && method.converged() ? policy(method, value) : null,
        List.of(),
        warnings,
        null);
  }

  /** Rules, tables and maps speak of machines and servers, so here there are only rows. */
  private static PolicyDescription policy(AverageCost method, double cost) {
    List<PolicyRow> rows =
        Arrays.stream(method.states())
            .mapToObj(
                state ->
                    new PolicyRow(
                        Map.of("state", state), List.of(method.action(state)), Map.of(), Map.of()))
            .toList();
    return new PolicyDescription(
        new Rules("", true, cost),
        new PolicyTable(List.of(), List.of(), 0),
        new PolicyMap(List.of(), List.of(), List.of(), 0),
        rows);
  }

  private static Warning whyStopped(AverageCost method, Budget budget) {
    return method.stalled() && !budget.stopped()
        ? new Warning(
            "stalled", "The bounds stopped closing at improvement " + method.improvements() + ".")
        : budget.whyUnfinished(method.improvements(), "improvement");
  }
}
