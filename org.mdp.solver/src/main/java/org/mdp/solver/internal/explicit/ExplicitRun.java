package org.mdp.solver.internal.explicit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.internal.chain.Bounds;
import org.mdp.solver.internal.explicit.Solution.Ending;
import org.mdp.solver.internal.run.Budget;
import org.mdp.solver.internal.run.StoppedException;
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
   * @throws InvalidInputException if that depends on the start, and no one start is given
   */
  public static TaskResult solve(
      String name, ExplicitProcess process, Budget budget, boolean rows, List<Warning> known) {
    AverageCost method = new AverageCost(process, budget);
    Solution solution = method.run();
    List<Warning> warnings = new ArrayList<>(known);
    if (method.differingOptima().isPresent()) {
      String proof = " depends on the start: it is " + method.differingOptima().get() + ".";
      int start =
          process
              .onlyStart()
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          "the least average cost"
                              + proof
                              + " Give the label 'init' to the one state to start from"));
      warnings.add(
          new Warning(
              "dependsOnStart",
              "The least average cost"
                  + proof
                  + " This is its expected value from state "
                  + start
                  + ", the one labelled 'init'."));
      try {
        solution =
            new CostFromStart(process, method.states(), budget, solution.improvements())
                .solve(start);
      } catch (StoppedException e) {
        // The bounds so far hold for every start.
      }
    }
    Bounds bounds = solution.bounds();
    boolean converged = solution.ending() == Ending.CONVERGED;
    if (!converged) {
      warnings.add(whyStopped(solution, budget));
    }
    // Bounds that meet round 0 differ from it by rounding alone.
    double value = bounds.lower() <= 0 && bounds.upper() >= 0 ? 0 : bounds.middle();
    return new TaskResult(
        name,
        Map.of(),
        null,
        converged ? Status.OPTIMAL : Status.NOT_CONVERGED,
        new Cost(converged ? value : null, bounds.lower(), bounds.upper()),
        new Run(
            "policyIteration",
            method.states().length,
            budget.seconds(),
            solution.improvements(),
            null),
        null,
        null,
        rows && converged ? policy(process, method.states(), solution, value) : null,
        List.of(),
        warnings,
        null);
  }

  /** Rules, tables and maps speak of machines and servers, so here there are only rows. */
  private static PolicyDescription policy(
      ExplicitProcess process, int[] states, Solution solution, double cost) {
    List<PolicyRow> rows =
        Arrays.stream(states)
            .mapToObj(
                state ->
                    new PolicyRow(
                        Map.of("state", state),
                        List.of(process.action(solution.choiceOfState().applyAsInt(state))),
                        Map.of(),
                        Map.of()))
            .toList();
    return new PolicyDescription(
        new Rules("", true, cost),
        new PolicyTable(List.of(), List.of(), 0),
        new PolicyMap(List.of(), List.of(), List.of(), 0),
        rows);
  }

  private static Warning whyStopped(Solution solution, Budget budget) {
    return solution.ending() == Ending.STALLED
        ? new Warning(
            "stalled", "The bounds stopped closing at improvement " + solution.improvements() + ".")
        : budget.whyUnfinished(solution.improvements(), "improvement");
  }
}
