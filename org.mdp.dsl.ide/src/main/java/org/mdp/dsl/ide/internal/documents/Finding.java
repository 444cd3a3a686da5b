package org.mdp.dsl.ide.internal.documents;

import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.mdp.dsl.internal.problems.Fix;
import org.mdp.dsl.internal.problems.Span;

/** A diagnostic with the quick fixes for it. */
public record Finding(Span span, Diagnostic diagnostic, List<Fix> fixes) {}
