package org.mdp.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mdp.solver.Solver;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.Rules;
import org.mdp.solver.result.TaskResult;

/** A result's rules, pasted back into its model and evaluated, give what the result says. */
class PastedRulesTest {
  private static final SolveOptions OPTIONS =
      SolveOptions.defaults().withIterationLimit(300).withThreads(1);

  @Test
  void thePapersShop() {
    assertRulesCostTheSame(Models.PAPER);
  }

  @Property(tries = 40, seed = "17")
  void randomShops(@ForAll Random random) {
    boolean group = random.nextBoolean();
    List<String> sights =
        List.of(
            "",
            "broken",
            "broken >= 2",
            "min(broken, 3), a.status",
            "working, a.status, a.phase >= 2",
            group ? "broken, a.status, b.busy, b.idle" : "broken, a.status, b.status");
    assertRulesCostTheSame(
        String.format(
            Locale.ROOT,
            """
            machines %d { spares %d  failure exponential(rate = %.2f) }
            server a { %s }
            server b%s { %s }
            cost { lostProduction %d  waiting %d }
            observation seen { %s } %s
            solve full
            solve partial observing seen
            """,
            2 + random.nextInt(4),
            random.nextInt(3),
            0.1 + 0.5 * random.nextDouble(),
            server(random),
            group ? "[2]" : "",
            server(random),
            50 + random.nextInt(300),
            random.nextInt(20),
            sights.get(random.nextInt(sights.size())),
            random.nextBoolean() ? "decide at every event" : ""));
  }

  @Property(tries = 40, seed = "18")
  void shopsWithClassesCallOutsAndFinishedRepairs(@ForAll Random random) {
    boolean group = random.nextBoolean();
    List<String> switchOff = List.of("anytime", "afterRepair", "never");
    List<String> sights =
        List.of(
            "down",
            "presses.broken, a.status",
            "waiting, a.lathes",
            "presses.broken, lathes.broken, a.status, " + (group ? "b.starting" : "b.status"));
    assertRulesCostTheSame(
        String.format(
            Locale.ROOT,
            """
            machines presses[%d] { spares %d  failure exponential(rate = 0.3) %s }
            machines lathes[2] {
                spares %d
                failure exponential(rate = %.2f) when not down
                spareFailure exponential(rate = 0.02)
                cost { lostProduction %d }
            }
            server a { %s  switchOff %s }
            server b%s {
                repair exponential(mean = 0.5) %s
                setup erlang(phases = %d, mean = 0.4)
                switchOff %s
                cost { active %d  activation 20 }
            }
            down when working < %d
            cost { lostProduction 150  extra 100 when down  extra 2 * waiting }
            horizon 10
            observation seen { %s }
            solve full
            solve partial observing seen
            """,
            2 + random.nextInt(2),
            random.nextInt(2),
            random.nextBoolean() ? "when not down" : "",
            random.nextInt(3),
            0.1 + 0.5 * random.nextDouble(),
            50 + random.nextInt(400),
            server(random),
            switchOff.get(random.nextInt(3)),
            group ? "[2]" : "",
            random.nextBoolean() ? "for presses" : "",
            1 + random.nextInt(2),
            switchOff.get(random.nextInt(2)),
            20 + random.nextInt(100),
            1 + random.nextInt(3),
            sights.get(random.nextInt(sights.size()))));
  }

  private static String server(Random random) {
    return String.format(
        Locale.ROOT,
        "repair erlang(phases = %d, mean = %.2f)  cost { repairing %d  activation %d  active %d }",
        1 + random.nextInt(3),
        0.3 + random.nextDouble(),
        random.nextInt(200),
        random.nextInt(40),
        random.nextInt(10));
  }

  private static void assertRulesCostTheSame(String model) {
    ModelResult solved = Solver.solve(Models.input(model), OPTIONS);
    assertThat(solved.results()).as(model).hasSize(2);
    for (TaskResult result : solved.results()) {
      Rules rules = result.policy().rules();
      String pasted = model + rules.text() + "\nevaluate " + result.name();
      SolverInput input = Models.input(pasted);

      ModelResult evaluated = Solver.solve(input.withTasks(input.tasks().subList(2, 3)), OPTIONS);

      double expected = rules.exact() ? result.cost().value() : rules.cost();
      assertThat(evaluated.failures()).as(pasted).isEmpty();
      assertThat(evaluated.results().get(0).cost().value())
          .as(pasted)
          .isCloseTo(expected, within(2e-6 * expected));
      if (rules.exact()) {
        TaskResult again = evaluated.results().get(0);
        assertThat(again.measures().availability())
            .as(pasted)
            .isCloseTo(result.measures().availability(), within(1e-6));
        if (result.horizon() != null) {
          assertThat(again.horizon().reliability())
              .as(pasted)
              .isCloseTo(result.horizon().reliability(), within(1e-6));
        }
      }
    }
  }
}
