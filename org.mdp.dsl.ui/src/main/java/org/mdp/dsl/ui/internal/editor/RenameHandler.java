package org.mdp.dsl.ui.internal.editor;

import java.util.Optional;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.window.Window;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.RenameParams;
import org.mdp.dsl.ui.internal.document.OpenModel;
import org.mdp.dsl.ui.internal.document.Places;
import org.mdp.dsl.ui.internal.support.Ui;

/** Renames the name at the caret, wherever the model uses it. */
public final class RenameHandler extends EditHandler {
  private static final String TITLE = "Rename";

  @Override
  void edit(OpenModel model, ITextViewer viewer) {
    int offset = viewer.getSelectedRange().x;
    Position caret = model.position(offset);
    model.ask(
        service -> service.prepareRename(new PrepareRenameParams(model.id(), caret)),
        renamable -> {
          IRegion word = Places.word(model.document(), offset);
          askName(Places.text(model.document(), word))
              .ifPresent(name -> rename(model, caret, name));
        },
        RenameHandler::refuse);
  }

  private static Optional<String> askName(String old) {
    InputDialog dialog =
        new InputDialog(
            Ui.shell(),
            TITLE,
            "New name for '" + old + "':",
            old,
            name -> name.isBlank() || name.strip().equals(old) ? "" : null);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }

  private static void rename(OpenModel model, Position caret, String name) {
    model.ask(
        service -> service.rename(new RenameParams(model.id(), caret, name)),
        model::apply,
        RenameHandler::refuse);
  }

  private static void refuse(String reason) {
    Ui.refuse(
        TITLE, reason.isEmpty() ? "Put the caret on a name that the model declares." : reason);
  }
}
