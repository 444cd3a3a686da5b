package org.mdp.solver.internal.task;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.control.Actions;
import org.mdp.solver.internal.control.Partition;
import org.mdp.solver.internal.evaluation.EvaluatedPolicy;
import org.mdp.solver.internal.evaluation.Evaluation;
import org.mdp.solver.internal.evaluation.Measurement;
import org.mdp.solver.internal.evaluation.Risks;
import org.mdp.solver.internal.evaluation.Visits;
import org.mdp.solver.internal.evaluation.WrittenPolicies;
import org.mdp.solver.internal.policy.PolicyDescriber;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.Budget;
import org.mdp.solver.internal.run.StoppedException;
import org.mdp.solver.internal.run.Workers;
import org.mdp.solver.internal.simulation.Simulator;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Cost;
import org.mdp.solver.result.CostBreakdown;
import org.mdp.solver.result.HorizonMeasures;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.PolicyDescription;
import org.mdp.solver.result.Run;
import org.mdp.solver.result.Simulation;
import org.mdp.solver.result.TaskResult;
import org.mdp.solver.result.Warning;

/** Runs one task, and makes its result. */
final class TaskRun {
  private final SolverInput input;
  private final Task task;
  private final SolveOptions options;
  private final Budget budget;

  TaskRun(SolverInput input, Task task, SolveOptions options) {
    this.input = input;
    this.task = task;
    this.options = options;
    budget = Methods.budget(task, options);
  }

  TaskResult on(ShopProcess process) {
    FixedOrders.Outcome outcome =
        FixedOrders.of(task, new Answer(Methods.run(task, process, budget), budget), budget);
    Answer answer = outcome.answer();
    Finding finding = answer.finding;
    Evaluation evaluation = answer.evaluation;
    List<Warning> warnings = new ArrayList<>(answer.warnings);
    Cost cost = answer.cost();
    CostBreakdown costs = null;
    Measures measures = null;
    HorizonMeasures horizon = null;
    PolicyDescription description = null;
    Simulation simulation = null;
    if (evaluation != null) {
      Visits visits = evaluation.visits();
      Measurement measurement = new Measurement(evaluation);
      costs = measurement.costs();
      Risks risks = new Risks(evaluation, budget.finishingWorkers());
      measures = measurement.measures(risks::meanTimeTo);
      horizon = risks.upTo(input.horizon());
      warnings.addAll(risks.warnings());
      warnings.addAll(Cautions.of(task, evaluation, measures));
      SolvedPolicy policy =
          new EvaluatedPolicy(finding.control(), visits, requireNonNull(cost.value()));
      try {
        description = describe(policy, finding.control().partition());
      } catch (OutOfMemoryError e) {
        warnings.add(
            new Warning(
                "notDescribed",
                "The heap ran out before the policy was put into rules and tables. A larger one shows them."));
      }
      Long seed = options.simulationSeed();
      if (seed != null && !budget.cancelled()) {
        simulation =
            new Simulator(policy, costs, measures, horizon, input.fits())
                .run(seed, budget::cancelled);
      }
    }
    Observation observation = task.observation();
    return new TaskResult(
            task.name(),
            input.parameters(),
            observation == null ? null : observation.name(),
            answer.status(),
            cost,
            new Run(
                finding.method(),
                process.states,
                budget.seconds(),
                finding.iterations(),
                finding.period()),
            costs,
            measures,
            description,
            List.of(),
            warnings,
            simulation,
            input.shop(),
            horizon,
            List.of(),
            outcome.order())
        .checkedAgainst(input.requirements());
  }

  private PolicyDescription describe(SolvedPolicy policy, Partition partition) {
    Actions actions = new Actions(partition.process());
    return PolicyDescriber.describe(
        task.name(),
        policy,
        task instanceof Task.Evaluate evaluate ? evaluate.policy() : null,
        options.policyRows(),
        rules -> costOf(rules, partition, actions),
        budget.finishingWorkers().stop());
  }

  /**
   * The cost of rules that read what the task's policy does; null once the run has stopped, or if
   * they are not allowed.
   */
  private @Nullable Double costOf(Policy rules, Partition partition, Actions actions) {
    try {
      Workers workers = budget.finishingWorkers();
      workers.checkpoint();
      Evaluation evaluation =
          new Evaluation(WrittenPolicies.control(rules, partition, actions), workers);
      return evaluation.converged() ? evaluation.cost() : null;
    } catch (StoppedException | InvalidInputException e) {
      return null;
    }
  }
}
