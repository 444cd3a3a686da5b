package org.mdp.report.internal.csv;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mdp.report.internal.content.CostKind;
import org.mdp.report.internal.content.Measure;
import org.mdp.report.internal.content.MeasureTables;
import org.mdp.solver.input.Units;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.TaskResult;
import org.mdp.solver.result.Warning;

/** The columns that only a task with a result fills. */
final class ResultColumns {
  private ResultColumns() {}

  /** A column's name, and its cell for a result: text, a number or nothing. */
  record Column(String name, Function<TaskResult, @Nullable Object> cell) {}

  /** Returns the columns of the first release, which keep their names and their places. */
  static List<Column> beforeMessage(List<TaskResult> results) {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("cost", result -> result.cost().value()));
    columns.add(new Column("lowerBound", result -> result.cost().lowerBound()));
    columns.add(new Column("upperBound", result -> result.cost().upperBound()));
    columns.add(new Column("observation", TaskResult::observation));
    columns.add(new Column("method", result -> result.run().method()));
    columns.add(new Column("states", result -> result.run().states()));
    columns.add(new Column("period", result -> result.run().period()));
    for (CostKind kind : EnumSet.range(CostKind.LOST_PRODUCTION, CostKind.FIXED)) {
      columns.add(column(kind));
    }
    Measure.OF_MACHINES.forEach(measure -> columns.add(column(measure)));
    for (String server : MeasureTables.names(results, Measures::servers)) {
      Measure.OF_SERVER.forEach(measure -> columns.add(column(measure.at(server))));
    }
    return columns;
  }

  static List<Column> afterMessage(List<TaskResult> results) {
    List<Column> columns = new ArrayList<>(List.of(column(CostKind.EXTRA)));
    Measure.OF_SERVICE.forEach(measure -> columns.add(column(measure)));
    for (String server : MeasureTables.names(results, Measures::servers)) {
      columns.add(column(Measure.DROPPED.at(server)));
    }
    for (String machines : MeasureTables.names(results, Measures::classes)) {
      Stream.concat(Measure.OF_MACHINES.stream(), Measure.OF_SERVICE.stream())
          .forEach(measure -> columns.add(column(measure.at(machines))));
    }
    if (results.stream().anyMatch(result -> result.horizon() != null)) {
      columns.add(
          new Column(
              "horizon.time", result -> result.horizon() == null ? null : result.horizon().time()));
      for (Measure measure : Measure.OF_HORIZON) {
        columns.add(new Column("horizon." + measure.word(), measure::of));
      }
    }
    if (results.stream().anyMatch(result -> !result.requirements().isEmpty())) {
      columns.add(new Column("meetsRequirements", TaskResult::meetsRequirements));
    }
    if (!results.isEmpty() && !results.get(0).units().equals(Units.NONE)) {
      columns.add(new Column("units.time", result -> time(result.units())));
      columns.add(new Column("units.money", result -> result.units().money()));
    }
    return columns;
  }

  static String warnings(TaskResult result) {
    return result.warnings().stream().map(Warning::message).collect(joining(" "));
  }

  private static Column column(CostKind kind) {
    return new Column(
        "costs." + kind.word(), result -> result.costs() == null ? null : kind.of(result.costs()));
  }

  /** An infinite time is a known figure, so it is not left empty. */
  private static Column column(Measure measure) {
    return new Column(
        measure.word(),
        result -> {
          Double figure = measure.of(result);
          return figure != null && figure == Double.POSITIVE_INFINITY ? "Infinity" : figure;
        });
  }

  private static @Nullable String time(Units units) {
    return units.time() == null ? null : units.time().plural();
  }
}
