package org.mdp.dsl.ui.internal.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.document.OpenModels;
import org.mdp.dsl.ui.internal.support.Plugin;
import org.mdp.dsl.ui.internal.support.Ui;

/** Ties a viewer to the server, and to this plug-in's keys, for as long as it shows a model. */
public final class ModelReconciler implements IReconciler, ITextInputListener {
  private static final String KEYS = Plugin.ID + ".editing";

  private @Nullable ITextViewer viewer;
  private @Nullable IContextActivation keys;

  @Override
  public void install(ITextViewer target) {
    viewer = target;
    target.addTextInputListener(this);
    inputDocumentChanged(null, target.getDocument());
    target.getTextWidget().addListener(SWT.FocusIn, event -> takeKeys());
    target.getTextWidget().addListener(SWT.FocusOut, event -> releaseKeys());
    // The viewer gets its content assistant after its reconciler.
    Ui.later(() -> EnterKey.install(target));
  }

  @Override
  public void uninstall() {
    releaseKeys();
    if (viewer != null) {
      viewer.removeTextInputListener(this);
      OpenModels.detach(viewer);
      viewer = null;
    }
  }

  @Override
  public void inputDocumentAboutToBeChanged(@Nullable IDocument old, @Nullable IDocument next) {
    if (viewer != null) {
      OpenModels.detach(viewer);
    }
  }

  @Override
  public void inputDocumentChanged(@Nullable IDocument old, @Nullable IDocument next) {
    if (viewer != null && next != null) {
      OpenModels.attach(viewer, next);
    }
  }

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  private void takeKeys() {
    if (keys == null && viewer != null) {
      keys = PlatformUI.getWorkbench().getService(IContextService.class).activateContext(KEYS);
    }
  }

  private void releaseKeys() {
    if (keys != null) {
      keys.getContextService().deactivateContext(keys);
      keys = null;
    }
  }
}
