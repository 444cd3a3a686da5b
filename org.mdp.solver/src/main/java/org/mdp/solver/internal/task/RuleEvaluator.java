package org.mdp.solver.internal.task;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.InvalidInputException;
import org.mdp.solver.input.Policy;
import org.mdp.solver.internal.control.Actions;
import org.mdp.solver.internal.control.Partition;
import org.mdp.solver.internal.evaluation.Evaluation;
import org.mdp.solver.internal.evaluation.WrittenPolicies;
import org.mdp.solver.internal.policy.rules.Evaluator;
import org.mdp.solver.internal.policy.rules.Figures;
import org.mdp.solver.internal.run.StoppedException;
import org.mdp.solver.internal.run.Workers;

/** Evaluates rules that read what a task's policy does. */
final class RuleEvaluator implements Evaluator {
  private final Partition partition;
  private final Actions actions;
  private final Workers workers;
  private final Function<Evaluation, Figures> measuring;

  RuleEvaluator(Partition partition, Workers workers, Function<Evaluation, Figures> measuring) {
    this.partition = partition;
    this.workers = workers;
    this.measuring = measuring;
    actions = new Actions(partition.process());
  }

  @Override
  public @Nullable Double cost(Policy rules) {
    try {
      Evaluation evaluation = evaluate(rules);
      return evaluation == null ? Double.POSITIVE_INFINITY : evaluation.cost();
    } catch (StoppedException e) {
      return null;
    }
  }

  @Override
  public @Nullable Double costOfThresholds(Policy rules, int likelyMostBroken) {
    try {
      workers.checkpoint();
      Double cost =
          Evaluation.costUpTo(
              likelyMostBroken, WrittenPolicies.control(rules, partition, actions), workers);
      return cost != null ? cost : cost(rules);
    } catch (StoppedException e) {
      return null;
    }
  }

  @Override
  public @Nullable Figures figures(Policy rules) {
    try {
      Evaluation evaluation = evaluate(rules);
      return evaluation == null ? null : measuring.apply(evaluation);
    } catch (StoppedException e) {
      return null;
    }
  }

  /** Null for rules that let the shop stand still, or whose cost cannot be trusted. */
  private @Nullable Evaluation evaluate(Policy rules) {
    workers.checkpoint();
    try {
      Evaluation evaluation =
          new Evaluation(WrittenPolicies.control(rules, partition, actions), workers);
      return evaluation.converged() ? evaluation : null;
    } catch (InvalidInputException e) {
      return null;
    }
  }
}
