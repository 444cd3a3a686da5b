package org.mdp.solver.internal.task;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.control.Partition;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.result.Comparison;

/** Says what each result pays for seeing less than another, or for not being the optimum. */
final class Comparisons {
  /** Names the optimum with full information where the model has no task for it. */
  static final String IMPLICIT_OPTIMUM = "the optimum";

  private final ShopProcess process;
  private final Map<Task, Double> costs;
  private final Map<Observation, Partition> partitions = new HashMap<>();

  /** Takes the tasks in the order of the model, each with the cost that it found. */
  Comparisons(ShopProcess process, Map<Task, Double> costs) {
    this.process = process;
    this.costs = costs;
  }

  static boolean seeksOptimum(Task task) {
    return task instanceof Task.Solve solve && solve.method() != Method.HORDIJK_LOEVE;
  }

  List<Comparison> of(Task task, double cost) {
    List<Comparison> comparisons = new ArrayList<>();
    Set<Optional<Observation>> compared = new HashSet<>();
    costs.forEach(
        (other, otherCost) -> {
          if (seeksOptimum(other) && compared.add(Optional.ofNullable(other.observation()))) {
            kind(task, other)
                .ifPresent(
                    kind -> comparisons.add(Comparison.of(kind, cost, other.name(), otherCost)));
          }
        });
    return comparisons;
  }

  private Optional<Comparison.Kind> kind(Task task, Task other) {
    Observation own = task.observation();
    Observation theirs = other.observation();
    if (task instanceof Task.Evaluate || (!seeksOptimum(task) && Objects.equals(own, theirs))) {
      return Optional.of(Comparison.Kind.SAVING);
    }
    boolean finer = own != null && (theirs == null || (seeksOptimum(task) && isFiner(theirs, own)));
    return finer ? Optional.of(Comparison.Kind.SIGHT) : Optional.empty();
  }

  /**
   * Whether one observation shows strictly more than another. Their decision epochs must agree, or
   * the difference in cost would not be the value of information alone.
   */
  private boolean isFiner(Observation fine, Observation coarse) {
    return fine.everyEvent() == coarse.everyEvent()
        && !fine.equals(coarse)
        && partition(fine).refines(partition(coarse))
        && !partition(coarse).refines(partition(fine));
  }

  private Partition partition(Observation observation) {
    return partitions.computeIfAbsent(observation, seen -> new Partition(process, seen));
  }
}
