package org.mdp.dsl.ide.internal.server;

import java.util.ArrayList;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ide.internal.commands.CommandKind;
import org.mdp.dsl.ide.internal.documents.OpenDocument;
import org.mdp.dsl.ide.internal.documents.Refusal;
import org.mdp.dsl.ide.internal.documents.Revision;
import org.mdp.dsl.ide.internal.editing.QuickFixes;
import org.mdp.dsl.ide.internal.navigation.Colours;
import org.mdp.dsl.ide.internal.text.Source;

/**
 * Xtext's server with our life cycle, documents and commands.
 *
 * <p>Models share no names, so its workspace has no projects and there is no index to build. Each
 * document is checked by itself, and one that takes seconds to fit holds up no other.
 */
abstract class DocumentServer extends LanguageServerImpl {
  private static final URI ANY_MODEL = URI.createURI("mdpm:/any.mdpm");

  private final OrderedRequests requests;
  private final Lifetime lifetime;
  private volatile @Nullable Session session;

  DocumentServer(OrderedRequests requests, Lifetime lifetime) {
    this.requests = requests;
    this.lifetime = lifetime;
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    if (session != null) {
      throw Refusal.invalid("The server is initialized already.");
    }
    Session started = new Session(params, getLanguageClient());
    session = started;
    if (params.getProcessId() != null) {
      lifetime.endWith(params.getProcessId());
    }
    return super.initialize(params)
        .thenApply(
            result -> new InitializeResult(result.getCapabilities(), new ServerInfo("mdpm")));
  }

  @Override
  protected ServerCapabilities createServerCapabilities(InitializeParams params) {
    ServerCapabilities all = super.createServerCapabilities(params);
    ClientAbilities client = session().abilities;
    // Clients send whole texts, so that the server stays in step with one too long to keep.
    all.setTextDocumentSync(TextDocumentSyncKind.Full);
    all.setWorkspace(null);
    all.setWorkspaceSymbolProvider(false);
    all.setCodeActionProvider(true);
    all.setCodeLensProvider(new CodeLensOptions(false));
    all.setFoldingRangeProvider(true);
    all.getSemanticTokensProvider().setLegend(Colours.legend());
    all.setRenameProvider(
        client.preparesRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
    ExecuteCommandOptions commands = new ExecuteCommandOptions(new ArrayList<>(CommandKind.ids()));
    if (client.needsFixCommand()) {
      commands.getCommands().add(QuickFixes.COMMAND);
    }
    commands.setWorkDoneProgress(true);
    all.setExecuteCommandProvider(commands);
    return all;
  }

  @Override
  @SuppressWarnings("deprecation") // Xtext still calls it, and fails where there is no root.
  protected URI getBaseDir(InitializeParams params) {
    return ANY_MODEL;
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    lifetime.shutdown();
    return requests.runRead(
        indicator -> {
          session().commands.stopAll();
          return null;
        });
  }

  void close() {
    requests.shutdown();
    Optional.ofNullable(session).ifPresent(Session::close);
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    requests.run(() -> session().documents.open(params.getTextDocument()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    requests.run(() -> session().documents.change(params));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    requests.run(() -> session().documents.close(params.getTextDocument().getUri()));
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    requests.run(() -> session().followData());
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    if (params.getCommand().equals(QuickFixes.COMMAND)) {
      return requests.start(
          () -> QuickFixes.apply(params, session().documents, getLanguageClient()));
    }
    return requests.start(() -> session().commands.start(params));
  }

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {
    requests.run(() -> session().commands.stop(params.getToken()));
  }

  /** Answers on a worker thread, so that other requests need not wait for an analysis or a log. */
  <V> CompletableFuture<V> onWorker(
      TextDocumentIdentifier identifier, Function<Revision, @Nullable V> answer) {
    return requests.start(
        () -> {
          Optional<Revision> revision = document(identifier).map(OpenDocument::current);
          return CompletableFuture.supplyAsync(
              () -> revision.map(answer).orElse(null), session().workers);
        });
  }

  Source source(TextDocumentPositionParams params) {
    return source(params.getTextDocument());
  }

  /** A request may cross the closing of its document, which is then as good as empty. */
  Source source(TextDocumentIdentifier identifier) {
    return document(identifier)
        .map(document -> document.current().source())
        .orElseGet(() -> new Source(identifier.getUri(), null, 0, ""));
  }

  Optional<OpenDocument> document(TextDocumentIdentifier identifier) {
    return session().documents.find(identifier.getUri());
  }

  Session session() {
    return Objects.requireNonNull(session, "Connection lets nothing through before 'initialize'.");
  }

  boolean isInitialized() {
    return session != null;
  }
}
