package org.mdp.dsl.ide.internal.server;

import java.util.ArrayList;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.mdp.dsl.ide.internal.commands.CommandKind;
import org.mdp.dsl.ide.internal.editing.QuickFixes;
import org.mdp.dsl.ide.internal.navigation.Colours;

/** Where this server's capabilities differ from those that Xtext announces. */
final class Capabilities {
  private Capabilities() {}

  static ServerCapabilities amend(ServerCapabilities all, ClientAbilities client) {
    // Whole texts, so that the server cannot fall out of step with one that is too long to keep.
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
}
