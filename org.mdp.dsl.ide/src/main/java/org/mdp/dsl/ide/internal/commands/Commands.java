package org.mdp.dsl.ide.internal.commands;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.mdp.dsl.ide.internal.documents.Documents;
import org.mdp.dsl.ide.internal.documents.OpenDocument;
import org.mdp.dsl.ide.internal.documents.Refusal;
import org.mdp.dsl.ide.internal.documents.Revision;
import org.mdp.solver.Solver;
import org.mdp.solver.input.Study;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.ModelResult;

/** Carries out {@code workspace/executeCommand}. */
public final class Commands {
  private final Documents documents;
  private final Runs runs;
  private final Runnable refreshLenses;
  private final Costs costs = new Costs();

  /**
   * Starts with no costs.
   *
   * @param createsTokens whether the client lets the server start progress of its own
   */
  public Commands(
      Documents documents,
      LanguageClient client,
      Executor workers,
      boolean createsTokens,
      Runnable refreshLenses) {
    this.documents = documents;
    this.runs = new Runs(client, workers, createsTokens);
    this.refreshLenses = refreshLenses;
  }

  /** Takes the document as it is now, and returns at once. */
  public CompletableFuture<Object> start(ExecuteCommandParams params) {
    CommandKind kind = CommandKind.of(params.getCommand());
    Arguments arguments = new Arguments(params.getArguments());
    Either<String, Integer> token = params.getWorkDoneToken();
    return switch (kind) {
      case SOLVE -> runs.start("Solving", token, solve(arguments, options -> options));
      case SIMULATE -> {
        long seed = arguments.seed();
        yield runs.start(
            "Simulating", token, solve(arguments, options -> options.withSimulation(seed)));
      }
      case GENERATE -> runs.start("Generating", token, generate(arguments));
      case TASKS -> answer("tasks", ListedTask.runBy(document(arguments).current().source()));
      case NEW -> answer("text", Starter.named(arguments.text("name").orElse("")));
    };
  }

  /** The run ends with what it has. */
  public void stop(Either<String, Integer> token) {
    runs.stop(token);
  }

  public void stopAll() {
    runs.stopAll();
  }

  public List<CodeLens> lenses(OpenDocument document) {
    return Lenses.of(document, costs);
  }

  private Function<Run, Object> solve(Arguments arguments, UnaryOperator<SolveOptions> extras) {
    OpenDocument document = document(arguments);
    Revision revision = document.current();
    Optional<String> task = arguments.task();
    Optional<Duration> timeLimit = arguments.timeLimit();
    return run -> {
      Study study = Studies.of(revision, task);
      run.expect(study.points().size());
      ModelResult result =
          Solver.solve(study, extras.apply(run.options(timeLimit)), point -> run.pointFinished());
      costs.remember(document, revision, result);
      refreshLenses.run();
      return Reports.of(result, revision.dataFiles());
    };
  }

  private Function<Run, Object> generate(Arguments arguments) {
    Revision revision = document(arguments).current();
    Optional<String> task = arguments.task();
    Optional<Duration> timeLimit = arguments.timeLimit();
    Export export = new Export(arguments);
    return run -> {
      Study study = Studies.of(revision, task);
      run.expect(study.points().size());
      return Map.of(
          "files",
          export.files(revision.source(), study, run.options(timeLimit), run),
          "dataFiles",
          revision.dataFiles());
    };
  }

  private OpenDocument document(Arguments arguments) {
    String uri = arguments.uri();
    OpenDocument document =
        documents
            .find(uri)
            .orElseThrow(() -> Refusal.invalid("The document " + uri + " is not open."));
    // A log that was saved a moment ago counts, though polling has not seen it yet.
    document.followData();
    return document;
  }

  private static CompletableFuture<Object> answer(String field, Object value) {
    return CompletableFuture.completedFuture(Map.of(field, value));
  }
}
