package org.mdp.solver.internal.task;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.evaluation.EvaluatedPolicy;
import org.mdp.solver.internal.evaluation.Evaluation;
import org.mdp.solver.internal.evaluation.Measurement;
import org.mdp.solver.internal.evaluation.Risks;
import org.mdp.solver.internal.evaluation.Visits;
import org.mdp.solver.internal.policy.PolicyDescriber;
import org.mdp.solver.internal.policy.rules.Figures;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.Budget;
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
    Finding optimum = Methods.run(task, process, options.memoryLimit(), budget);
    FixedOrders.Outcome outcome = FixedOrders.of(task, new Answer(optimum, budget), budget);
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
      Risks risks = new Risks(evaluation, budget.finishingWorkers());
      Figures figures = figures(evaluation, risks);
      costs = figures.costs();
      measures = figures.measures();
      horizon = figures.horizon();
      warnings.addAll(risks.warnings());
      warnings.addAll(Cautions.of(task, evaluation, measures));
      SolvedPolicy policy =
          new EvaluatedPolicy(finding.control(), visits, requireNonNull(cost.value()));
      try {
        description = describe(policy, evaluation, figures, optimum.values());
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
                finding.algorithm().word,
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

  private Figures figures(Evaluation evaluation, Risks risks) {
    Measurement measurement = new Measurement(evaluation);
    return new Figures(
        measurement.costs(), measurement.measures(risks::meanTimeTo), risks.upTo(input.horizon()));
  }

  private PolicyDescription describe(
      SolvedPolicy policy, Evaluation evaluation, Figures figures, double @Nullable [] values) {
    PolicyDescriber describer = new PolicyDescriber(policy, options.policyRows());
    if (task instanceof Task.Evaluate evaluate) {
      return describer.withRules(evaluate.policy());
    }
    Workers workers = budget.finishingWorkers();
    return describer.withRulesFound(
        task.name(),
        figures,
        new RuleEvaluator(
            evaluation.control().partition(),
            workers,
            rules -> figures(rules, new Risks(rules, workers))),
        values == null ? null : new RuleRegret(evaluation, values));
  }
}
