package org.mdp.dsl.ui.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.jface.text.Document;
import org.junit.jupiter.api.Test;

class TokenTest {
  @Test
  void placesAreRelativeToTheTokenBefore() {
    List<Integer> data = List.of(0, 1, 2, 0, 0, 0, 3, 1, 1, 0, 1, 2, 9, 1, 0);
    assertThat(Token.decode(new Document(" on 1\r\n  25"), data, List.of("keyword", "number")))
        .containsExactly(
            new Token(1, 2, "keyword"), new Token(4, 1, "number"), new Token(9, 2, "number"));
  }

  @Test
  void aTokenMovesWithEdits() {
    Token token = new Token(10, 4, "keyword");
    assertThat(token.after(14, 0, 3)).contains(token);
    assertThat(token.after(2, 1, 3)).contains(new Token(12, 4, "keyword"));
    assertThat(token.after(11, 1, 3)).contains(new Token(10, 6, "keyword"));
    assertThat(token.after(8, 4, 0)).isEmpty();
  }
}
