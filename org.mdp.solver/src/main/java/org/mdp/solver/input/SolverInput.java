package org.mdp.solver.input;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A shop and the questions about it, at one value of every param. It refers to no other file.
 *
 * @param parameters the params in the order of the model, to label results with
 * @param swept the params that vary in the study that this input is a point of
 * @param fits the repair times that came from data
 * @param horizon the time up to which reliability, downtime and cost are wanted; null for none
 */
public record SolverInput(
    String model,
    Map<String, Double> parameters,
    List<String> swept,
    Shop shop,
    List<Task> tasks,
    List<FittedTime> fits,
    @Nullable Double horizon,
    List<Requirement> requirements) {
  public SolverInput {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    swept = List.copyOf(swept);
    tasks = List.copyOf(tasks);
    fits = List.copyOf(fits);
    requirements = List.copyOf(requirements);
    for (String name : swept) {
      Checks.that(parameters.containsKey(name), "the swept param '" + name + "' has no value");
    }
    Checks.that(!tasks.isEmpty(), "there must be at least one task");
    Checks.distinct("task", tasks.stream().map(Task::name).toList());
    References references = new References(shop.classes(), shop.servers());
    for (Task task : tasks) {
      Observation observation = task.observation();
      if (observation != null) {
        observation.values().forEach(references::check);
      }
      if (task instanceof Task.Evaluate evaluate) {
        evaluate.policy().rules().forEach(rule -> references.server(rule.server()));
        evaluate
            .policy()
            .priorities()
            .forEach(rule -> references.machineClass(rule.machineClass()));
        evaluate.policy().expressions().forEach(references::check);
      }
    }
    if (horizon != null) {
      Checks.rate("the horizon", horizon);
    }
    for (Requirement requirement : requirements) {
      String measure = requirement.measure();
      Checks.that(
          Requirement.measures(shop).contains(measure),
          "there is no measure named '" + measure + "'");
      Checks.that(
          horizon != null || !Requirement.OF_HORIZON.contains(measure),
          "'" + measure + "' needs a horizon");
    }
  }

  /** An input without a horizon or requirements. */
  public SolverInput(
      String model,
      Map<String, Double> parameters,
      List<String> swept,
      Shop shop,
      List<Task> tasks,
      List<FittedTime> fits) {
    this(model, parameters, swept, shop, tasks, fits, null, List.of());
  }

  public static SolverInput of(String model, Shop shop, Task... tasks) {
    return new SolverInput(model, Map.of(), List.of(), shop, List.of(tasks), List.of());
  }

  public SolverInput withTasks(List<Task> others) {
    return new SolverInput(model, parameters, swept, shop, others, fits, horizon, requirements);
  }

  public SolverInput withHorizon(@Nullable Double time) {
    return new SolverInput(model, parameters, swept, shop, tasks, fits, time, requirements);
  }
}
