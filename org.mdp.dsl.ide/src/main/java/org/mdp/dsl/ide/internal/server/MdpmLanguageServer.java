package org.mdp.dsl.ide.internal.server;

import com.google.common.base.Suppliers;
import com.google.inject.Inject;
import com.google.inject.Provider;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ide.internal.completion.Completion;
import org.mdp.dsl.ide.internal.completion.Signatures;
import org.mdp.dsl.ide.internal.editing.Formatting;
import org.mdp.dsl.ide.internal.editing.QuickFixes;
import org.mdp.dsl.ide.internal.editing.Rename;
import org.mdp.dsl.ide.internal.hover.Hovers;
import org.mdp.dsl.ide.internal.navigation.Colours;
import org.mdp.dsl.ide.internal.navigation.Folding;
import org.mdp.dsl.ide.internal.navigation.Occurrences;
import org.mdp.dsl.ide.internal.navigation.Outline;

/** Routes each request about a document to the class that answers it. */
final class MdpmLanguageServer extends DocumentServer {
  private final Supplier<Completion> completion;

  @Inject
  MdpmLanguageServer(OrderedRequests requests, Lifetime lifetime, Provider<Completion> completion) {
    super(requests, lifetime);
    // The content-assist parser is large, so the first diagnostics do not wait for it to load.
    this.completion = Suppliers.memoize(completion::get);
  }

  @Override
  protected List<? extends CodeLens> codeLens(CodeLensParams params, CancelIndicator unused) {
    return document(params.getTextDocument()).map(session().commands::lenses).orElse(List.of());
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return onWorker(
        params.getTextDocument(),
        revision -> Hovers.at(revision, params.getPosition(), session().abilities.markdown()));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    ClientAbilities client = session().abilities;
    return client.actionLiterals() || client.needsFixCommand()
        ? onWorker(
            params.getTextDocument(),
            revision -> QuickFixes.of(revision, params, client.actionLiterals()))
        : CompletableFuture.completedFuture(List.of());
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    ClientAbilities client = session().abilities;
    return onWorker(
        params.getTextDocument(),
        revision -> {
          CompletionList list =
              completion.get().at(revision.source(), params.getPosition(), client.snippets());
          list.getItems().forEach(item -> item.setKind(client.shown(item.getKind())));
          return Either.forRight(list);
        });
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
    return getRequestManager()
        .runRead(
            unused ->
                Outline.of(
                    source(params.getTextDocument()),
                    isHierarchicalDocumentSymbolSupport(),
                    session().abilities::shown));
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
}
