package org.mdp.solver;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mdp.solver.internal.policy.Terms.on;
import static org.mdp.solver.internal.policy.Terms.policy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;
import org.mdp.solver.internal.evaluation.EvaluatedPolicy;
import org.mdp.solver.internal.evaluation.Evaluation;
import org.mdp.solver.internal.evaluation.Risks;
import org.mdp.solver.internal.run.Workers;
import org.mdp.solver.internal.task.Policies;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.HorizonMeasures;
import org.mdp.solver.result.TaskResult;
import org.mdp.solver.result.Warning;

/** The figures that count from the start, from a shop to its result. */
class RiskTest {
  private static final Task ALWAYS = new Task.Evaluate(policy(null, on("crew")));

  private static Shop oneMachine(int spares, double failure, double repair) {
    Server crew = Server.single("crew", Coxian.exponential(repair), new ServerCosts(0, 250, 3));
    return new Shop(1, spares, failure, List.of(crew), new ShopCosts(1e6, 0, 0));
  }

  private static TaskResult solve(Shop shop, double horizon) {
    return Solver.solve(SolverInput.of("Test", shop, ALWAYS).withHorizon(horizon)).results().get(0);
  }

  @Test
  void theCostOfAHorizonIncludesTheFirstActivation() {
    HorizonMeasures year = requireNonNull(solve(oneMachine(0, 1e-3, 1e3), 8760).horizon());
    double both = 1e3 + 1e-3;
    double downtime = 1e-3 / both * (8760 - 1 / both);

    assertThat(year.downtime()).isCloseTo(downtime, withinPercentage(1e-5));
    assertThat(year.cost()).isCloseTo(250 + 3 * 8760 + 1e6 * downtime, withinPercentage(1e-5));
  }

  @Test
  void aMeanTimeOfAeonsIsExact() {
    // With one cold spare, the mean time is (2 failure + repair) / failure².
    assertThat(solve(oneMachine(1, 1e-9, 1e3), 8760).figure("meanTimeToDown"))
        .isCloseTo((2e-9 + 1e3) / 1e-18, withinPercentage(1e-10));
  }

  @Test
  void aHorizonThatIsStoppedIsMissingWithAWarning() {
    EvaluatedPolicy policy =
        (EvaluatedPolicy) Policies.solve(oneMachine(1, 1, 2), ALWAYS, SolveOptions.defaults());
    Risks risks =
        new Risks(new Evaluation(policy.control(), Workers.ALONE), new Workers(1, () -> true));

    assertThat(risks.upTo(10.0)).isNull();
    assertThat(risks.warnings()).extracting(Warning::code).containsExactly("noHorizon");
  }
}
