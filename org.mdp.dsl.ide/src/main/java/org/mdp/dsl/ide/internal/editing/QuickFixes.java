package org.mdp.dsl.ide.internal.editing;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.mdp.dsl.ide.internal.documents.Documents;
import org.mdp.dsl.ide.internal.documents.FixableDiagnostic;
import org.mdp.dsl.ide.internal.documents.Refusal;
import org.mdp.dsl.ide.internal.documents.Revision;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Span;

/** Offers the fixes that came with the diagnostics. */
public final class QuickFixes {
  /** Applies a fix for a client that takes no code-action literals. */
  public static final String COMMAND = "mdpm.applyFix";

  /** The argument of {@link #COMMAND}: an edit of one version of a document. */
  private record FixArgument(String uri, int version, TextEdit edit) {}

  private QuickFixes() {}

  /** Returns the fixes as code-action literals, or else as commands. */
  public static List<Either<Command, CodeAction>> of(
      Revision revision, CodeActionParams params, boolean literals) {
    List<String> only = params.getContext().getOnly();
    if (only != null && !only.contains(CodeActionKind.QuickFix) && !only.contains("")) {
      return List.of();
    }
    Source source = revision.source();
    Span asked = source.lines().span(params.getRange());
    // Some clients send the cursor as the range, with the diagnostics of its line.
    List<Range> named =
        params.getContext().getDiagnostics().stream().map(Diagnostic::getRange).toList();
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    for (FixableDiagnostic finding : revision.findings()) {
      boolean touched =
          finding.span().offset() <= asked.end() && asked.offset() <= finding.span().end();
      if (touched || named.contains(finding.diagnostic().getRange())) {
        for (Fix fix : finding.fixes()) {
          actions.add(
              literals
                  ? Either.forRight(action(source, finding, fix))
                  : Either.forLeft(command(source, fix)));
        }
      }
    }
    return actions;
  }

  /** Carries out {@link #COMMAND}, by asking the client to make the edit. */
  public static CompletableFuture<Object> apply(
      ExecuteCommandParams params, Documents documents, LanguageClient client) {
    FixArgument argument = argumentIn(params.getArguments());
    if (documents
        .find(argument.uri)
        .filter(open -> open.current().source().version() == argument.version)
        .isEmpty()) {
      throw Refusal.failed("The text has changed since this fix was offered.");
    }
    WorkspaceEdit edit = new WorkspaceEdit(Map.of(argument.uri, List.of(argument.edit)));
    return client.applyEdit(new ApplyWorkspaceEditParams(edit)).thenApply(outcome -> outcome);
  }

  private static FixArgument argumentIn(List<Object> arguments) {
    try {
      FixArgument argument = new Gson().fromJson((JsonElement) arguments.get(0), FixArgument.class);
      return new FixArgument(
          Objects.requireNonNull(argument.uri),
          argument.version,
          Objects.requireNonNull(argument.edit));
    } catch (RuntimeException e) {
      throw Refusal.invalid(COMMAND + " takes the argument that came with a quick fix.");
    }
  }

  private static Command command(Source source, Fix fix) {
    return new Command(
        fix.title(),
        COMMAND,
        List.of(new FixArgument(source.uri(), source.version(), edit(source, fix))));
  }

  private static TextEdit edit(Source source, Fix fix) {
    return new TextEdit(source.range(fix.span()), fix.replacement());
  }

  private static CodeAction action(Source source, FixableDiagnostic finding, Fix fix) {
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(finding.diagnostic()));
    // A client may apply a preferred fix unseen, which a choice between readings must not be.
    action.setIsPreferred(finding.fixes().size() == 1);
    action.setEdit(new WorkspaceEdit(Map.of(source.uri(), List.of(edit(source, fix)))));
    return action;
  }
}
