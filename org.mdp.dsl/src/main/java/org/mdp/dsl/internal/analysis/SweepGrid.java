package org.mdp.dsl.internal.analysis;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.ModelLimits;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Problems;
import org.mdp.dsl.internal.problems.Wording;
import org.mdp.dsl.internal.syntax.Spans;
import org.mdp.dsl.internal.values.Definition;
import org.mdp.dsl.internal.values.Values;
import org.mdp.dsl.internal.vocabulary.Declarations;
import org.mdp.dsl.model.Param;
import org.mdp.dsl.model.ParamRef;
import org.mdp.dsl.model.Sweep;
import org.mdp.solver.input.Limits;

/** Every combination of a model's sweeps, the first varying slowest. */
final class SweepGrid {
  private final Map<Param, List<Double>> axes = new LinkedHashMap<>();
  private int size = 1;

  private SweepGrid() {}

  /**
   * Leaves out a sweep that has a problem.
   *
   * @param sweeps well formed, and each of its own param
   * @param values at the params' own definitions
   */
  static SweepGrid of(
      List<Sweep> sweeps, List<Definition> definitions, Values values, Problems problems) {
    Set<Param> varying = new HashSet<>(sweeps.stream().map(sweep -> sweep.getParam()).toList());
    for (Definition definition : definitions) {
      if (!varying.isEmpty() && definition.reads().stream().anyMatch(varying::contains)) {
        varying.add(definition.param());
      }
    }
    int most =
        Math.min(Limits.SWEEP_POINTS, ModelLimits.SWEEP_VALUES / Math.max(1, definitions.size()));
    SweepGrid grid = new SweepGrid();
    for (Sweep sweep : sweeps) {
      List<Double> axis =
          isFixed(sweep, varying, problems)
              ? new SweepValues(sweep, values, problems).list()
              : List.of();
      if ((long) grid.size * axis.size() > most) {
        problems.add(tooManyPoints(sweep, most));
        break;
      } else if (!axis.isEmpty()) {
        grid.axes.put(sweep.getParam(), axis);
        grid.size *= axis.size();
      }
    }
    return grid;
  }

  private static boolean isFixed(Sweep sweep, Set<Param> varying, Problems problems) {
    for (ParamRef reference : Declarations.within(sweep, ParamRef.class)) {
      if (varying.contains(reference.getParam())) {
        problems.add(
            Code.BAD_SWEEP,
            Spans.of(reference),
            Wording.quote(reference.getParam().getName())
                + " varies with a sweep, so a sweep's values cannot read it; use a number or a fixed param");
        return false;
      }
    }
    return true;
  }

  static Problem tooManyPoints(Sweep sweep, int most) {
    return Problem.of(
        Code.LIMIT_EXCEEDED,
        Spans.of(sweep),
        ("the sweeps of "
                + (most < Limits.SWEEP_POINTS ? "a model with so many params" : "a model"))
            + (" may have at most "
                + Wording.count(most)
                + " points together; take fewer values or a larger step"));
  }

  int size() {
    return size;
  }

  List<String> names() {
    return axes.keySet().stream().map(param -> param.getName()).toList();
  }

  Map<Param, Double> point(int position) {
    Map<Param, Double> point = new LinkedHashMap<>();
    int stride = size;
    for (Map.Entry<Param, List<Double>> axis : axes.entrySet()) {
      List<Double> values = axis.getValue();
      stride /= values.size();
      point.put(axis.getKey(), values.get(position / stride % values.size()));
    }
    return point;
  }

  /** Names a point, such as "spareCount = 2, lambda = 0.3". */
  String label(int position) {
    return point(position).entrySet().stream()
        .map(value -> value.getKey().getName() + " = " + Wording.number(value.getValue()))
        .collect(Collectors.joining(", "));
  }

  /** Returns up to so many positions, evenly spread from the first to the last. */
  List<Integer> sample(int most) {
    int count = Math.min(most, size);
    return IntStream.range(0, count)
        .mapToObj(i -> count == 1 ? 0 : (int) ((long) i * (size - 1) / (count - 1)))
        .toList();
  }
}
