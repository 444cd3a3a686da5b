package org.mdp.solver.drn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.mdp.solver.drn.DrnText.mdp;
import static org.mdp.solver.drn.DrnText.optimum;
import static org.mdp.solver.drn.DrnText.solve;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.solver.internal.text.Mutations;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.PolicyRow;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;
import org.mdp.solver.result.Warning;
import org.mdp.solver.text.InvalidFileException;

class DrnReadingTest {
  /** Mending at once costs 6 in one step of four; waiting would cost 4 in each. */
  private static final String MACHINE =
      """
      // A machine
      @type: MDP
      @value_type: rational
      @parameters

      @reward_models
      time cost\s
      @nr_states
      3
      @nr_choices
      4
      @model
      state 0 [1, 0] "no init here" unreached
      \taction 0 [0, -9]
      \t\t0 : 1
      state 1 [1, 0] init up
      //[x=1\t& y=0]
      \taction __NOLABEL__ [0, 0]
      \t\t1 : 2/3
      \t\t2 : 1/3
      state 2 [1, 4e0] down
      \taction wait [0, 0]
      \t\t2 : 1
      \taction mend [0, 2]
      \t\t1 : 0.5
      \t\t1 : .5
      """;

  @Test
  void readsLabelsNamesFractionsAndSeveralRewardModels() {
    TaskResult result =
        solve(MACHINE, SolveOptions.defaults().withPolicyRows(true)).results().get(0);

    assertThat(result.cost().value()).isCloseTo(1.5, within(1e-9));
    assertThat(result.warnings()).extracting(Warning::code).containsExactly("rewardModel");
    assertThat(result.policy().rows())
        .extracting(row -> row.when().get("state"))
        .containsExactly(1, 2);
    assertThat(result.policy().rows()).flatMap(PolicyRow::on).containsExactly("0", "mend");
  }

  @Test
  void readsAnyLineEndsSpacesAndAMark() {
    for (String end : List.of("\r\n", "\r", " \n\n")) {
      String saved = "\uFEFF" + MACHINE.strip().replace("\n", end).replace('\t', '\u00A0');
      assertThat(optimum(saved)).isCloseTo(1.5, within(1e-9));
    }
  }

  /** A dot stands for a space. Storm puts one after each name, and PRISM between two. */
  @ParameterizedTest
  @CsvSource({
    ".cost, 2",
    ".cost., 2",
    "cost., 9",
    "cost.., 9",
    ".time., 9",
    ".., 9",
    "..a...cost, 2"
  })
  void aRewardModelMayHaveNoName(String names, double cost) {
    String body = "state 0 [9, 1] init;action a [0, 0];1 : 1;state 1 [9, 3];action a;0 : 1";
    String text = mdp(2, body).replace("cost", names.replace('.', ' '));
    assertThat(optimum(text)).isCloseTo(cost, within(1e-9));
  }

  @Test
  void aFractionMayHaveMoreDigitsThanADouble() {
    String half = "7".repeat(400) + "/1" + "5".repeat(399) + "4";
    String body = "state 0;action a [1];0 : %s;1 : %s;state 1;action a [4];0 : 1";
    assertThat(optimum(mdp(2, body.replace("%s", half)))).isCloseTo(2, within(1e-9));
  }

  @Test
  void scalesRoundedProbabilitiesAndSaysSo() {
    String body = "state 0;action a [3];0 : 0.333333;1 : 0.666666;state 1;action a;0 : 1";
    TaskResult result = solve(mdp(2, body)).results().get(0);

    assertThat(result.cost().value()).isCloseTo(1.8, within(1e-9));
    assertThat(result.warnings()).extracting(Warning::code).containsExactly("roundedProbabilities");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          state 1                               | 7:7: expected state 0 next
          action 0                              | 7:1: an action must follow
          state 0;0 : 1                         | 8:1: a transition must follow
          state 0;action 0;2 : 1                | 9:1: there is no state 2
          state 0;action 0;1 : 0,5              | 9:5: expected a number such as 0.25 or 1/4
          state 0;action 0;1 : NaN              | 9:5: expected a number
          state 0;action 0;1 : 1/0              | 9:5: expected a number from
          state 0;action 0;1 : -1               | 9:5: a probability must be from 0 to 1
          state 0;action 0;1 1                  | 9:3: expected ':'
          state 0;action 0;1 : 0.5;state 1      | 8:1: the probabilities of this action sum to 0.5
          state 0;state 1                       | 7:1: this state has no action
          state 0 [1, 2]                        | 7:13: expected one reward for each
          state 0 init [1]                      | 7:14: a state's rewards must come before
          state 0;action 0 [1                   | 8:12: expected ']', but found nothing
          state 0;action 0 [1];0 : 1            | 9:1: the file ends after 1 states
          """)
  void locatesAFault(String body, String message) {
    assertThatThrownBy(() -> solve(mdp(2, body)))
        .isInstanceOf(InvalidFileException.class)
        .hasMessageContaining(".drn:" + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MDP         | CTMC          | INVALID   | not CTMC
          rational    | double-interval | INVALID | has intervals
          2/3         | [0.5, 0.7]    | INVALID   | has intervals
          4e0         | [3, 4]        | INVALID   | has intervals
          MDP         | POMDP         | INVALID   | without its observations
          @parameters | @parameters p | INVALID   | has parameters
          @nr_states  | @nr_states 99999999999 // | TOO_LARGE | 500 million
          """)
  void refusesWhatItDoesNotCover(String old, String text, Failure.Kind kind, String message) {
    String changed = MACHINE.replace(old, text).replace("//\n3", "");
    Failure failure = solve(changed).failures().get(0);

    assertThat(failure.kind()).isEqualTo(kind);
    assertThat(failure.message()).contains(message);
  }

  @Test
  void refusesWhatHasNoRewardsOrWouldFillTheHeap() {
    assertThat(solve(mdp(1, "state 0;action 0;0 : 1")).failures().get(0).message())
        .contains("no rewards");
    assertThat(solve("x".repeat(200_000)).failures().get(0).kind())
        .isEqualTo(Failure.Kind.TOO_LARGE);
    assertThat(solve("\n" + "x".repeat(200_000)).failures().get(0).message()).startsWith("line 2 ");
    String endless = mdp(1, "state 0" + ";action 0 [1];0 : 1".repeat(9000));
    assertThat(solve(endless, SolveOptions.defaults().withMemoryLimit(100_000)).failures())
        .extracting(Failure::kind)
        .containsExactly(Failure.Kind.TOO_LARGE);
  }

  @Property(seed = "13", tries = 1500)
  void aDamagedFileGivesAResultOrAMessage(@ForAll long seed) {
    List<String> pieces =
        List.of(
            "\n",
            "0",
            "1",
            "2",
            "-",
            "/",
            ":",
            "[",
            "]",
            ",",
            "\"",
            "@",
            "e49",
            "e-320",
            "٣",
            "//",
            " init",
            "state ",
            "action ",
            "99999999999",
            "\0");
    try {
      ModelResult answer = solve(Mutations.of(MACHINE, pieces, seed));
      assertThat(answer.results().size() + answer.failures().size()).isEqualTo(1);
      assertThat(answer.results()).allMatch(result -> result.status() == Status.OPTIMAL);
    } catch (InvalidFileException refused) {
      assertThat(refused.reason()).isNotBlank().doesNotContain("\n", "Exception");
    }
  }
}
