package org.mdp.report.internal.csv;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.mdp.report.internal.content.Overview;
import org.mdp.report.internal.csv.ResultColumns.Column;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.TaskResult;

/** A model's results as one tidy table: a row for each task and point, failed ones last. */
public final class ResultCsv {
  /**
   * It matches where a spreadsheet would see a formula begin. One that is set to split at
   * semicolons or tabs starts a new cell after each of them.
   */
  private static final Pattern FORMULA = Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*[=+\\-@])");

  private final ModelResult model;
  private final List<String> parameters;
  private final List<Column> columns;
  private final List<Column> laterColumns;

  private ResultCsv(ModelResult model) {
    this.model = model;
    columns = ResultColumns.beforeMessage(model.results());
    laterColumns = ResultColumns.afterMessage(model.results());
    parameters =
        Stream.concat(
                model.results().stream().map(TaskResult::parameters),
                model.failures().stream().map(Failure::parameters))
            .flatMap(values -> values.keySet().stream())
            .distinct()
            .toList();
  }

  public static void write(ModelResult model, Appendable out) throws IOException {
    new ResultCsv(model).print(new CSVPrinter(out, CSVFormat.RFC4180));
  }

  private void print(CSVPrinter printer) throws IOException {
    printer.printRecord(header().stream().map(ResultCsv::cell).toList());
    for (TaskResult result : model.results()) {
      List<String> row = start(result.name(), result.parameters(), result.status().word());
      columns.forEach(column -> row.add(cell(column.cell().apply(result))));
      row.add(cell(ResultColumns.warnings(result)));
      laterColumns.forEach(column -> row.add(cell(column.cell().apply(result))));
      printer.printRecord(row);
    }
    List<String> tasks = Overview.tasksOf(model);
    for (Failure failure : model.failures()) {
      List<String> failed =
          failure.task() != null ? List.of(failure.task()) : tasks.isEmpty() ? List.of("") : tasks;
      for (String task : failed) {
        List<String> row = start(task, failure.parameters(), status(failure.kind()));
        columns.forEach(column -> row.add(""));
        row.add(cell(failure.message()));
        laterColumns.forEach(column -> row.add(""));
        printer.printRecord(row);
      }
    }
  }

  private List<String> header() {
    List<String> header = new ArrayList<>(List.of("model", "task", "status"));
    columns.forEach(column -> header.add(column.name()));
    header.add("message");
    // Spreadsheets and databases match column names whatever their case.
    Set<String> taken = new HashSet<>();
    header.forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
    List<String> names = new ArrayList<>();
    for (String parameter : parameters) {
      String name = parameter;
      while (taken.contains(name.toLowerCase(Locale.ROOT)) || names.contains(name)) {
        name = "param." + name;
      }
      names.add(name);
    }
    header.addAll(2, names);
    // A param had its name before these columns came, so here they are the ones to give way.
    names.forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
    for (Column column : laterColumns) {
      String name = column.name();
      while (taken.contains(name.toLowerCase(Locale.ROOT))) {
        name = "result." + name;
      }
      header.add(name);
    }
    return header;
  }

  private List<String> start(String task, Map<String, Double> values, String status) {
    List<String> row = new ArrayList<>(List.of(cell(model.model()), cell(task)));
    parameters.forEach(name -> row.add(cell(values.get(name))));
    row.add(status);
    return row;
  }

  private static String status(Failure.Kind kind) {
    return switch (kind) {
      case INVALID -> "invalid";
      case TOO_LARGE -> "tooLarge";
      case CANCELLED -> "cancelled";
    };
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? exact(number) : "";
    }
    if (value instanceof String text) {
      return FORMULA.matcher(text).replaceAll("$1'");
    }
    return value == null ? "" : value.toString();
  }

  /** Digits that read back as the same double. */
  private static String exact(double number) {
    BigDecimal decimal = BigDecimal.valueOf(number).stripTrailingZeros();
    return decimal.scale() < 0 && Math.abs(number) < 1e15
        ? decimal.toPlainString()
        : decimal.toString();
  }
}
