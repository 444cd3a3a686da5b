package org.mdp.dsl.ide.internal.server;

import com.google.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ide.internal.completion.Completion;
import org.mdp.dsl.ide.internal.completion.Signatures;
import org.mdp.dsl.ide.internal.documents.OpenDocument;
import org.mdp.dsl.ide.internal.documents.Refusal;
import org.mdp.dsl.ide.internal.documents.Revision;
import org.mdp.dsl.ide.internal.editing.Formatting;
import org.mdp.dsl.ide.internal.editing.QuickFixes;
import org.mdp.dsl.ide.internal.editing.Rename;
import org.mdp.dsl.ide.internal.hover.Hovers;
import org.mdp.dsl.ide.internal.navigation.Colours;
import org.mdp.dsl.ide.internal.navigation.Folding;
import org.mdp.dsl.ide.internal.navigation.Occurrences;
import org.mdp.dsl.ide.internal.navigation.Outline;
import org.mdp.dsl.ide.internal.text.Source;

/**
 * Xtext's server, routing each request to the class that answers it.
 *
 * <p>Models share no names, so its workspace has no projects and there is no index to build. Each
 * document is checked by itself, and one that takes seconds to fit holds up no other.
 */
public final class MdpmLanguageServer extends LanguageServerImpl {
  private static final URI ANY_MODEL = URI.createURI("mdpm:/any.mdpm");

  private final OrderedRequests requests;
  private final Lifetime lifetime;
  private volatile @Nullable Session session;

  @Inject
  MdpmLanguageServer(OrderedRequests requests, Lifetime lifetime) {
    this.requests = requests;
    this.lifetime = lifetime;
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    if (session != null) {
      throw Refusal.invalid("The server is initialized already.");
    }
    Session started =
        new Session(params, getLanguageClient(), getResourceServiceProvider(ANY_MODEL));
    session = started;
    if (params.getProcessId() != null) {
      started.whenGone(params.getProcessId(), lifetime::exit);
    }
    return super.initialize(params)
        .thenApply(
            result -> new InitializeResult(result.getCapabilities(), new ServerInfo("mdpm")));
  }

  @Override
  protected ServerCapabilities createServerCapabilities(InitializeParams params) {
    return Capabilities.amend(super.createServerCapabilities(params), params);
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
          session().commands().stopAll();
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
    requests.run(() -> session().documents().open(params.getTextDocument()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    requests.run(() -> session().documents().change(params));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    requests.run(() -> session().documents().close(params.getTextDocument().getUri()));
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    requests.run(() -> session().followData());
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    return requests.start(() -> session().commands().start(params));
  }

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {
    requests.run(() -> session().commands().stop(params.getToken()));
  }

  @Override
  protected List<? extends CodeLens> codeLens(CodeLensParams params, CancelIndicator unused) {
    return document(params.getTextDocument()).map(session().commands()::lenses).orElse(List.of());
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return afterCheck(
        params.getTextDocument(),
        revision -> Hovers.at(revision, params.getPosition(), session().abilities().markdown()));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return afterCheck(params.getTextDocument(), revision -> QuickFixes.of(revision, params));
  }

  @Override
  protected Either<List<CompletionItem>, CompletionList> completion(
      CancelIndicator unused, CompletionParams params) {
    return Either.forRight(
        Completion.at(source(params), params.getPosition(), session().abilities().snippets()));
  }

  @Override
  protected @Nullable SignatureHelp signatureHelp(
      SignatureHelpParams params, CancelIndicator unused) {
    return Signatures.at(source(params), params.getPosition());
  }

  @Override
  protected List<? extends Location> definition(CancelIndicator unused, DefinitionParams params) {
    return Occurrences.definition(source(params), params.getPosition());
  }

  @Override
  protected List<? extends Location> references(ReferenceParams params, CancelIndicator unused) {
    return Occurrences.references(source(params), params);
  }

  @Override
  protected List<? extends DocumentHighlight> documentHighlight(
      DocumentHighlightParams params, CancelIndicator unused) {
    return Occurrences.highlights(source(params), params.getPosition());
  }

  @Override
  protected @Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>
      prepareRename(PrepareRenameParams params, CancelIndicator unused) {
    Range range = Rename.prepare(source(params), params.getPosition());
    return range == null ? null : Either3.forFirst(range);
  }

  @Override
  protected WorkspaceEdit rename(RenameParams params, CancelIndicator unused) {
    return Rename.of(source(params), params.getPosition(), params.getNewName());
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return requests.runRead(
        unused ->
            Outline.of(source(params.getTextDocument()), isHierarchicalDocumentSymbolSupport()));
  }

  @Override
  protected List<FoldingRange> foldingRange(
      FoldingRangeRequestParams params, CancelIndicator unused) {
    return Folding.of(source(params.getTextDocument()));
  }

  @Override
  protected SemanticTokens semanticTokensFull(SemanticTokensParams params, CancelIndicator unused) {
    return Colours.of(source(params.getTextDocument()));
  }

  @Override
  protected List<? extends TextEdit> formatting(
      DocumentFormattingParams params, CancelIndicator unused) {
    return Formatting.of(source(params.getTextDocument()));
  }

  @Override
  protected List<? extends TextEdit> rangeFormatting(
      DocumentRangeFormattingParams params, CancelIndicator unused) {
    return Formatting.of(source(params.getTextDocument()), params.getRange());
  }

  /** For an answer that needs the document's check, which other requests must not wait for. */
  private <V> CompletableFuture<V> afterCheck(
      TextDocumentIdentifier identifier, Function<Revision, @Nullable V> answer) {
    return requests.start(
        () -> {
          Optional<Revision> revision = document(identifier).map(OpenDocument::current);
          return CompletableFuture.supplyAsync(
              () -> revision.map(answer).orElse(null), session().workers());
        });
  }

  private Source source(TextDocumentPositionParams params) {
    return source(params.getTextDocument());
  }

  /** A request may cross the closing of its document, which is then as good as empty. */
  private Source source(TextDocumentIdentifier identifier) {
    return document(identifier)
        .map(document -> document.current().source())
        .orElseGet(() -> new Source(identifier.getUri(), null, 0, ""));
  }

  private Optional<OpenDocument> document(TextDocumentIdentifier identifier) {
    return session().documents().find(identifier.getUri());
  }

  private Session session() {
    Session started = session;
    if (started == null) {
      throw new ResponseErrorException(
          new ResponseError(
              ResponseErrorCode.ServerNotInitialized, "Send 'initialize' first.", null));
    }
    return started;
  }
}
