package org.mdp.dsl.ui.internal.editor;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.document.OpenModel;
import org.mdp.dsl.ui.internal.document.OpenModels;

/** Proposals as a word is typed, and on Ctrl+Space. The Generic Editor asks on its own thread. */
public final class Completions implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    OpenModel model = OpenModels.in(viewer).orElse(null);
    if (model == null) {
      return new ICompletionProposal[0];
    }
    CompletionParams params = new CompletionParams(model.id(), model.position(offset));
    List<CompletionItem> items =
        OpenModel.await(model.request(service -> service.completion(params)))
            .map(answer -> answer.map(list -> list, CompletionList::getItems))
            .orElse(List.of());
    Set<String> words = items.stream().map(CompletionItem::getLabel).collect(Collectors.toSet());
    return items.stream()
        .map(item -> new Proposal(model.document(), item, words, offset))
        .filter(proposal -> proposal.validate(model.document(), offset, null))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[] {'.'};
  }

  @Override
  public IContextInformation @Nullable [] computeContextInformation(
      ITextViewer viewer, int offset) {
    return null;
  }

  @Override
  public char @Nullable [] getContextInformationAutoActivationCharacters() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }
}
