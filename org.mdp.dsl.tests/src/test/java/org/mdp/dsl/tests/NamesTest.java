package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mdp.dsl.Compilation;
import org.mdp.dsl.ModelCompiler;
import org.mdp.dsl.internal.syntax.Names;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;
import org.mdp.solver.json.InputJson;

/** Names are declared once, and few words are reserved. */
class NamesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          rate = lambda | rate = «lamda» | unknown-name | did you mean 'lambda'?
          rate = lambda | rate = «mu» | unknown-name | param mu = ...
          slow.status | «slwo».status | unknown-name | did you mean 'slow'?
          slow.status | «slow» | unknown-name | such as 'slow.status'
          broken, | «Broken», | unknown-name | did you mean 'broken'?
          observing phasesHidden | observing «other» | unknown-name | the model has 'phasesHidden'
          solve full | evaluate «current» | unknown-name | policy current { ... }
          solve full | sweep «spares» in 0..2 | unknown-name | no param named 'spares'
          solve full | param «lambda» = 1 | duplicate-name | already a param
          solve full | server «fast» { repair exponential(rate = 1) } | duplicate-name | already a server
          solve full | observation «phasesHidden» { } | duplicate-name | already an observation
          solve partial | solve «full» | duplicate-name | already a task
          solve full | policy p { slow on } evaluate p evaluate «p» | duplicate-name | already evaluated
          lambda = 0.3 | «lambda» = 2 * lambda | cyclic-param | defined by itself
          lambda = 0.3 | «lambda» = b param b = c param c = lambda | cyclic-param | through 'b' and 'c'
          """)
  void unknownAndDuplicateNames(String old, String marked, String code, String message) {
    Marked.paperWith(old, marked).hasOnly(code, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " | ",
      quoteCharacter = '`',
      textBlock =
          """
          solve full | param «mu» = 1 | unused-param | never used
          solve full | param «mu» = 1 sweep mu in 1..3 | unused-param | never used
          solve full | observation «queue» { broken } | unused-observation | observing queue
          solve full | policy «current» { slow on } | unused-policy | evaluate current
          """)
  void declarationsThatChangeNothing(String old, String marked, String code, String message) {
    Marked.paperWith(old, marked).hasOnly(code, message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a",
        "full",
        "status",
        "queue",
        "rate",
        "mean",
        "current",
        "partial",
        "técnico",
        "λ",
        "修理",
        "𠮷田",
        "_1",
        "e",
        "spares",
        "failure",
        "repair",
        "waiting",
        "min",
        "fit",
        "continue",
        "model",
        "param",
        "machines",
        "server",
        "cost",
        "observation",
        "policy",
        "solve",
        "evaluate",
        "sweep",
        "observing",
        "using",
        "decide",
        "at",
        "every",
        "event",
        "on",
        "in",
        "step",
        "down",
        "time",
        "first",
        "setup",
        "hours",
        "year",
        "starting",
        "extra",
        "for",
        "money",
        "horizon",
        "require",
        "never",
        "anytime",
        "switchOff",
        "constant",
        "reliability"
      })
  void oneWordCanNameOneOfEverything(String name) {
    Compilation compiled =
        Models.compile(
            """
        model @
        param @ = 2
        machines @ { spares @  failure exponential(mean = 10 * @) }
        server @ { cost { active @ }  repair erlang(phases = @, rate = @) }
        cost { waiting @ }
        observation @ { @.status, broken >= @ }
        policy @ observing @ {
            @ on when broken >= @
            @[@] on when @.status == busy
        }
        solve @ observing @
        evaluate @
        sweep @ in 2..4 step 2
        """
                .replace("@", name));

    assertThat(compiled.diagnostics()).isEmpty();
    assertThat(Models.input(compiled).shop().spares()).isEqualTo(2);
    assertThat(InputJson.write(Models.input(compiled))).containsPattern("\"format\": ?1");
    assertThat(Models.input(compiled).tasks())
        .extracting(Task::name)
        .containsExactly(name, name + "_evaluated");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"broken", "working", "sparesLeft", "off", "idle", "busy", "true", "false"})
  void aBuiltInValueCanNameAnythingButAParam(String name) {
    SolverInput input =
        Models.input(
            Models.PAPER
                .replace("slow", name)
                .replace("phasesHidden", name)
                .replace("partial", name));

    assertThat(input.shop().servers().get(0).name()).isEqualTo(name);
    assertThat(Names.isValid(name)).isTrue();
    assertThat(Names.isValidForParam(name)).isFalse();
  }

  @Test
  void anEvaluationGivesWayToEveryOtherName() {
    String policies =
        "policy p { a on } policy p_evaluated { a on } solve p evaluate p evaluate p_evaluated";

    assertThat(Models.input(Models.SMALL + policies).tasks())
        .extracting(Task::name)
        .containsExactly("p", "p_evaluated2", "p_evaluated");
  }

  @Test
  void aModelWithoutANameTakesThatOfItsFile() {
    Compilation saved = ModelCompiler.compile(Models.SMALL, Path.of("line.2.mdpm"), Map.of());

    assertThat(Models.input(saved).model()).isEqualTo("line.2");
    assertThat(Models.input(Models.SMALL).model()).isEqualTo("Untitled");
  }
}
