package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.dsl.internal.analysis.Analysis;
import org.mdp.dsl.internal.problems.Problem;
import org.mdp.dsl.internal.syntax.ModelParser;

/** The first fix of each usual mistake gives a model without errors. */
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
  void aMistakeInThePapersModel(String old, String mistake) {
    assertThat(Models.compile(fixed(Models.paperWith(old, mistake))).hasErrors()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
      erlang(phases = 4, rate = 8) | 30 | repair constant(30)
      erlang(phases = 4, rate = 8) | deterministic(0.5) | repair constant(0.5)
      erlang(phases = 4, rate = 8) | fit(mean = 0.5, sd = 0) | repair constant(0.5)
      erlang(phases = 4, rate = 8) | normal(sd = 0.1, mean = 0.5) | repair gamma(mean = 0.5, sd = 0.1)
      erlang(phases = 4, rate = 8) | exponential(mttr = 0.5) | repair exponential(mean = 0.5)
      repair erlang(phases = 4, rate = 8) | mttr 0.5 | repair exponential(mean = 0.5)
      failure exponential(rate = lambda) | MTBF 1 / lambda | failure exponential(mean = 1 / lambda)
      exponential(rate = lambda) | mtbf(1 / lambda) | failure exponential(mean = 1 / lambda)
      lostProduction 200 | downtime 200 | lostProduction 200
      erlang(phases = 4, rate = 8) | gamma(shape = 4, scale = 1 / 8) | mean = 4 * (1 / 8), sd = sqrt(4) * (1 / 8)
      erlang(phases = 4, rate = 8) | lognormal(mu = -1, sigma = 0.5) | mean = exp((-1) + 0.5 ^ 2 / 2)
      erlang(phases = 4, rate = 8) | constant(mean = 0.5) | constant(value = 0.5)
      rate = 8) | rate = 8) switchOff after repair | switchOff afterRepair
      machines 8 | machines presses 8 | machines presses[8]
      machines 8 | machines presses | machines presses[10]
      repairing 100 | repairing 100 EUR | repairing 100
      param lambda = 0.3 | time in days param lambda = 2 per week | 2 / week
      solve full | time in days horizon 30 min | horizon 30 * minutes
      solve full | money in € | money in "€"
      rate = 8 | mean = 2 * hours | time in hours
      solve full | time in hrs | time in hours
      solve full | money in EUR | money in "EUR"
      solve full | time in days horizon 30 days | horizon 30 * days
      solve full | require reliability >= 0.9 | horizon 100
      solve full | require uptime >= 0.9 | require availability >= 0.9
      solve full | require fillRate > 0.9 | require fillRate >= 0.9
      """)
  void aWordOrFormFromElsewhere(String old, String mistake, String meant) {
    String text = fixed(Models.paperWith(old, mistake));

    assertThat(text).contains(meant);
    assertThat(Models.compile(text).hasErrors()).isFalse();
  }

  @Test
  void missingBlocksAreAddedWithTheFilesLineEnding() {
    String text = fixed("model M\r\n// the end");

    assertThat(Models.compile(text).hasErrors()).isFalse();
    assertThat(text.replace("\r\n", "")).doesNotContain("\n");
  }

  private static String fixed(String text) {
    Problem first = Analysis.of(ModelParser.parse(text), null, Map.of()).problems().get(0);
    assertThat(first.isError()).isTrue();
    return first.fixes().get(0).applyTo(text);
  }
}
