package org.mdp.dsl.ui.internal.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.source.ISourceViewerExtension4;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.jspecify.annotations.Nullable;

/**
 * Lets Enter start a new line while proposals are open that nobody asked for. It still takes one
 * that finishes a word, or that was chosen with the arrow keys.
 */
final class EnterKey implements ICompletionListener {
  private final ITextViewer viewer;
  private boolean open;
  private boolean asked;
  private @Nullable ICompletionProposal selected;

  private EnterKey(ITextViewer viewer) {
    this.viewer = viewer;
  }

  static void install(ITextViewer viewer) {
    StyledText widget = viewer.getTextWidget();
    if (widget != null
        && viewer instanceof ISourceViewerExtension4 source
        && source.getContentAssistantFacade() != null) {
      EnterKey key = new EnterKey(viewer);
      source.getContentAssistantFacade().addCompletionListener(key);
      // Only a filter hears of a key before the list of proposals does.
      Display display = widget.getDisplay();
      Listener filter = key::pressed;
      display.addFilter(SWT.KeyDown, filter);
      widget.addDisposeListener(event -> display.removeFilter(SWT.KeyDown, filter));
    }
  }

  @Override
  public void assistSessionStarted(ContentAssistEvent event) {
    open = true;
    asked = !event.isAutoActivated;
    selected = null;
  }

  @Override
  public void assistSessionEnded(ContentAssistEvent event) {
    open = false;
    asked = false;
  }

  @Override
  public void selectionChanged(@Nullable ICompletionProposal proposal, boolean smartToggle) {
    // Proposals that come late open their list after their session has ended.
    open |= proposal != null;
    selected = proposal;
  }

  private void pressed(Event key) {
    if (!open || asked || !viewer.getTextWidget().equals(key.widget)) {
      return;
    }
    if (key.keyCode == SWT.ARROW_DOWN || key.keyCode == SWT.ARROW_UP) {
      asked = true;
    } else if (key.character == SWT.CR && !finishesWord()) {
      Event escape = new Event();
      escape.character = SWT.ESC;
      escape.keyCode = SWT.ESC;
      key.widget.notifyListeners(ST.VerifyKey, escape);
    }
  }

  private boolean finishesWord() {
    return selected instanceof Proposal proposal
        && proposal.finishesWord(viewer.getDocument(), viewer.getSelectedRange().x);
  }
}
