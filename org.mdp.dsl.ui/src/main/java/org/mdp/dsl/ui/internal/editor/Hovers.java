package org.mdp.dsl.ui.internal.editor;

import java.util.Optional;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.document.OpenModel;
import org.mdp.dsl.ui.internal.document.OpenModels;
import org.mdp.dsl.ui.internal.document.Places;
import org.mdp.dsl.ui.internal.support.Ui;

/** The server's explanation of the word under the pointer, or at the caret on F2. */
public final class Hovers implements ITextHover, ITextHoverExtension {
  /** This is what F2 asked for, kept while the pop-up is opened again with it. */
  private @Nullable String fetched;

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return Places.word(viewer.getDocument(), offset);
  }

  @Override
  @SuppressWarnings("deprecation") // The Generic Editor calls it, and the interface requires it.
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    OpenModel model = OpenModels.in(viewer).orElse(null);
    if (model == null) {
      return null;
    }
    HoverParams params = new HoverParams(model.id(), model.position(region.getOffset()));
    if (!Ui.isCurrentThread()) {
      return OpenModel.await(model.request(service -> service.hover(params)))
          .flatMap(Hovers::html)
          .orElse(null);
    }
    if (fetched == null) {
      model.ask(
          service -> service.hover(params),
          hover -> html(hover).ifPresent(html -> reopen(viewer, html)));
    }
    return fetched;
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent -> new DefaultInformationControl(parent, false);
  }

  private void reopen(ITextViewer viewer, String html) {
    if (OpenModels.in(viewer).isEmpty()) {
      // This editor was closed meanwhile, and the model is still open in another.
      return;
    }
    // A new code lens scrolls the text, and the viewer learns of that only when a key is next
    // released.
    // It then closes its pop-ups. That key could be F2 itself, so the viewer is made to look now.
    viewer.getTextWidget().notifyListeners(SWT.KeyUp, new Event());
    fetched = html;
    try {
      viewer.getTextOperationTarget().doOperation(ISourceViewer.INFORMATION);
    } finally {
      fetched = null;
    }
  }

  private static Optional<String> html(Hover hover) {
    return Optional.ofNullable(hover.getContents())
        .map(contents -> contents.getRight())
        .map(MarkupContent::getValue)
        .filter(markdown -> !markdown.isBlank())
        .map(Markdown::html);
  }
}
