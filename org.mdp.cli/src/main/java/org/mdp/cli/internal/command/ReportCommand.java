package org.mdp.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mdp.cli.internal.io.Console;
import org.mdp.cli.internal.io.Refusal;
import org.mdp.cli.internal.merge.ResultFile;
import org.mdp.cli.internal.merge.ResultMerger;
import org.mdp.solver.result.ModelResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Show stored results, merging several files into one study.",
    abbreviateSynopsis = true,
    sortOptions = false)
final class ReportCommand implements Runnable {
  private final Console console;

  @Parameters(
      arity = "1..*",
      paramLabel = "RESULT",
      description = "What 'mdpm solve --json' or 'mdpm simulate --json' printed.")
  List<Path> files = new ArrayList<>();

  @Mixin OutputFlags outputFlags = new OutputFlags();

  ReportCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    outputFlags.prepare(files);
    List<ResultFile> stored = new ArrayList<>();
    for (Path file : files) {
      console.attempt(() -> read(file).forEach(result -> stored.add(new ResultFile(file, result))));
    }
    if (!stored.isEmpty()) {
      ModelResult merged =
          ResultMerger.merge(stored, warning -> console.warn(Console.PROGRAM, warning));
      outputFlags.writeFiles(merged, console);
      outputFlags.print(merged, console);
    }
  }

  private List<ModelResult> read(Path file) {
    if (FileKind.of(file) == FileKind.MODEL) {
      throw Refusal.usage(file, "this is a model, not a result: 'mdpm solve' takes --html too");
    }
    FileKind.JSON.expect(file, "results in JSON");
    return JsonFiles.readResults(file, console);
  }
}
