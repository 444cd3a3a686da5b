package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.dsl.Compilation;
import org.mdp.solver.input.Coxian;

/** Times, and what can be wrong with them. */
class DistributionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          erlang( | «erlag»( | unknown-distribution | did you mean 'erlang'?
          erlang( | «pareto»( | unknown-distribution | fit matches any mean and sd
          exponential( | «exp»( | unknown-distribution | did you mean 'exponential'?
          exponential( | «erlang»(phases = 2, | unknown-distribution | constant rate
          exponential(rate = lambda) | «lambda» | wrong-type | exponential(mean = lambda)
          rate = lambda | «lambda» | unknown-argument | needs a name
          phases = 4 | «phase» = 4 | unknown-argument | did you mean 'phases'?
          rate = 8 | rate = 8, «rate» = 9 | duplicate-argument | already given
          rate = 8 | rate = 8, «mean» = 9 | conflicting-arguments | 'phases' and 'rate', or 'phases' and 'mean'
          erlang(phases = 4, | «erlang»( | missing-argument | needs 'phases'
          [1, 1, 1, 1, 1, 0.25] | «0.25» | wrong-type | square brackets
          rate = 8 | rate = «[8]» | wrong-type | not a list
          """)
  void namesAndArguments(String old, String marked, String code, String message) {
    Marked.paperWith(old, marked).hasOnly(code, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          rate = 8 | rate = «0» | not-positive | above 0
          rate = 8 | mean = «-1» | not-positive | above 0, not -1
          rate = 8 | rate = «1e-60» | out-of-range | 1e-50
          phases = 4 | phases = «2.5» | not-whole | whole number
          phases = 4 | phases = «201» | out-of-range | from 1 to 200
          0.25] | «1.25»] | not-a-probability | from 0 to 1
          [1, 1, 1, 1, 1, 0.25] | «[1, 0.25]» | list-length | needs 6 entries
          [25, 25, 25, 25, 25, 25, 25] | «[]» | list-length | from 1 to 200
          0.25] | «0»] | unreachable-phase | phase 7 is never reached
          """)
  void values(String old, String marked, String code, String message) {
    Marked.paperWith(old, marked).hasOnly(code, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
      hyperexponential(rates = [8, 2], weights = «[1]») | list-length | one for each
      hyperexponential(rates = [8, 2], weights = «[0.5, 0.49]») | weights-sum | not 0.99
      hyperexponential(rates = [8, 4, 2], weights = «[0.33, 0.33, 0.33]») | rounded-weights | scaled
      hyperexponential(rates = [8, 2], weights = [1, «0»]) | unreachable-phase | branch 2
      coxian(rates = [8, 2], continue = [«0,5»]) | decimal-comma | write 0.5
      coxian(rates = [«2,5», 4], continue = [1, 1]) | possible-decimal-comma | two numbers
      «fit(mean = 1, sd = 0.001)» | bad-fit | phases
      fit(mean = 1, sd = «0») | not-positive | standard deviation
      fit(data = «times.csv») | wrong-type | text in quotes
      """)
  void wholeTimes(String marked, String code, String message) {
    Marked.of(withRepair(marked)).hasOnly(code, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
      exponential(rate = 4) | 1 | 0.25 | 0.25
      exponential(mean = 4 / 2) | 1 | 2 | 2
      erlang(rate = 8, phases = 4) | 4 | 0.5 | 0.25
      erlang(phases = 4, mean = 0.5) | 4 | 0.5 | 0.25
      coxian(rates = [2], continue = []) | 1 | 0.5 | 0.5
      coxian(rates = [1,1], continue = [1]) | 2 | 2 | 1.4142135624
      hyperexponential(rates = [1, 1 / 3], weights = [.5, .5]) | 2 | 2 | 2.4494897428
      hyperexponential(rates = [1, 1, 1], weights = [.333, .333, .333]) | 1 | 1 | 1
      fit(mean = 0.5, sd = 0.25) | 4 | 0.5 | 0.25
      """)
  void timesHaveTheirMoments(String time, int phases, double mean, double deviation) {
    Compilation compiled = Models.compile(withRepair(time));
    Coxian repair = Models.input(compiled).shop().servers().get(0).repair();

    assertThat(compiled.diagnostics()).isEmpty();
    assertThat(repair.phases()).isEqualTo(phases);
    assertThat(repair.mean()).isCloseTo(mean, within(1e-9));
    assertThat(repair.standardDeviation()).isCloseTo(deviation, within(1e-9));
  }

  private static String withRepair(String time) {
    return Models.SMALL.replace("exponential(rate = 1)", time + " switchOff afterRepair");
  }
}
