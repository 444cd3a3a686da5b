package org.mdp.dsl.ui.internal.server;

import java.util.List;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.ClientInfo;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionKindCapabilities;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.CodeLensCapabilities;
import org.eclipse.lsp4j.CodeLensWorkspaceCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.SemanticTokensCapabilities;
import org.eclipse.lsp4j.SemanticTokensClientCapabilitiesRequests;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TokenFormat;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;

/** What this client tells the server about itself. */
final class Capabilities {
  private static final List<String> TOKEN_TYPES =
      List.of(
          "namespace",
          "type",
          "class",
          "enum",
          "interface",
          "struct",
          "parameter",
          "variable",
          "property",
          "enumMember",
          "event",
          "function",
          "method",
          "keyword",
          "comment",
          "string",
          "number",
          "operator");

  private Capabilities() {}

  static InitializeParams initializeParams() {
    WorkspaceClientCapabilities workspace = new WorkspaceClientCapabilities();
    workspace.setCodeLens(new CodeLensWorkspaceCapabilities(true));
    WindowClientCapabilities window = new WindowClientCapabilities();
    window.setWorkDoneProgress(true);
    InitializeParams params = new InitializeParams();
    params.setProcessId((int) ProcessHandle.current().pid());
    params.setClientInfo(new ClientInfo("Eclipse"));
    params.setCapabilities(new ClientCapabilities(workspace, textDocument(), window, null));
    return params;
  }

  private static TextDocumentClientCapabilities textDocument() {
    TextDocumentClientCapabilities text = new TextDocumentClientCapabilities();
    text.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
    text.setHover(new HoverCapabilities(List.of(MarkupKind.MARKDOWN), false));
    text.setRename(new RenameCapabilities(true, false));
    text.setCodeLens(new CodeLensCapabilities());
    text.setCodeAction(
        new CodeActionCapabilities(
            new CodeActionLiteralSupportCapabilities(
                new CodeActionKindCapabilities(List.of(CodeActionKind.QuickFix))),
            false));
    DocumentSymbolCapabilities symbols = new DocumentSymbolCapabilities();
    symbols.setHierarchicalDocumentSymbolSupport(true);
    symbols.setSymbolKind(new SymbolKindCapabilities(List.of(SymbolKind.values())));
    text.setDocumentSymbol(symbols);
    text.setSemanticTokens(
        new SemanticTokensCapabilities(
            new SemanticTokensClientCapabilitiesRequests(true),
            TOKEN_TYPES,
            List.of(),
            List.of(TokenFormat.Relative)));
    return text;
  }
}
