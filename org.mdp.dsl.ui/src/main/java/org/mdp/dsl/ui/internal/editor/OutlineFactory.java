package org.mdp.dsl.ui.internal.editor;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.document.OpenModels;

/** Gives the Outline view a page for each editor that shows a model. */
public final class OutlineFactory implements IAdapterFactory {
  @Override
  public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
    if (type != IContentOutlinePage.class || !(adaptable instanceof ITextEditor editor)) {
      return null;
    }
    return OpenModels.viewerOf(editor)
        .map(viewer -> type.cast(new Outline(editor, viewer)))
        .orElse(null);
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IContentOutlinePage.class};
  }
}
