package org.mdp.solver.input;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A shop and the questions about it, at one value of every param. It refers to no other file.
 *
 * @param parameters the params in the order of the model, to label results with
 * @param swept the params that vary in the study that this input is a point of
 * @param fits the repair times that came from data
 */
public record SolverInput(
    String model,
    Map<String, Double> parameters,
    List<String> swept,
    Shop shop,
    List<Task> tasks,
    List<FittedTime> fits) {
  public SolverInput {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    swept = List.copyOf(swept);
    tasks = List.copyOf(tasks);
    fits = List.copyOf(fits);
    for (String name : swept) {
      Checks.that(parameters.containsKey(name), "the swept param '" + name + "' has no value");
    }
    Checks.that(!tasks.isEmpty(), "there must be at least one task");
    Checks.distinct("task", tasks.stream().map(Task::name).toList());
    for (Task task : tasks) {
      Observation observation = task.observation();
      if (observation != null) {
        observation.values().forEach(value -> checkServers(shop, value));
      }
      if (task instanceof Task.Evaluate evaluate) {
        for (Policy.Rule rule : evaluate.policy().rules()) {
          server(shop, rule.server());
          rule.expressions().forEach(expression -> checkServers(shop, expression));
        }
      }
    }
  }

  public static SolverInput of(String model, Shop shop, Task... tasks) {
    return new SolverInput(model, Map.of(), List.of(), shop, List.of(tasks), List.of());
  }

  public SolverInput withTasks(List<Task> others) {
    return new SolverInput(model, parameters, swept, shop, others, fits);
  }

  private static Server server(Shop shop, String name) {
    return shop.servers().get(shop.indexOf(name));
  }

  private static void checkServers(Shop shop, Expression expression) {
    for (Expression part : expression.parts().toList()) {
      if (part instanceof Expression.ServerValue value) {
        Checks.that(
            !server(shop, value.server()).group() || value.attribute().isCount(),
            "a group shows only the counts busy, idle and off, not '" + value.source() + "'");
      }
    }
  }
}
