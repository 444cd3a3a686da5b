package org.mdp.dsl.ide.internal.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.mdp.dsl.ide.internal.documents.Finding;
import org.mdp.dsl.ide.internal.documents.Revision;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Span;

/** Offers the fixes that came with the diagnostics. */
public final class QuickFixes {
  private QuickFixes() {}

  public static List<Either<Command, CodeAction>> of(Revision revision, CodeActionParams params) {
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
    for (Finding finding : revision.findings()) {
      boolean touched =
          finding.span().offset() <= asked.end() && asked.offset() <= finding.span().end();
      if (touched || named.contains(finding.diagnostic().getRange())) {
        finding.fixes().forEach(fix -> actions.add(Either.forRight(action(source, finding, fix))));
      }
    }
    return actions;
  }

  private static CodeAction action(Source source, Finding finding, Fix fix) {
    TextEdit edit = new TextEdit(source.range(fix.span()), fix.replacement());
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(finding.diagnostic()));
    // A client may apply a preferred fix unseen, which a choice between readings must not be.
    action.setIsPreferred(finding.fixes().size() == 1);
    action.setEdit(new WorkspaceEdit(Map.of(source.uri(), List.of(edit))));
    return action;
  }
}
