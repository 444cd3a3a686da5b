package org.mdp.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.Refusal;
import org.mdp.dsl.Compilation;
import org.mdp.solver.input.Study;
import org.mdp.solver.input.Task;
import org.mdp.solver.result.ModelResult;
import picocli.CommandLine.Option;

/** The options that say what is asked of a model, and the reading of a file under them. */
final class ModelFlags {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Give a param this value, in place of the model's or of its sweep.")
  List<String> assignments = new ArrayList<>();

  @Option(names = "--task", paramLabel = "NAME", description = "Only this task. May be repeated.")
  List<String> tasks = new ArrayList<>();

  private final List<Path> dataFiles = new ArrayList<>();
  private final Map<Path, UnaryOperator<ModelResult>> warned = new HashMap<>();

  /** Returns these files and the logs that the models read so far name. None may be overwritten. */
  List<Path> inputsWith(List<Path> files) {
    return Stream.concat(files.stream(), dataFiles.stream()).toList();
  }

  /** Reads a model or a solver input. Empty if it has errors, which are then printed. */
  Optional<Study> read(Path file, Console console) {
    Optional<Study> study;
    if (FileKind.of(file) == FileKind.JSON) {
      refuseOverrides(file);
      study = JsonFiles.readInput(file, console);
    } else {
      FileKind.MODEL.expect(file, "a model");
      Compilation compilation = ModelFiles.read(file, overrides(), console);
      // Even a model with errors names its data files, which must be kept safe.
      dataFiles.addAll(compilation.dataFiles());
      if (!compilation.diagnostics().isEmpty()) {
        warned.put(file, compilation::withWarnings);
      }
      study = compilation.study();
    }
    return study.map(whole -> withChosenTasks(file, whole));
  }

  /** Returns a file's result, with the warnings that were printed when it was read. */
  ModelResult withWarnings(Path file, ModelResult result) {
    return warned.getOrDefault(file, UnaryOperator.identity()).apply(result);
  }

  /** Refuses --set and other tasks for a file that has no params and only one task. */
  void refuseChoices(Path file, String onlyTask) {
    refuseOverrides(file);
    checkTasks(file, List.of(onlyTask));
  }

  private void refuseOverrides(Path file) {
    if (!assignments.isEmpty()) {
      throw Refusal.usage(file, "--set needs a model: the numbers in this file are final");
    }
  }

  private Map<String, String> overrides() {
    Map<String, String> overrides = new LinkedHashMap<>();
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals < 1) {
        throw Refusal.usage(
            "--set takes NAME=VALUE, such as spareCount=2, not '" + assignment + "'");
      }
      String name = assignment.substring(0, equals).strip();
      if (overrides.put(name, assignment.substring(equals + 1)) != null) {
        throw Refusal.usage("--set gives '" + name + "' twice; to try several values, use a sweep");
      }
    }
    return overrides;
  }

  private Study withChosenTasks(Path file, Study study) {
    if (tasks.isEmpty()) {
      return study;
    }
    study
        .inputs()
        .findFirst()
        .ifPresent(input -> checkTasks(file, input.tasks().stream().map(Task::name).toList()));
    return study.withInputs(
        input ->
            input.withTasks(
                input.tasks().stream().filter(task -> tasks.contains(task.name())).toList()));
  }

  private void checkTasks(Path file, List<String> known) {
    for (String task : tasks) {
      if (!known.contains(task)) {
        throw Refusal.usage(
            file, "--task: there is no task '" + task + "', only " + String.join(", ", known));
      }
    }
  }
}
