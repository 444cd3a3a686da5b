package org.mdp.dsl.ui.internal.editor;

import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextUtilities;
import org.mdp.dsl.ui.internal.document.Places;

/** Keeps the indentation on a new line: a step deeper after "{", and a step back for "}". */
public final class Indenter implements IAutoEditStrategy {
  static final String STEP = "    ";

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    if (command.text == null || command.length > 0) {
      return;
    }
    int column = Places.position(document, command.offset).getCharacter();
    String before = Places.text(document, new Region(command.offset - column, column));
    if (TextUtilities.equals(document.getLegalLineDelimiters(), command.text) >= 0) {
      command.text += Places.indentation(document, command.offset);
      command.text += before.stripTrailing().endsWith("{") ? STEP : "";
    } else if (command.text.equals("}") && before.isBlank() && before.endsWith(STEP)) {
      command.offset -= STEP.length();
      command.length = STEP.length();
    }
  }
}
