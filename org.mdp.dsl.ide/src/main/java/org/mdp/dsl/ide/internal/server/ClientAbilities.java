package org.mdp.dsl.ide.internal.server;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeLensWorkspaceCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemKindCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;

/** What the client has said that it can do. */
final class ClientAbilities {
  /**
   * Every client knows the protocol's first kinds of symbol and of completion item, up to this
   * number.
   */
  private static final int FIRST_KINDS = 18;

  private final ClientCapabilities all;

  ClientAbilities(InitializeParams params) {
    all = Objects.requireNonNullElseGet(params.getCapabilities(), ClientCapabilities::new);
  }

  boolean snippets() {
    return text(TextDocumentClientCapabilities::getCompletion)
        .map(CompletionCapabilities::getCompletionItem)
        .map(CompletionItemCapabilities::getSnippetSupport)
        .orElse(false);
  }

  boolean markdown() {
    return text(TextDocumentClientCapabilities::getHover)
        .map(HoverCapabilities::getContentFormat)
        .map(formats -> formats.contains(MarkupKind.MARKDOWN))
        .orElse(false);
  }

  boolean preparesRename() {
    return text(TextDocumentClientCapabilities::getRename)
        .map(RenameCapabilities::getPrepareSupport)
        .orElse(false);
  }

  boolean actionLiterals() {
    return text(TextDocumentClientCapabilities::getCodeAction)
        .map(CodeActionCapabilities::getCodeActionLiteralSupport)
        .isPresent();
  }

  /** Tells whether quick fixes must go as commands, whose edits the server then sends back. */
  boolean needsFixCommand() {
    return !actionLiterals() && workspace(WorkspaceClientCapabilities::getApplyEdit).orElse(false);
  }

  boolean progress() {
    return Optional.ofNullable(all.getWindow())
        .map(WindowClientCapabilities::getWorkDoneProgress)
        .orElse(false);
  }

  boolean lensRefresh() {
    return workspace(WorkspaceClientCapabilities::getCodeLens)
        .map(CodeLensWorkspaceCapabilities::getRefreshSupport)
        .orElse(false);
  }

  /** Returns the kind itself, or a plain one where the client does not know it. */
  SymbolKind shown(SymbolKind kind) {
    boolean announced =
        text(TextDocumentClientCapabilities::getDocumentSymbol)
            .map(DocumentSymbolCapabilities::getSymbolKind)
            .map(SymbolKindCapabilities::getValueSet)
            .filter(kinds -> kinds.contains(kind))
            .isPresent();
    return announced || kind.getValue() <= FIRST_KINDS ? kind : SymbolKind.Module;
  }

  /** Returns the kind itself, or a plain one where the client does not know it. */
  CompletionItemKind shown(CompletionItemKind kind) {
    boolean announced =
        text(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItemKind)
            .map(CompletionItemKindCapabilities::getValueSet)
            .filter(kinds -> kinds.contains(kind))
            .isPresent();
    return announced || kind.getValue() <= FIRST_KINDS ? kind : CompletionItemKind.Value;
  }

  private <T> Optional<T> text(Function<TextDocumentClientCapabilities, T> part) {
    return Optional.ofNullable(all.getTextDocument()).map(part);
  }

  private <T> Optional<T> workspace(Function<WorkspaceClientCapabilities, T> part) {
    return Optional.ofNullable(all.getWorkspace()).map(part);
  }
}
