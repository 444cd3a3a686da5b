package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.solver.input.Task;

/** Types, precedence, and what may read the state. */
class ExpressionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          = 0.3 | = «1 < 2» | wrong-type | expected a number
          = 0.3 | = «"0.3"» | wrong-type | text in quotes
          = 0.3 | = «erlang(phases = 1, rate = 1)» | wrong-type | is a distribution
          = 0.3 | = «broken» | not-constant | changes as the shop runs
          repairing 100 | repairing «fast.phase» | not-constant | changes as the shop runs
          = 0.3 | = «sqr»(2) | unknown-function | did you mean 'sqrt'?
          = 0.3 | = «min»(1) | argument-count | two or more
          = 0.3 | = sqrt(«0,09») | decimal-comma | write 0.09
          = 0.3 | = abs(«x» = 1) | unknown-argument | without names
          broken, | «slow.status» + 1, | wrong-type | is a status
          broken, | slow.status == «1», | wrong-type | off, starting, idle or busy
          broken, | not «broken», | wrong-type | broken >= 1
          broken, | 1 < broken «<» 3, | wrong-type | cannot be chained
          broken, | «1 / broken», | not-finite | broken = 0
          broken, | «spareCount», | constant-observed | shows nothing
          slow.status | slow.«state» | unknown-attribute | status
          """)
  void typeErrors(String old, String marked, String code, String message) {
    Marked.paperWith(old, marked).hasOnly(code, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
      .3 | 0.3
      3. | 3
      1e-6 | 0.000001
      2.5E+2 | 250
      1/4 | 0.25
      1 + 2 * 3 | 7
      10 - 3 - 2 | 5
      12 / 3 / 2 | 2
      -2 ^ 2 | -4
      2 ^ 3 ^ 2 | 512
      10 ^ -2 | 0.01
      1 - -1 | 2
      0 * -1 | 0
      min(3, 1, 2) + max(3, 5) | 6
      round(2.5) + floor(-0.5) + ceil(0.1) + abs(-2) | 5
      """)
  void arithmetic(String text, double value) {
    assertThat(Models.input(Models.SMALL + "param x = " + text).parameters())
        .containsEntry("x", value);
  }

  @Test
  void paramsAreWorkedOutAndTheStateIsLeft() {
    Task task =
        Models.input(
                Models.paperWith(
                    "broken,", "not broken >= spareCount - 1 or (slow.busy == 1 and working > 2),"))
            .tasks()
            .get(1);

    assertThat(task.observation().values().get(0).source())
        .isEqualTo("not (broken >= 3) or (slow.busy == 1 and working > 2)");
  }
}
