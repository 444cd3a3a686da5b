package org.mdp.solver.internal.evaluation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.internal.chain.Horizon;
import org.mdp.solver.internal.chain.TimeToDown;
import org.mdp.solver.internal.run.StoppedException;
import org.mdp.solver.internal.run.Workers;
import org.mdp.solver.internal.state.MachineCounts;
import org.mdp.solver.result.HorizonMeasures;
import org.mdp.solver.result.Warning;

/** The figures of a policy that count from the start. Each that is null has a warning. */
public final class Risks {
  private final Evaluation evaluation;
  private final Workers workers;
  private final Set<Warning> warnings = new LinkedHashSet<>();

  /** The line is often down exactly when one class is. */
  private final Map<BitSet, @Nullable Double> meanTimes = new HashMap<>();

  public Risks(Evaluation evaluation, Workers workers) {
    this.evaluation = evaluation;
    this.workers = workers;
  }

  /** The mean time until a condition first holds; infinite if it may never hold. */
  public @Nullable Double meanTimeTo(Predicate<MachineCounts> condition) {
    return meanTimes.computeIfAbsent(
        evaluation.nodesWhere(condition),
        nodes ->
            attempt(
                () -> TimeToDown.mean(evaluation.chain(), evaluation.start(), nodes, workers),
                "noMeanTimeToDown",
                "The mean time until first down is missing: ",
                "its iteration did not converge. Fewer phases or machines make it easier."));
  }

  /** Null also if there is no horizon. */
  public @Nullable HorizonMeasures upTo(@Nullable Double horizon) {
    if (horizon == null) {
      return null;
    }
    BitSet down =
        evaluation.nodesWhere(evaluation.control().partition().process().machinery::isDown);
    return attempt(
        () ->
            new Horizon(evaluation.chain(), evaluation.start(), down, workers)
                .measures(horizon, evaluation.nodeCost(), evaluation.firstActivationCost()),
        "noHorizon",
        "The figures for the horizon are missing: ",
        "they would take too long to compute accurately. Fewer phases or machines make it easier.");
  }

  public List<Warning> warnings() {
    return List.copyOf(warnings);
  }

  private <T> @Nullable T attempt(
      Supplier<@Nullable T> figure, String code, String missing, String tooHard) {
    String reason = tooHard;
    try {
      T found = figure.get();
      if (found != null) {
        return found;
      }
    } catch (StoppedException e) {
      reason = "the run was cancelled or reached its time limit first.";
    } catch (OutOfMemoryError e) {
      reason = "the heap ran out. A larger one gives room for it.";
    }
    warnings.add(new Warning(code, missing + reason));
    return null;
  }
}
