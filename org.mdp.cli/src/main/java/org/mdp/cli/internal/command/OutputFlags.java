package org.mdp.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.Content;
import org.mdp.cli.internal.io.OutputFile;
import org.mdp.cli.internal.io.Refusal;
import org.mdp.report.CsvReport;
import org.mdp.report.HtmlReport;
import org.mdp.report.TextReport;
import org.mdp.solver.json.ResultJson;
import org.mdp.solver.result.ModelResult;
import picocli.CommandLine.Option;

/** The options that say where results go, and in what form. */
final class OutputFlags {
  private record Planned(OutputFile file, Function<ModelResult, Content> render) {}

  private final List<Planned> planned = new ArrayList<>();

  @Option(names = "--json", description = "Print the results as JSON, on one line.")
  boolean json;

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "Also write a table, with a row for each task and sweep point.")
  @Nullable Path csv;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also write the report, as one page that works offline.")
  @Nullable Path html;

  boolean hasFiles() {
    return csv != null || html != null;
  }

  /** Comes before the work, so that a long solve does not end in a file that cannot be written. */
  void prepare(List<Path> inputs) {
    if (csv != null) {
      plan("--csv", csv, inputs, result -> writer -> CsvReport.write(result, writer));
    }
    if (html != null) {
      plan("--html", html, inputs, result -> writer -> writer.write(HtmlReport.render(result)));
    }
  }

  private void plan(
      String option, Path path, List<Path> inputs, Function<ModelResult, Content> render) {
    OutputFile file = OutputFile.at(path, inputs);
    // In "--html *.json", the shell makes the first input look like the output.
    boolean namedLikeAnInput =
        Set.of(FileKind.MODEL, FileKind.JSON, FileKind.DRN).contains(FileKind.of(path));
    if (namedLikeAnInput && file.exists()) {
      throw Refusal.usage(
          path,
          "this looks like an input, so it is not overwritten: put a new name after " + option);
    }
    if (planned.stream().anyMatch(other -> other.file().isSameAs(file))) {
      throw Refusal.usage(path, "--csv and --html need a file each");
    }
    planned.add(new Planned(file, render));
  }

  void print(ModelResult result, Console console) {
    if (json) {
      console.print(writer -> ResultJson.write(result, writer));
    } else {
      console.print(writer -> TextReport.write(result, writer));
    }
  }

  /** Writes the files. One that fails does not keep the other from being written. */
  void writeFiles(ModelResult result, Console console) {
    for (Planned each : planned) {
      console.attempt(() -> each.file().write(each.render().apply(result)));
    }
  }
}
