package org.mdp.dsl.ui.internal.editor;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.mdp.dsl.ui.internal.document.Edits;
import org.mdp.dsl.ui.internal.document.OpenModel;
import org.mdp.dsl.ui.internal.support.Ui;

/** Formats the whole model. */
public final class FormatHandler extends EditHandler {
  @Override
  void edit(OpenModel model, ITextViewer viewer) {
    DocumentFormattingParams params =
        new DocumentFormattingParams(
            model.id(), new FormattingOptions(Indenter.STEP.length(), true));
    model.ask(
        service -> service.formatting(params),
        edits -> {
          Edits.apply(model.document(), edits);
          if (edits.isEmpty()) {
            Ui.status("Nothing was changed: the model is formatted, or has a syntax error.");
          }
        },
        Ui::status);
  }
}
