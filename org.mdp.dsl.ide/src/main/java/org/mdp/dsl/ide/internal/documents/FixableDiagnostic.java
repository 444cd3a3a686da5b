package org.mdp.dsl.ide.internal.documents;

import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Span;

/** A diagnostic with the quick fixes for it. */
public record FixableDiagnostic(Span span, Diagnostic diagnostic, List<Fix> fixes) {
  private static final Set<Code> UNUSED =
      Set.of(Code.UNUSED_PARAM, Code.UNUSED_OBSERVATION, Code.UNUSED_POLICY);

  static FixableDiagnostic of(Problem problem, Source source) {
    Diagnostic diagnostic =
        new Diagnostic(
            source.range(problem.span()),
            problem.message(),
            problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            "mdpm",
            problem.code().id());
    if (UNUSED.contains(problem.code())) {
      diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    return new FixableDiagnostic(problem.span(), diagnostic, problem.fixes());
  }

  /** Stands for the diagnostics of a check that failed, so that the text does not look correct. */
  static FixableDiagnostic ofFault(Throwable fault, Source source) {
    Span start = new Span(0, 0);
    String message = "This model could not be checked. " + Refusal.of(fault).getMessage();
    return new FixableDiagnostic(
        start,
        new Diagnostic(source.range(start), message, DiagnosticSeverity.Error, "mdpm"),
        List.of());
  }
}
