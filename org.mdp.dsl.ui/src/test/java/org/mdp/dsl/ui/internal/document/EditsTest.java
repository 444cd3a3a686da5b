package org.mdp.dsl.ui.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;

class EditsTest {
  private static final Range WHOLE = new Range(new Position(0, 0), new Position(99, 0));

  @Test
  void replacingTheWholeTextTouchesOnlyWhatDiffers() throws BadLocationException {
    IDocument document = new Document("one  two three");
    var mark = new org.eclipse.jface.text.Position(9, 5);
    document.addPosition(mark);
    Edits.apply(document, List.of(new TextEdit(WHOLE, "one two three")));
    assertThat(document.get(mark.offset, mark.length)).isEqualTo("three");
  }

  @Test
  void theDocumentKeepsItsLineEnds() {
    IDocument document = new Document("a\r\nb");
    Edits.apply(document, List.of(new TextEdit(WHOLE, "a\n\nb\n")));
    assertThat(document.get()).isEqualTo("a\r\n\r\nb\r\n");
  }

  @Test
  void everyEditIsPlacedInTheOldText() {
    IDocument document = new Document("🔧 x x");
    Edits.apply(document, List.of(edit(3, "long"), edit(5, "longer")));
    assertThat(document.get()).isEqualTo("🔧 long longer");
  }

  private static TextEdit edit(int column, String text) {
    return new TextEdit(new Range(new Position(0, column), new Position(0, column + 1)), text);
  }
}
