package org.mdp.dsl.ui.internal.editor;

import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.ui.internal.document.OpenModel;
import org.mdp.dsl.ui.internal.document.OpenModels;
import org.mdp.dsl.ui.internal.document.Places;
import org.mdp.dsl.ui.internal.support.Ui;

/** F3 and Ctrl-click. Any name is a link at once; where it leads is asked when it is followed. */
public final class Declarations extends AbstractHyperlinkDetector {
  private static final Set<String> NOT_NAMES = Set.of("keyword", "comment", "string", "number");

  @Override
  public IHyperlink @Nullable [] detectHyperlinks(
      ITextViewer viewer, IRegion region, boolean several) {
    OpenModel model = OpenModels.in(viewer).orElse(null);
    if (model == null) {
      return null;
    }
    IRegion word = Places.word(model.document(), region.getOffset());
    boolean isName =
        word.getLength() > 0
            && model.tokens().stream()
                .filter(
                    token -> token.offset() <= word.getOffset() && word.getOffset() < token.end())
                .noneMatch(token -> NOT_NAMES.contains(token.type()));
    return isName ? new IHyperlink[] {new Link(viewer, model, word)} : null;
  }

  private record Link(ITextViewer viewer, OpenModel model, IRegion word) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return word;
    }

    @Override
    public @Nullable String getTypeLabel() {
      return null;
    }

    @Override
    public String getHyperlinkText() {
      return "Open Declaration";
    }

    @Override
    public void open() {
      DefinitionParams params = new DefinitionParams(model.id(), model.position(word.getOffset()));
      model.ask(
          service -> service.definition(params),
          found -> {
            if (found.isLeft() && !found.getLeft().isEmpty()) {
              show(found.getLeft().get(0).getRange());
            } else {
              Ui.status("'" + Places.text(model.document(), word) + "' is not declared here.");
            }
          });
    }

    private void show(Range declaration) {
      IRegion target = Places.region(model.document(), declaration);
      IWorkbenchPage page = Ui.page().orElse(null);
      if (page != null
          && page.getActiveEditor() instanceof ITextEditor editor
          && OpenModels.viewerOf(editor).equals(Optional.of(viewer))) {
        // The editor also records both places for Back and Forward.
        editor.selectAndReveal(target.getOffset(), target.getLength());
      }
    }
  }
}
