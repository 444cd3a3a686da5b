package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdp.solver.Solver;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;
import org.mdp.solver.result.TaskResult;

/** Policies and tasks. */
class PoliciesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          solve full | policy «p» { slow on when broken < 3 } evaluate p | all-off | broken = 12
          solve full | policy «p» { } evaluate p | all-off | every server off
          solve full | policy p observing phasesHidden { slow on fast on when «fast.phase» > 2 } evaluate p | hidden-value | hides
          solve full | policy p { slow on when «broken» } | wrong-type | expected a condition
          solve full | policy p { slow[«true»] on } | wrong-type | expected a number
          solve full | policy p { «medium» on } | unknown-name | 'slow' and 'fast'
          solve full | solve full using «valueiteration» | unknown-method | did you mean 'valueIteration'?
          observing phasesHidden | observing phasesHidden using «valueIteration» | wrong-method | hordijkLoeve
          solve full | server crew[2] { repair exponential(rate = 1) } observation o { crew.«phase» } | unknown-attribute | the counts
          """)
  void faults(String old, String marked, String code, String message) {
    Marked.paperWith(old, marked).hasOnly(code, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      textBlock =
          """
      slow on  fast on | 215.771154
      slow on  fast on when broken >= 3 | 197.604912
      slow on  fast on when broken >= spareCount | 201.718508
      """)
  void fixedPoliciesOfThePapersShop(String rules, double cost) {
    String text =
        Models.paperWith("solve full", "policy current { " + rules + " } evaluate current");
    SolverInput input = Models.input(text);

    TaskResult result = Solver.solve(input.withTasks(input.tasks().subList(0, 1))).results().get(0);

    assertThat(result.name()).isEqualTo("current");
    assertThat(result.cost().value()).isCloseTo(cost, within(1e-6));
  }

  @Test
  void aModelThatOnlyEvaluatesGetsNoOtherTask() {
    assertThat(Models.input(Models.SMALL + "policy p { a on } evaluate p").tasks())
        .extracting(Task::name)
        .containsExactly("p");
  }
}
