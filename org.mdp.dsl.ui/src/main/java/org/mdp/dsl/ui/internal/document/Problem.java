package org.mdp.dsl.ui.internal.document;

import java.util.List;
import java.util.Objects;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** A diagnostic and its fixes. Eclipse wants fixes on the UI thread, so they are fetched ahead. */
public final class Problem {
  private static final int MOST_WITH_FIXES = 50;

  private final OpenModel model;
  private final Diagnostic diagnostic;
  private final int version;
  private final IRegion region;
  private List<CodeAction> actions = List.of();

  private Problem(OpenModel model, Diagnostic diagnostic) {
    this.model = model;
    this.diagnostic = diagnostic;
    version = model.version();
    region = visible(model.document(), Places.region(model.document(), diagnostic.getRange()));
  }

  static List<Problem> listed(OpenModel model, List<Diagnostic> diagnostics) {
    List<Problem> problems = diagnostics.stream().map(each -> new Problem(model, each)).toList();
    problems.stream().limit(MOST_WITH_FIXES).forEach(Problem::fetchFixes);
    return problems;
  }

  public IRegion region() {
    return region;
  }

  /** Returns the line, counted from 0. */
  public int line() {
    return diagnostic.getRange().getStart().getLine();
  }

  /** Returns no fixes once the text has changed, since their places would be wrong. */
  public List<Fix> fixes() {
    return model.isAt(version)
        ? actions.stream().map(action -> new Fix(action.getTitle(), () -> apply(action))).toList()
        : List.of();
  }

  String message() {
    return diagnostic.getMessage().map(text -> text, MarkupContent::getValue);
  }

  DiagnosticSeverity severity() {
    return Objects.requireNonNullElse(diagnostic.getSeverity(), DiagnosticSeverity.Error);
  }

  private void apply(CodeAction action) {
    if (model.isAt(version)) {
      model.apply(action.getEdit());
    }
  }

  private void fetchFixes() {
    CodeActionParams params =
        new CodeActionParams(
            model.id(), diagnostic.getRange(), new CodeActionContext(List.of(diagnostic)));
    model.ask(
        service -> service.codeAction(params),
        offers ->
            actions =
                offers.stream()
                    .filter(offer -> offer.isRight() && offer.getRight().getEdit() != null)
                    .map(Either::getRight)
                    .toList());
  }

  /** An empty range would have no squiggle. */
  private static IRegion visible(IDocument document, IRegion region) {
    if (region.getLength() > 0 || document.getLength() == 0) {
      return region;
    }
    return new Region(Math.max(0, region.getOffset() - 1), 1);
  }

  public record Fix(String title, Runnable action) {}
}
