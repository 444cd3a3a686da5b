package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdp.dsl.Compilation;
import org.mdp.dsl.internal.analysis.Analysis;
import org.mdp.dsl.internal.syntax.ModelParser;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.SwitchOff;

/** Models that are valid, but whose answers would mislead, get a warning before any solve. */
class MisleadingModelsTest {
  private static final String LINE = "machines 6 { spares 2  failure exponential(mean = 20) }\n";
  private static final String FITTER =
      "server fitter { repair exponential(mean = 2)  cost { repairing 40 } }\n";

  @Test
  void repairsThatARestartWouldShorten() {
    Marked slow = Marked.of(LINE + "server «a» { repair lognormal(mean = 1, sd = 3) }");

    slow.hasOnly("abandons-repairs", "switchOff afterRepair");
    assertThat(fixed(slow.text()))
        .map(input -> input.shop().servers().get(0).switchOff())
        .containsExactly(SwitchOff.AFTER_REPAIR, SwitchOff.ANYTIME);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "cost { fixed 5 }", "cost { extra 3 * sparesLeft }"})
  void nothingPricesABrokenMachine(String costs) {
    Marked free = Marked.of(LINE.replace("machines", "«machines»") + FITTER + costs);

    free.hasOnly("free-downtime", "lostProduction");
    assertThat(fixed(free.text())).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cost { waiting 1 }",
        "cost { extra 9 when down }",
        "policy p { fitter on } evaluate p"
      })
  void aPriceOrNothingToDecide(String rest) {
    assertThat(Models.compile(LINE + FITTER + rest).diagnostics()).isEmpty();
    assertThat(Models.compile(LINE + FITTER.replace("cost", "switchOff never cost")).diagnostics())
        .isEmpty();
  }

  @Test
  void oneClassWithoutAPriceOrAServer() {
    String classes =
        """
        machines a[2] { failure exponential(mean = 20)  cost { lostProduction 9 } }
        machines «b»[2] { failure exponential(mean = 20) }
        """;

    Marked.of(classes + FITTER).hasOnly("free-downtime", "'b'");
    Marked.of(classes + FITTER.replace("2)", "2) for a")).hasOnly("unrepaired-class", "for b");
  }

  @Test
  void aCallOutThatStayingOnWouldAvoid() {
    String server = "server a { repair exponential(mean = 2)  «setup» exponential(mean = 9) }";

    assertThat(
            Models.compile(Marked.of(LINE + server.replace("}", "cost { active 0 } }")).text())
                .diagnostics())
        .isEmpty();
    Marked.of(LINE + server).hasOnly("free-standby", "'active'");
  }

  @Test
  void aSweepOfWhatNothingReads() {
    Marked.of(LINE + "param «stock» = 2 sweep stock in 0..5").hasOnly("unused-param", "its sweep");
  }

  /** The model after each quick fix of its one warning, which must leave no diagnostic. */
  private static List<SolverInput> fixed(String text) {
    List<Compilation> fixed =
        Analysis.of(ModelParser.parse(text), null, Map.of()).problems().get(0).fixes().stream()
            .map(fix -> Models.compile(fix.applyTo(text)))
            .toList();
    assertThat(fixed).flatMap(Compilation::diagnostics).isEmpty();
    return fixed.stream().map(Models::input).toList();
  }
}
