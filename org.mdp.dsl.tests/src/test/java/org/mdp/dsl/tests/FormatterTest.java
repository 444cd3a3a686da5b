package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdp.dsl.ModelFormatter;
import org.mdp.dsl.StarterModel;
import org.mdp.dsl.internal.syntax.Token;
import org.mdp.dsl.internal.syntax.Tokens;

/** The formatter changes white space only, and only once. */
class FormatterTest {
  private static final List<String> GAPS =
      List.of(
          " ",
          " ",
          "  ",
          "\t",
          "\n",
          "\n\n\n ",
          " // note\n",
          "\n// note \n",
          " /* a */ ",
          "\n/* a\n b */ ");

  @Test
  void thePapersModelAndTheStarterAreLeftAsTheyAre() {
    assertThat(ModelFormatter.format(Models.PAPER)).contains(Models.PAPER);
    assertThat(ModelFormatter.format(Models.WIDE.replace("[", " [ "))).contains(Models.WIDE);
    assertThat(ModelFormatter.format(StarterModel.text())).contains(StarterModel.text());
  }

  @Test
  void aMessyModelIsLaidOut() {
    String messy =
        """


          model  M param x=-( 1+2 )*min( 1,2 )^2      // lined up



        machines 8
        {

        spares x failure exponential ( rate=1 )
          // last
        }
        server crew [ 2 ]{repair coxian(rates=[
        1,2,
        3
        ],continue=[1,1])
        cost{repairing 1 active 2}}
        observation o{broken,crew . busy}decide  at every event
        policy p{crew [1]on when broken>1
        and not(broken>3)
        /* all */ crew on}
        sweep x in 0 .. 8 step 2""";

    assertThat(ModelFormatter.format(messy))
        .contains(
            """
        model M
        param x = -(1 + 2) * min(1, 2) ^ 2      // lined up

        machines 8 {
            spares x
            failure exponential(rate = 1)
            // last
        }
        server crew[2] {
            repair coxian(rates = [
                1, 2,
                3
            ], continue = [1, 1])
            cost { repairing 1  active 2 }
        }
        observation o { broken, crew.busy } decide at every event
        policy p {
            crew[1] on when broken > 1
                and not (broken > 3)
            /* all */
            crew on
        }
        sweep x in 0..8 step 2
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r"})
  void lineEndingsAreKept(String ending) {
    String text = Models.PAPER.replace("\n", ending);

    assertThat(ModelFormatter.format(text.replace("    ", "\t").strip())).contains(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "// only a comment\n",
        "cost {}\n",
        "sweep x in 0. ..8\n",
        "sweep x in 0.. .8\n",
        "param x = [0,5, 0,25]\n",
        "param x = [0,5]\n",
        "param x = sqrt(2,5)\n",
        "param x = exponential(rate = 0,3)\n"
      })
  void spacingThatCarriesMeaningIsKept(String text) {
    assertThat(ModelFormatter.format(text)).contains(text);
  }

  @Test
  void textThatDoesNotParseIsRefused() {
    assertThat(ModelFormatter.format(Models.paperWith("}", ""))).isEmpty();
  }

  @Property(tries = 100, seed = "11")
  void anyLayoutKeepsItsTokensAndSettlesAtOnce(@ForAll Random random) {
    StringBuilder text = new StringBuilder();
    for (Token token : Tokens.scan(Models.read(ReleasedModelsTest.EVERY_CONSTRUCT) + Models.WIDE)) {
      boolean plain = random.nextInt(4) > 0;
      text.append(token.text())
          .append(
              token.text().startsWith("//")
                  ? "\n"
                  : plain ? " " : GAPS.get(random.nextInt(GAPS.size())));
    }

    String formatted = ModelFormatter.format(text.toString()).orElseThrow();

    assertThat(words(formatted)).isEqualTo(words(text.toString()));
    assertThat(ModelFormatter.format(formatted)).contains(formatted);
  }

  private static List<String> words(String text) {
    return Tokens.scan(text).stream().map(token -> token.text().strip()).toList();
  }
}
