package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.dsl.Compilation;
import org.mdp.dsl.Diagnostic;
import org.mdp.dsl.ModelCompiler;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Study;

/** Params that are set from outside the model. */
class OverridesTest {
  @Test
  void anOverrideIsAnExpressionThatMayReadOtherParams() {
    SolverInput input =
        Models.input(set(Models.PAPER, Map.of("lambda", "spareCount / 10", "spareCount", " 1+1 ")));

    assertThat(input.parameters())
        .containsExactly(Map.entry("spareCount", 2.0), Map.entry("lambda", 0.2));
    assertThat(input.shop().failureRate()).isEqualTo(0.2);
  }

  @Test
  void settingASweptParamPinsIt() {
    String text = Models.PAPER + "sweep spareCount in 0..8 sweep lambda in [0.1, 0.2]";

    Study study = Models.study(set(text, Map.of("spareCount", "3")));

    assertThat(study.swept()).containsExactly("lambda");
    assertThat(study.points())
        .map(point -> point.parameters().get("spareCount"))
        .containsExactly(3.0, 3.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
      lamda | 1 | did you mean 'lambda'?
      other | 1 | it has 'spareCount' and 'lambda'
      lambda | 0,3 | write 0.3
      lambda | `` | not a number
      lambda | 1 solve x | not a number
      lambda | fast | no param named 'fast'
      lambda | true | expected a number
      lambda | broken | changes as the shop runs
      lambda | 1/0 | not a finite number
      lambda | 2 * lambda | defined by itself
      """)
  void aFaultInAnOverrideHasNoLine(String name, String value, String message) {
    Compilation compiled = set(Models.PAPER, Map.of(name, value));

    assertThat(compiled.diagnostics()).extracting(Diagnostic::code).containsExactly("bad-override");
    assertThat(compiled.diagnostics().get(0).line()).isZero();
    assertThat(compiled.diagnostics().get(0).message()).contains("'" + name + "'", message);
    assertThat(compiled.study()).isEmpty();
  }

  @Test
  void aValueOutOfRangeIsReportedWhereItIsUsed() {
    Diagnostic found = set(Models.PAPER, Map.of("lambda", "-1")).diagnostics().get(0);

    assertThat(found.code()).isEqualTo("not-positive");
    assertThat(found.message()).contains("'lambda' is -1");
    assertThat(found.sourceLine()).contains("failure");
  }

  private static Compilation set(String text, Map<String, String> overrides) {
    return ModelCompiler.compile(text, null, overrides);
  }
}
