package org.mdp.dsl.ide.internal.documents;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.mdp.dsl.ide.internal.text.Source;
import org.mdp.dsl.internal.problems.Code;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Span;

/** Runs the language's validator on a text. Each text is a resource alone, so none sees another. */
public final class Validator {
  private static final Set<String> UNUSED =
      Set.of(Code.UNUSED_PARAM.id(), Code.UNUSED_OBSERVATION.id(), Code.UNUSED_POLICY.id());

  private final IResourceServiceProvider language;

  public Validator(IResourceServiceProvider language) {
    this.language = language;
  }

  /** In the order of the text. */
  List<Finding> check(Source source) {
    Path file = source.file();
    XtextResource resource = language.get(XtextResource.class);
    resource.setURI(URI.createURI(file == null ? "untitled:/new.mdpm" : file.toUri().toString()));
    language.get(XtextResourceSet.class).getResources().add(resource);
    try {
      resource.load(new LazyStringInputStream(source.text(), "UTF-8"), Map.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return language
        .getResourceValidator()
        .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)
        .stream()
        .map(issue -> finding(source, issue))
        .toList();
  }

  private static Finding finding(Source source, Issue issue) {
    Span span = new Span(issue.getOffset(), issue.getLength());
    Diagnostic diagnostic =
        new Diagnostic(
            source.range(span),
            issue.getMessage(),
            issue.getSeverity() == Severity.ERROR
                ? DiagnosticSeverity.Error
                : DiagnosticSeverity.Warning,
            "mdpm",
            issue.getCode());
    if (UNUSED.contains(issue.getCode())) {
      diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    String[] fixes = issue.getData();
    return new Finding(span, diagnostic, fixes == null ? List.of() : Fix.fromIssueData(fixes));
  }

  /** In place of the findings of a check that failed, so that the text does not look sound. */
  static Finding failure(Source source, Throwable fault) {
    Span start = new Span(0, 0);
    String message = "This model could not be checked. " + Refusal.of(fault).getMessage();
    return new Finding(
        start,
        new Diagnostic(source.range(start), message, DiagnosticSeverity.Error, "mdpm"),
        List.of());
  }
}
