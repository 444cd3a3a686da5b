package org.mdp.dsl.ui.internal.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.document.OpenModel;
import org.mdp.dsl.ui.internal.document.OpenModels;

/** A command that changes the active editor's model, if that may be changed. */
abstract class EditHandler extends AbstractHandler {
  abstract void edit(OpenModel model, ITextViewer viewer);

  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    IEditorPart editor = HandlerUtil.getActiveEditor(event);
    ITextViewer viewer = OpenModels.viewerOf(editor).orElse(null);
    if (viewer != null
        && editor instanceof ITextEditorExtension2 text
        && text.validateEditorInputState()) {
      OpenModels.in(viewer).ifPresent(model -> edit(model, viewer));
    }
    return null;
  }
}
