package org.mdp.dsl.ide.internal.commands;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ide.internal.documents.Documents;
import org.mdp.dsl.ide.internal.documents.OpenDocument;
import org.mdp.dsl.ide.internal.documents.Refusal;
import org.mdp.dsl.ide.internal.documents.Revision;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.analysis.Analysis;
import org.mdp.dsl.internal.analysis.ModelWarnings;
import org.mdp.solver.Solver;
import org.mdp.solver.input.Study;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.ModelResult;

/** Carries out {@code workspace/executeCommand}. */
public final class Commands {
  private final Documents documents;
  private final Runs runs;
  private final Executor workers;
  private final Runnable refreshLenses;
  private final LensCosts costs = new LensCosts();
  private final Pictures pictures = new Pictures();
  private final PendingPages pages = new PendingPages();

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
    this.workers = workers;
    this.runs = new Runs(client, workers, createsTokens);
    this.refreshLenses = refreshLenses;
  }

  /** Takes the document as it is now, and returns at once. */
  public CompletableFuture<Object> start(ExecuteCommandParams params) {
    CommandKind kind = CommandKind.of(params.getCommand());
    Arguments arguments = new Arguments(params.getArguments());
    Either<String, Integer> token = params.getWorkDoneToken();
    return switch (kind) {
      case SOLVE, SIMULATE, WHAT_IF -> solve(kind, arguments, token);
      case GENERATE -> runs.start("Generating", token, generate(arguments));
      case TASKS -> answer("tasks", ListedTask.runBy(source(arguments)));
      case NEW -> answer("text", Starter.named(arguments.text("name").orElse("")));
      case PICTURE -> picture(document(arguments));
      case WRITE_VALUES -> answer(ModelEdit.writingValues(source(arguments), arguments.values()));
      case INSERT_POLICY ->
          answer(ModelEdit.insertingPolicy(source(arguments), arguments.required("policy")));
      case LOCATE ->
          answer(ModelEdit.locating(source(arguments), arguments.required("declaration")));
    };
  }

  /** Stops a run, which then answers with what it has. */
  public void stop(Either<String, Integer> token) {
    runs.stop(token);
  }

  public void stopAll() {
    runs.stopAll();
  }

  public List<CodeLens> lenses(OpenDocument document) {
    return Lenses.of(document, costs);
  }

  private CompletableFuture<Object> solve(
      CommandKind kind, Arguments arguments, @Nullable Either<String, Integer> token) {
    boolean simulates = kind == CommandKind.SIMULATE;
    long seed = simulates ? arguments.seed() : 0;
    OpenDocument document = document(arguments);
    Revision revision = document.current();
    SolveRequest request =
        kind == CommandKind.WHAT_IF
            ? SolveRequest.ofFields(arguments)
            : SolveRequest.ofModel(arguments);
    Optional<Duration> timeLimit = arguments.timeLimit();
    Function<Run, Object> work =
        run -> {
          Analysis analysis = Studies.analysis(revision, request.values());
          Study study = Studies.of(revision, analysis, request.task());
          run.expect(study.points().size());
          SolveOptions options = run.options(timeLimit);
          ModelResult solved =
              Solver.solve(
                  study,
                  simulates ? options.withSimulation(seed) : options,
                  point -> run.pointFinished());
          ModelResult result = ModelWarnings.attach(analysis, solved);
          if (request.values().isEmpty()) {
            costs.remember(document, revision, result);
            refreshLenses.run();
          }
          pictures.remember(document, revision, study, result);
          return Reports.of(result, revision.dataFiles(), request.page(revision.source(), result));
        };
    CompletableFuture<Object> answer =
        runs.start(simulates ? "Simulating" : "Solving", token, work);
    if (request.wantsPage()) {
      pages.add(document, request, answer);
    }
    return answer;
  }

  /**
   * Draws without waiting for other runs, so that the picture follows edits during a long solve.
   */
  private CompletableFuture<Object> picture(OpenDocument document) {
    Revision revision = document.current();
    return CompletableFuture.supplyAsync(
        () -> Map.of("page", pictures.page(document, revision)), workers);
  }

  private Function<Run, Object> generate(Arguments arguments) {
    Revision revision = document(arguments).current();
    Optional<String> task = arguments.task();
    Optional<Duration> timeLimit = arguments.timeLimit();
    Export export = new Export(arguments);
    return run -> {
      Study study = Studies.of(revision, revision.analysis(), task);
      run.expect(study.points().size());
      return Map.of(
          "files",
          export.files(revision.source(), study, run.options(timeLimit), run),
          "dataFiles",
          revision.dataFiles());
    };
  }

  private Source source(Arguments arguments) {
    return document(arguments).current().source();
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
    return answer(Map.of(field, value));
  }

  private static CompletableFuture<Object> answer(Object value) {
    return CompletableFuture.completedFuture(value);
  }
}
