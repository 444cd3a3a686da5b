package org.mdp.dsl.ui.internal.document;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/** Changes a document in one step of undo. */
public final class Edits {
  private Edits() {}

  public static void apply(IDocument document, List<? extends TextEdit> edits) {
    MultiTextEdit all = new MultiTextEdit();
    for (TextEdit edit : edits) {
      IRegion region = Places.region(document, edit.getRange());
      String old = Places.text(document, region);
      String text = withLineEndsOf(document, edit.getNewText());
      if (!old.equals(text)) {
        all.addChild(narrowed(region.getOffset(), old, text));
      }
    }
    Optional<IDocumentUndoManager> undo =
        Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
    undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
    try {
      all.apply(document);
    } catch (BadLocationException e) {
      throw new IllegalStateException("an edit lies outside its document", e);
    } finally {
      undo.ifPresent(IDocumentUndoManager::endCompoundChange);
    }
  }

  public static String withLineEndsOf(IDocument document, String text) {
    return text.replaceAll("\r\n?|\n", TextUtilities.getDefaultLineDelimiter(document));
  }

  /** Leaves equal ends alone, so that the caret and the markers there stay where they are. */
  private static ReplaceEdit narrowed(int offset, String old, String text) {
    int shorter = Math.min(old.length(), text.length());
    int head = 0;
    while (head < shorter && isSame(old.charAt(head), text.charAt(head))) {
      head++;
    }
    int tail = 0;
    while (tail < shorter - head
        && isSame(old.charAt(old.length() - 1 - tail), text.charAt(text.length() - 1 - tail))) {
      tail++;
    }
    // The text widget refuses an edit that splits a CRLF.
    if (head > 0 && old.charAt(head - 1) == '\r') {
      head--;
    }
    if (tail > 0 && old.charAt(old.length() - tail) == '\n') {
      tail--;
    }
    return new ReplaceEdit(
        offset + head, old.length() - head - tail, text.substring(head, text.length() - tail));
  }

  private static boolean isSame(char one, char other) {
    return one == other && !Character.isSurrogate(one);
  }
}
