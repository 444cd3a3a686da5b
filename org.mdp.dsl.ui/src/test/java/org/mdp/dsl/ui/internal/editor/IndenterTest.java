package org.mdp.dsl.ui.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentCommand;
import org.junit.jupiter.api.Test;

class IndenterTest {
  @Test
  void aBraceIsClosedAndEnterOpensItsBlock() {
    assertThat(typed("|", "cost {")).isEqualTo("cost {|}");
    assertThat(typed("|", "cost {\nfixed 1")).isEqualTo("cost {\n    fixed 1|\n}");
  }

  @Test
  void aModelTypedWithItsClosingBracketsComesOutAsTyped() {
    String keys = "server a[2] {\nrepair coxian(rates = [1, (2)])\ncost { active 1 }\n}\nsolve x";
    assertThat(typed("|", keys))
        .isEqualTo(
            """
            server a[2] {
                repair coxian(rates = [1, (2)])
                cost { active 1 }
            }
            solve x|\
            """);
  }

  @Test
  void nothingIsAddedInACommentInATextOrBeforeAWord() {
    assertThat(typed("|", "// a { b")).isEqualTo("// a { b|");
    assertThat(typed("|", "/* a\n{")).isEqualTo("/* a\n{|");
    assertThat(typed("|", "data = \"log (")).isEqualTo("data = \"log (|");
    assertThat(typed("2 * |a", "(")).isEqualTo("2 * (|a");
  }

  @Test
  void aBracketThatWasMissingIsOnlyInserted() {
    assertThat(typed("cost |\n}", "{")).isEqualTo("cost {|\n}");
    assertThat(typed("a { cost { b 1 |\n}", "}")).isEqualTo("a { cost { b 1 }|\n}");
  }

  /** The '|' is the caret. */
  private static String typed(String start, String keys) {
    StringBuilder text = new StringBuilder(start.replace("|", ""));
    int caret = start.indexOf('|');
    for (String key : keys.split("", keys.length())) {
      DocumentCommand command = new DocumentCommand() {};
      command.offset = caret;
      command.text = key;
      command.caretOffset = -1;
      new Indenter().customizeDocumentCommand(new Document(text.toString()), command);
      text.replace(command.offset, command.offset + command.length, command.text);
      caret =
          command.caretOffset >= 0 ? command.caretOffset : command.offset + command.text.length();
    }
    return text.insert(caret, '|').toString();
  }
}
