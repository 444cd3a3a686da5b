package org.mdp.report.internal.csv;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mdp.report.internal.content.CostKind;
import org.mdp.report.internal.content.Measure;
import org.mdp.report.internal.content.SideBySide;
import org.mdp.solver.result.CostBreakdown;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.ServerMeasures;
import org.mdp.solver.result.TaskResult;
import org.mdp.solver.result.Warning;

/** The columns that only a task with a result fills. */
final class ResultColumns {
  private ResultColumns() {}

  /** A column's name, and its cell for a result: text, a number or nothing. */
  record Column(String name, Function<TaskResult, @Nullable Object> cell) {}

  static List<Column> of(List<TaskResult> results) {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("cost", result -> result.cost().value()));
    columns.add(new Column("lowerBound", result -> result.cost().lowerBound()));
    columns.add(new Column("upperBound", result -> result.cost().upperBound()));
    columns.add(new Column("observation", TaskResult::observation));
    columns.add(new Column("method", result -> result.run().method()));
    columns.add(new Column("states", result -> result.run().states()));
    columns.add(new Column("period", result -> result.run().period()));
    for (CostKind kind : CostKind.values()) {
      columns.add(new Column("costs." + kind.word(), result -> part(kind, result.costs())));
    }
    for (Measure<Measures> measure : Measure.OF_SHOP) {
      columns.add(new Column(measure.word(), result -> measure.of(result.measures())));
    }
    for (String server : SideBySide.serverNames(results)) {
      for (Measure<ServerMeasures> measure : Measure.OF_SERVER) {
        columns.add(
            new Column(
                server + "." + measure.word(),
                result -> measure.of(server(result.measures(), server))));
      }
    }
    return columns;
  }

  static String warnings(TaskResult result) {
    return result.warnings().stream().map(Warning::message).collect(joining(" "));
  }

  private static @Nullable Double part(CostKind kind, @Nullable CostBreakdown costs) {
    return costs == null ? null : kind.of(costs);
  }

  private static @Nullable ServerMeasures server(@Nullable Measures measures, String name) {
    return measures == null ? null : measures.servers().get(name);
  }
}
