package org.mdp.dsl.ui.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Region;
import org.junit.jupiter.api.Test;
import org.mdp.dsl.ui.internal.document.Edits;

class CommentHandlerTest {
  @Test
  void marksLineUpAndBlankLinesAreLeft() {
    String text = "  a\r\n\r\n    b\r\nc";
    String commented = toggled(text, 0, text.indexOf('c'));
    assertThat(commented).isEqualTo("  // a\r\n\r\n  //   b\r\nc");
    assertThat(toggled(commented, 0, commented.indexOf('c'))).isEqualTo(text);
  }

  @Test
  void aCommentAmongCodeIsCommentedAgain() {
    assertThat(toggled("// a\nb", 0, 6)).isEqualTo("// // a\n// b");
  }

  @Test
  void theCaretAloneMeansItsLine() {
    assertThat(toggled("a\n//b\n", 2, 0)).isEqualTo("a\nb\n");
    assertThat(toggled("", 0, 0)).isEmpty();
  }

  private static String toggled(String text, int offset, int length) {
    IDocument document = new Document(text);
    Edits.apply(document, CommentHandler.toggle(document, new Region(offset, length)));
    return document.get();
  }
}
