package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.dsl.internal.analysis.Analysis;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.syntax.ModelParser;

/** The first fix of each usual slip gives a model without errors. */
class QuickFixesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
      rate = lambda | rate = lamda
      = 0.3 | = 0,3
      rate = 8 | rate = 8,5
      = 0.3 | = (0.3
      = 0.3 | = 0.3;
      param lambda | lambda
      server slow | Server slow
      waiting 10 } | waiting 10
      slow.status | slow
      1, 0.25] | 0.25]
      0.25] | 0.25, 0.5]
      (rate = lambda) | (lambda)
      (rate = lambda) | ()
      exponential(rate = lambda) | lambda
      , rate = 8 | ``
      repair erlang(phases = 4, rate = 8) | ``
      observing phasesHidden | observing phasesHidden using valueIteration
      """)
  void aSlipInThePapersModel(String old, String slip) {
    assertThat(Models.compile(fixed(Models.paperWith(old, slip))).hasErrors()).isFalse();
  }

  @Test
  void missingBlocksAreAddedWithTheFilesLineEnding() {
    String text = fixed(fixed("model M\r\n// the end"));

    assertThat(Models.compile(text).hasErrors()).isFalse();
    assertThat(text.replace("\r\n", "")).doesNotContain("\n");
  }

  private static String fixed(String text) {
    Problem first = Analysis.of(ModelParser.parse(text), null, Map.of()).problems().get(0);
    assertThat(first.isError()).isTrue();
    return first.fixes().get(0).applyTo(text);
  }
}
