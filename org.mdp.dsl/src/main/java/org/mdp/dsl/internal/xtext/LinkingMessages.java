package org.mdp.dsl.internal.xtext;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.internal.checks.UnknownNames;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.ModelLimits;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.problems.Span;
import org.mdp.dsl.internal.syntax.Names;
import org.mdp.dsl.internal.syntax.ParsedModel;
import org.mdp.dsl.internal.syntax.References.Reference;
import org.mdp.dsl.internal.syntax.Spans;

/** Reports a name that the linker cannot find in the compiler's words, with its quick fixes. */
public final class LinkingMessages extends LinkingDiagnosticMessageProvider {
  @Override
  public @Nullable DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
    EObject owner = context.getContext();
    XtextResource resource = (XtextResource) owner.eResource();
    if (resource.getErrors().size() >= ModelLimits.DIAGNOSTICS) {
      return null;
    }
    ParsedModel parsed = (ParsedModel) resource.getParseResult();
    Span span = Spans.of(owner, context.getReference());
    Reference reference =
        new Reference(owner, context.getReference(), span, Names.canonical(span.in(parsed.text())));
    Problem problem = new UnknownNames(parsed.model()).explain(reference);
    return parsed.explains(problem)
        ? null
        : new DiagnosticMessage(
            problem.message(),
            Severity.ERROR,
            problem.code().id(),
            Fix.toIssueData(problem.fixes()));
  }
}
