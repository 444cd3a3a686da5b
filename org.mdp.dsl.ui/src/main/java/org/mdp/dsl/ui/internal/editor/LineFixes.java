package org.mdp.dsl.ui.internal.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.document.OpenModel;
import org.mdp.dsl.ui.internal.document.OpenModels;
import org.mdp.dsl.ui.internal.document.Places;
import org.mdp.dsl.ui.internal.document.Problem;

/** Ctrl+1 where no marker answers it: elsewhere on a problem's line, or outside the workspace. */
public final class LineFixes implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    OpenModel model = OpenModels.in(context.getSourceViewer()).orElse(null);
    if (model == null) {
      return new ICompletionProposal[0];
    }
    int line = model.position(context.getOffset()).getLine();
    boolean hasMarkers = model.origin().file() != null;
    return model.problems().current().stream()
        .filter(problem -> covers(problem, context) ? !hasMarkers : problem.line() == line)
        .flatMap(problem -> problem.fixes().stream())
        .map(Offer::new)
        .toArray(ICompletionProposal[]::new);
  }

  private static boolean covers(Problem problem, IQuickAssistInvocationContext context) {
    return problem.region().getOffset() <= context.getOffset()
        && context.getOffset() + Math.max(0, context.getLength()) <= Places.end(problem.region());
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  private record Offer(Problem.Fix fix) implements PlainProposal {
    @Override
    public void apply(IDocument document) {
      fix.action().run();
    }

    @Override
    public String getDisplayString() {
      return fix.title();
    }

    @Override
    public @Nullable Point getSelection(IDocument document) {
      return null;
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
      return null;
    }
  }
}
