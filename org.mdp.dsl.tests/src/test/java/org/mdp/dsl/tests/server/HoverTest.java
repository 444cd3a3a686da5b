package org.mdp.dsl.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoverTest extends WithEditor {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          lostPro|duction      ; Cost per unit of time for each machine missing
          obser|ving           ; Limits the decisions
          rate = lam|bda       ; Value: 0.3
          spa|res spareCount   ; Value here: 4
          erl|ang              ; Repair time: mean 0.5, standard deviation 0.25, 4 phases.
          broken, sl|ow        ; Repair time: mean 0.5, standard deviation 0.25, 4 phases.
          server fa|st         ; Repair time: mean 0.25
          fail|ure             ; Time to failure: mean 3.33333
          conti|nue            ; the probability that the repair goes on
          slow.sta|tus         ; off, starting, idle or busy
          Repair|Shop          ; 599 states
          machi|nes 8          ; Load 0.4: a full line has 2.4 failures per unit of time
          observing ph|ases    ; observation phasesHidden { broken, slow.status, fast.status }
          """)
  void teaches(String place, String lesson) {
    assertThat(paper().at(place).hover()).contains(lesson);
  }

  @Test
  void saysWhichSweepPointAFigureHoldsFor() {
    Buffer buffer = editor.open(Shops.PAPER + "sweep spareCount in 1..3");
    assertThat(buffer.at("Repair|Shop").hover()).contains("1 spare:", "at `spareCount = 1`");
    assertThat(buffer.at("spares spare|Count").hover())
        .contains("sweep spareCount in 1..3")
        .doesNotContain("Value: ");
    assertThat(buffer.at("erl|ang").hover()).doesNotContain("sweep");
  }

  @Test
  void anErrorHidesOnlyTheFiguresThatItTouches() {
    Buffer buffer = editor.open(Shops.paperWith("rate = 8", "rate = 1 / 0") + "policy {");
    assertThat(buffer.at("erl|ang").hover()).contains("phases in series").doesNotContain("mean");
    assertThat(buffer.at("cox|ian").hover()).contains("mean 0.25");
  }

  @Test
  void doesNotPassTheUsersNameOffAsAKeyword() {
    assertThat(paper().at("solve fu|ll").hover()).contains("`solve`: ").doesNotContain("`full`: ");
  }

  @Test
  void saysNothingOfAComment() {
    assertThat(paper().at("The rep|air").hover()).isEmpty();
  }

  @Test
  void aPlainClientGetsNoMarkup() throws IOException {
    try (Editor plain = Editor.start(Editor.PLAIN)) {
      assertThat(plain.open(Shops.PAPER).at("rate = lam|bda").hover())
          .isEqualTo("param lambda = 0.3\n\nValue: 0.3");
    }
  }
}
