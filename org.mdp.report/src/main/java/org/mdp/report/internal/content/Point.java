package org.mdp.report.internal.content;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.TaskResult;

/**
 * One value of every param, and what came of each task there. It holds only the positions of its
 * results, so that 100,000 points take little heap. Points with the same values are equal.
 */
public final class Point {
  private static final int[] NONE = {};

  private final ModelResult model;
  private final List<String> names;
  private final double[] values;
  private int[] results = NONE;
  private int[] failures = NONE;

  Point(ModelResult model, List<String> names, double[] values) {
    this.model = model;
    this.names = names;
    this.values = values;
  }

  void addResult(int position) {
    results = with(results, position);
  }

  void addFailure(int position) {
    failures = with(failures, position);
  }

  public Map<String, Double> parameters() {
    Map<String, Double> parameters = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      parameters.put(names.get(i), values[i]);
    }
    return parameters;
  }

  /** Returns naN for a param that this point lacks. */
  public double value(String parameter) {
    int position = names.indexOf(parameter);
    return position < 0 ? Double.NaN : values[position];
  }

  public List<TaskResult> results() {
    return Arrays.stream(results).mapToObj(model.results()::get).toList();
  }

  public List<Failure> failures() {
    return Arrays.stream(failures).mapToObj(model.failures()::get).toList();
  }

  public @Nullable TaskResult result(String task) {
    return Arrays.stream(results)
        .mapToObj(model.results()::get)
        .filter(each -> each.name().equals(task))
        .findFirst()
        .orElse(null);
  }

  @Nullable Failure failure(String task) {
    return failures().stream()
        .filter(each -> each.task() == null || task.equals(each.task()))
        .findFirst()
        .orElse(null);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point point
        && names.equals(point.names)
        && Arrays.equals(values, point.values);
  }

  /** Round numbers differ only in their high bits, which the usual hash codes would confuse. */
  @Override
  public int hashCode() {
    long hash = 0;
    for (double value : values) {
      hash = (Long.rotateLeft(hash, 23) ^ Double.hashCode(value)) * 0x9E3779B97F4A7C15L;
    }
    return Long.hashCode(hash);
  }

  private static int[] with(int[] positions, int another) {
    int[] more = Arrays.copyOf(positions, positions.length + 1);
    more[positions.length] = another;
    return more;
  }
}
