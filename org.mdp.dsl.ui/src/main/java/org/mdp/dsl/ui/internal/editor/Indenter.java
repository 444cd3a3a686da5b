package org.mdp.dsl.ui.internal.editor;

import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextUtilities;
import org.mdp.dsl.ui.internal.document.Places;

/**
 * Indents new lines and closes brackets. A closing bracket that is typed all the same takes the
 * place of the one that was added, so a model typed key by key comes out as it was typed.
 */
public final class Indenter implements IAutoEditStrategy {
  static final String STEP = "    ";

  private static final String OPENING = "{([";
  private static final String CLOSING = "})]";
  private static final String COMMENTS_AND_TEXTS =
      "//.*|/\\*(?s:.*?)\\*/|\"[^\"\r\n]*\"|'[^'\r\n]*'";

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    if (command.text == null || command.length > 0) {
      return;
    }
    int column = Places.position(document, command.offset).getCharacter();
    String before = Places.text(document, new Region(command.offset - column, column));
    String after = document.get().substring(command.offset);
    if (TextUtilities.equals(document.getLegalLineDelimiters(), command.text) >= 0) {
      command.text += Places.indentation(document, command.offset);
      indentBlock(command, before, after);
    } else if (command.text.length() == 1 && isCode(document.get(), command.offset)) {
      if (OPENING.contains(command.text)) {
        open(command, unclosed(document, OPENING.indexOf(command.text)), after);
      } else if (CLOSING.contains(command.text)) {
        close(command, unclosed(document, CLOSING.indexOf(command.text)), before, after);
      }
    }
  }

  private static void indentBlock(DocumentCommand command, String before, String after) {
    if (before.stripTrailing().endsWith("{")) {
      String newLine = command.text;
      typeAroundCaret(command, newLine + STEP, after.startsWith("}") ? newLine : "");
    }
  }

  private static void open(DocumentCommand command, long unclosed, String after) {
    boolean hasRoom = after.isEmpty() || (" \t\r\n," + CLOSING).indexOf(after.charAt(0)) >= 0;
    if (unclosed >= 0 && hasRoom) {
      char closing = CLOSING.charAt(OPENING.indexOf(command.text));
      typeAroundCaret(command, command.text, String.valueOf(closing));
    }
  }

  private static void close(DocumentCommand command, long unclosed, String before, String after) {
    String next = after.stripLeading();
    if (unclosed <= 0 && next.startsWith(command.text)) {
      command.length = after.length() - next.length() + 1;
    }
    if (command.text.equals("}") && before.isBlank() && before.endsWith(STEP)) {
      command.offset -= STEP.length();
      command.length += STEP.length();
    }
    typeAroundCaret(command, command.text, "");
  }

  private static void typeAroundCaret(DocumentCommand command, String left, String right) {
    command.text = left + right;
    command.caretOffset = command.offset + left.length();
    command.shiftsCaret = false;
  }

  /** Tells whether a character typed here would stand outside all comments and texts. */
  private static boolean isCode(String text, int offset) {
    String code = (text.substring(0, offset) + "\0").replaceAll(COMMENTS_AND_TEXTS, "");
    String line = code.substring(code.lastIndexOf('\n') + 1);
    return code.endsWith("\0")
        && !code.contains("/*")
        && !line.contains("\"")
        && !line.contains("'");
  }

  /** Returns how many more brackets of a kind are opened than closed. */
  private static long unclosed(IDocument document, int kind) {
    String code = document.get().replaceAll(COMMENTS_AND_TEXTS, "");
    return code.chars().filter(c -> c == OPENING.charAt(kind)).count()
        - code.chars().filter(c -> c == CLOSING.charAt(kind)).count();
  }
}
