package org.mdp.dsl.tests.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.eclipse.lsp4j.SignatureHelp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Units, classes, set-ups and service levels, in every service. */
class WideShopTest extends WithEditor {
  private Buffer wide() {
    return editor.open(Shops.WIDE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          machines mills[2] { |                               ; spares failure spareFailure cost
          machines mills[2] { cost { |                        ; lostProduction waiting
          machines mills[2] { failure exponential(mean = 1) | ; when spares spareFailure cost
          machines mills[2] { spareFailure |                  ; exponential exponential(mean)
          server c { switchOff |                              ; afterRepair never anytime
          server c { repair constant(1) |                     ; for repair setup switchOff cost
          server c { repair constant(1) for lathes  repair constant(2) for | ; presses
          server c { repair constant(1, |                     ; phases
          server c { repair weibull(shape = 2, |              ; scale phases
          cost { extra 1 |                                    ; when lostProduction waiting fixed extra
          cost { extra lathes.|                               ; broken working sparesLeft waiting
          down when lathes.|                                  ; broken working sparesLeft
          time in |                                           ; seconds minutes hours days weeks months years
          require contractor.|                                ; utilisation onShare activationRate repairRate abandonRate
          policy p { |                                        ; mechanic contractor presses lathes
          policy p { lathes |                                 ; first
          policy p { contractor |                             ; on
          policy p { lathes first when mechanic.|             ; off idle busy presses lathes
          policy p { lathes first when contractor.status == | ; off idle busy starting
          """)
  void proposesJustWhatMayFollow(String typed, String labels) {
    assertThat(editor.open(Shops.WIDE + typed).labels()).containsExactly(labels.split(" ", -1));
  }

  @Test
  void proposesOnlyTheStateThatCanBeRead() {
    assertThat(editor.open(Shops.WIDE + "down when |").labels())
        .contains("working", "presses.broken", "callOut", "not")
        .doesNotContain("down", "waiting", "presses.waiting", "mechanic.busy");
    assertThat(editor.open(Shops.WIDE + "cost { extra |").labels())
        .contains("sparesLeft", "waiting")
        .doesNotContain("down", "not", "mechanic.busy");
    assertThat(editor.open(Shops.WIDE + "cost { extra 1 when |").labels()).contains("down", "not");
    assertThat(editor.open(Shops.WIDE + "require |").labels())
        .contains("reliability", "lathes.meanWait", "mechanic.utilisation");
  }

  @Test
  void proposesUnitsWhereTheModelHasOne() {
    assertThat(editor.open(Shops.WIDE + "param x = 2 * |").labels())
        .containsSubsequence("days", "day");
    assertThat(editor.open(Shops.WIDE + "param x = 2 / |").labels())
        .containsSubsequence("day", "days");
    assertThat(editor.open(Shops.PAPER + "param x = 2 * |").labels()).doesNotContain("days");
  }

  @Test
  void proposesAnotherClassButNoSecondUnit() {
    assertThat(editor.open(Shops.WIDE + "|").labels())
        .contains("machines of a class", "require")
        .doesNotContain("machines", "time", "money", "down", "horizon", "model with units");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "model with units,machines,server,cost,down,horizon,require",
        "model with units,machines of a class,server on the payroll,server on call,cost",
        "time,money,machines,server on the payroll,cost",
        "machines of a class,server on call,horizon"
      })
  void templatesMakeARealShopWithoutWarnings(String labels) throws IOException {
    try (Editor plain = Editor.start(Editor.PLAIN)) {
      Buffer buffer = plain.open("|");
      for (String label : labels.split(",", -1)) {
        buffer
            .apply(List.of(buffer.completion(label).getTextEdit().getLeft()))
            .type(buffer.text() + "\n|");
      }
      assertThat(buffer.codes()).as(buffer.text()).isEmpty();
      assertThat(buffer.text()).contains("switchOff");
      assertThat(buffer.text().contains("* hours")).isEqualTo(buffer.text().contains("time in"));
    }
  }

  @Test
  void signatureHelpFollowsArgumentsWithoutNames() {
    SignatureHelp help = editor.open("server a { repair triangular(1, 2|").signatures();
    assertThat(
            help.getSignatures()
                .get(0)
                .getParameters()
                .get(help.getActiveParameter())
                .getLabel()
                .getLeft())
        .isEqualTo("mode");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          fail|ure exponential(mean = 10 ; mean 240 hours (10 days)
          spareFail|ure                  ; shelf: mean 8760 hours (1 year)
          10 * da|ys                     ; 24 hours
          act|ive 360                    ; 15 EUR per hour
          activa|tion                    ; 250 EUR
          hori|zon                       ; 720 hours (30 days)
          cons|tant                      ; mean 2.5 hours
          cons|tant                      ; stand in for the constant time
          server contr|actor             ; Set-up time: mean 2 hours
          server mech|anic               ; for `lathes`: mean 3 hours, standard deviation 4 hours
          for pres|ses                   ; 2 machines and 1 spare
          machines pres|ses              ; `contractor`, then `mechanic`
          Pla|nt                         ; failures per hour
          after|Repair                   ; finishes a repair
          not do|wn                      ; Whether the line is down
          fill|Rate                      ; find a spare
          presses.wait|ing               ; of this class
          """)
  void hoverSpeaksInTheModelsUnits(String place, String lesson) {
    assertThat(wide().at(place).hover()).contains(lesson);
  }

  @Test
  void aShopWithoutServersHasNoLoad() {
    Buffer buffer = editor.open("mach|ines 2 { failure exponential(rate = 1) }");
    assertThat(buffer.hover()).contains("2 failures").doesNotContain("Load", "NaN", "Infinity");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"machines pres|ses", "for pres|ses", "mechanic.pres|ses", "require pres|ses"})
  void renamesAClassWhereverItIsNamed(String place) {
    Buffer buffer = wide().at(place);
    assertThat(buffer.definition())
        .map(range -> buffer.offset(range.getStart()))
        .containsExactly(Shops.WIDE.indexOf("presses["));
    assertThat(buffer.apply(buffer.rename("dies")).text())
        .isEqualTo(Shops.WIDE.replace("presses", "dies"));
  }

  @ParameterizedTest
  @CsvSource({
    "param call|Out, days",
    "param call|Out, down",
    "machines pres|ses, busy",
    "machines pres|ses, mechanic"
  })
  void refusesANameThatMeansSomethingElseHere(String place, String name) {
    assertThatThrownBy(() -> wide().at(place).rename(name)).hasMessageContaining("'" + name + "'");
  }

  @Test
  void theNewWordsAreStillNames() {
    String text =
        """
        param time = 1  param down = 2  param hours = 3  param setup = time
        machines down { spares hours  failure exponential(rate = 0.1 / setup) }
        server first { repair exponential(rate = down) }
        policy horizon { first on when broken >= down }
        evaluate horizon
        """;
    Buffer buffer = editor.open(text);
    assertThat(buffer.codes()).isEmpty();
    assertThat(buffer.colours())
        .contains("first:class", "horizon:interface")
        .doesNotContain("down:keyword", "time:keyword");
    assertThat(buffer.at("rate = do|wn").hover()).contains("Value: 2");
    assertThat(buffer.apply(buffer.rename("n")).text()).isEqualTo(text.replace("down", "n"));
    assertThat(buffer.at("param hou|rs").rename("days").getChanges().get(buffer.uri)).hasSize(2);
  }

  @Test
  void coloursAndOutlinesTheNewWords() {
    assertThat(wide().colours())
        .contains(
            "hours:enumMember",
            "days:variable",
            "down:keyword",
            "down:variable",
            "never:enumMember",
            "starting:enumMember",
            "for:keyword",
            "first:keyword",
            "fillRate:property")
        .filteredOn(colour -> colour.startsWith("presses:"))
        .containsOnly("presses:class");
    assertThat(wide().outline())
        .map(each -> each.getRight().getName() + " " + each.getRight().getDetail())
        .contains(
            "time in hours",
            "presses machines[2]",
            "horizon 30 * days",
            "require presses.fillRate >= 0.9");
  }

  @Test
  void aQuickFixFinishesRepairs() {
    Buffer buffer =
        editor.open(
            Shops.WIDE
                .replace("    switchOff never\n", "")
                .replace("policy today {", "policy today { mechanic on"));
    assertThat(buffer.codes()).containsExactly("abandons-repairs");
    assertThat(buffer.apply(buffer.fixes().get(0).getEdit()).codes()).isEmpty();
    assertThat(buffer.text()).doesNotContain("anytime");
  }

  @Test
  void aLensHasTheUnitsAndHeedsTheRequirements() {
    String shop =
        """
        time in days  money in "EUR"  param n = 0
        machines 1 { spares n  failure exponential(rate = 1) }
        server a { repair exponential(rate = 1) }
        cost { fixed 10 + n }
        policy p { a on }  evaluate p
        sweep n in 0..2
        require fillRate >= \
        """;
    Buffer buffer = editor.open(shop + "0.1");
    buffer.execute("mdpm.solve");
    assertThat(buffer.lensTitles())
        .last()
        .asString()
        .startsWith("cost 11.0")
        .contains("EUR per day", "at n = 1");
    buffer.type(shop + "0.99").execute("mdpm.solve");
    assertThat(buffer.lensTitles()).last().asString().contains("nearest to what is required");
  }
}
