package org.mdp.dsl.ui.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.jface.text.Region;
import org.junit.jupiter.api.Test;

class SnippetTest {
  @Test
  void fieldsAreFoundInThePlainText() {
    Snippet snippet = Snippet.parse("erlang(phases = ${1:4}, ${2|rate,mean|} = $3)$0;");
    assertThat(snippet.text()).isEqualTo("erlang(phases = 4, rate = );");
    assertThat(snippet.stops().get(1)).containsExactly(new Region(16, 1));
    assertThat(snippet.stops().get(2)).containsExactly(new Region(19, 4));
    assertThat(snippet.stops().get(3)).containsExactly(new Region(26, 0));
    assertThat(snippet.exit()).isEqualTo(27);
  }

  @Test
  void aRepeatedFieldRepeatsItsText() {
    Snippet snippet = Snippet.parse("policy ${1:mine} {} evaluate $1");
    assertThat(snippet.text()).isEqualTo("policy mine {} evaluate mine");
    assertThat(snippet.stops().get(1)).hasSize(2);
    assertThat(snippet.exit()).isEqualTo(snippet.text().length());
  }

  @Test
  void escapesAreText() {
    assertThat(Snippet.parse("\\$1 \\} ${1:a\\}b} $x").text()).isEqualTo("$1 } a}b $x");
  }
}
