package org.mdp.dsl.ui.internal.editor;

import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.jspecify.annotations.Nullable;

/** A proposal that is shown as text alone. */
interface PlainProposal extends ICompletionProposal {
  @Override
  default @Nullable Image getImage() {
    return null;
  }

  @Override
  default @Nullable IContextInformation getContextInformation() {
    return null;
  }
}
