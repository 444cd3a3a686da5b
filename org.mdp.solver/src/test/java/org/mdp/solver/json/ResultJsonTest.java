package org.mdp.solver.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ResultJsonTest {
  private static final String LINE = ResultJson.write(Samples.result());

  @Test
  void readsBackWhatItWrote() {
    assertThat(ResultJson.read(LINE)).isEqualTo(Samples.result());
  }

  @Test
  void isOneLineWithFlatResults() {
    assertThat(LINE)
        .hasLineCount(1)
        .startsWith("{\"format\": 1, \"model\": \"Shop\", \"results\": [{\"name\": \"paper\"")
        .contains("\"parameters\": {\"n\": 4}", "\"states\": 599", "\"period\": 2")
        .contains("\"cost\": 182.632901, \"lowerBound\": 181.977443, \"upperBound\": 182.64")
        .contains("\"rules\": \"policy paper {\\n")
        .contains("\"policy\": [{\"when\": {\"broken\": 3}, \"on\": [\"técnico\"]}")
        .contains("\"status\": \"notConverged\"", "\"cost\": null", "\"upperBound\": \"Infinity\"")
        .contains("\"cheapest\": [{\"name\": \"paper\", \"parameters\": {\"n\": 4}");
  }

  @Test
  void readsSeveralDocuments() {
    assertThat(ResultJson.readAll(LINE + "\r\n" + LINE))
        .containsExactly(Samples.result(), Samples.result());
  }

  @Test
  void locatesAnErrorInALaterDocument() {
    String text = LINE + LINE.replace("\"local\"", "\"good\"");
    var error = assertThrows(InvalidJsonException.class, () -> ResultJson.readAll(text));
    assertThat(error.line()).isEqualTo(2);
    assertThat(error.column()).isEqualTo(LINE.indexOf("\"status\"") + 1);
    assertThat(error.path()).isEqualTo("results[0].status");
  }

  @Test
  void passesOverKeysThatALaterVersionAdds() {
    assertThat(ResultJson.read(LINE.replace("\"states\"", "\"later\": [{}], \"states\"")))
        .isEqualTo(Samples.result());
  }

  @Test
  void refusesANewerFormat() {
    assertThatThrownBy(() -> ResultJson.read("{\"answers\": [], \"format\": 7}"))
        .hasMessageContaining("format 7")
        .hasMessageContaining("install a newer mdpm");
  }

  @Test
  void refusesAMapThatPointsPastItsActions() {
    assertThatThrownBy(() -> ResultJson.read(LINE.replace("[1, 0]", "[2]")))
        .hasMessageContaining("positions in the map's 2 actions");
  }

  @Test
  void tellsAnInputFromAResult() {
    assertThatThrownBy(() -> ResultJson.read(InputJson.write(Samples.input())))
        .hasMessageContaining("this is a solver input");
  }

  @Property(seed = "1", tries = 2000)
  void everyNumberKeepsItsBits(@ForAll long bits) {
    double number = Double.longBitsToDouble(bits);
    if (Double.isFinite(number)) {
      String digits = Format.number(number);
      assertThat(digits).doesNotEndWith(".0");
      assertThat(Double.doubleToLongBits(JsonText.parse(digits).get(0).number())).isEqualTo(bits);
    }
  }
}
