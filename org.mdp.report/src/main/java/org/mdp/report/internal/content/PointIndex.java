package org.mdp.report.internal.content;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.TaskResult;

/** The points and the tasks that a model's results and failures name, in the order of first use. */
final class PointIndex {
  private final ModelResult model;
  private final Map<Point, Point> points = new LinkedHashMap<>();
  private final Set<String> tasks = new LinkedHashSet<>();

  /** Points with the same params share one list of their names. */
  private final Map<Set<String>, List<String>> names = new HashMap<>();

  PointIndex(ModelResult model) {
    this.model = model;
    for (int i = 0; i < model.results().size(); i++) {
      TaskResult result = model.results().get(i);
      at(result.parameters()).addResult(i);
      tasks.add(result.name());
    }
    for (int i = 0; i < model.failures().size(); i++) {
      Failure failure = model.failures().get(i);
      at(failure.parameters()).addFailure(i);
      if (failure.task() != null) {
        tasks.add(failure.task());
      }
    }
  }

  Collection<Point> all() {
    return points.values();
  }

  List<String> tasks() {
    return List.copyOf(tasks);
  }

  Point at(Map<String, Double> parameters) {
    List<String> known = names.computeIfAbsent(parameters.keySet(), List::copyOf);
    double[] values =
        known.stream().mapToDouble(name -> requireNonNull(parameters.get(name))).toArray();
    return points.computeIfAbsent(new Point(model, known, values), point -> point);
  }
}
