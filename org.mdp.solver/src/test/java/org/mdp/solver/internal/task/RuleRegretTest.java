package org.mdp.solver.internal.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Repair;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.ServiceTime;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.input.Task;
import org.mdp.solver.input.Units;
import org.mdp.solver.internal.evaluation.EvaluatedPolicy;
import org.mdp.solver.internal.evaluation.Evaluation;
import org.mdp.solver.internal.evaluation.Measurement;
import org.mdp.solver.internal.evaluation.Risks;
import org.mdp.solver.internal.policy.PolicyDescriber;
import org.mdp.solver.internal.policy.PolicyShops;
import org.mdp.solver.internal.policy.rules.Evaluator;
import org.mdp.solver.internal.policy.rules.Figures;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.Budget;
import org.mdp.solver.internal.run.Workers;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.Rules;

class RuleRegretTest {
  private static final Shop SHOP = threeClasses();
  private static final Task FULL = Task.full("full");
  private static final Finding OPTIMUM =
      Methods.run(
          FULL, new ShopProcess(SHOP), Long.MAX_VALUE, Budget.of("full", SolveOptions.defaults()));
  private static final Evaluation EVALUATION = new Evaluation(OPTIMUM.control(), Workers.ALONE);

  /** One of two servers is always at work, but each is often seen off because the other is on. */
  @Test
  void rulesThatGetOneEvaluationStillLeaveNoMachineUnattended() {
    Rules fitted = afterOneEvaluation(null);
    Rules tuned = afterOneEvaluation(new RuleRegret(EVALUATION, OPTIMUM.values()));

    assertThat(fitted.cost()).isGreaterThan(1.2 * EVALUATION.cost());
    assertThat(tuned.cost()).isBetween(EVALUATION.cost(), 1.1 * EVALUATION.cost());
    assertThat(tuned.text()).doesNotContain(".phase");
  }

  /** A large shop can afford no more than one. */
  private static Rules afterOneEvaluation(RuleRegret regret) {
    Evaluator once =
        new Evaluator() {
          private int asked;

          @Override
          public Double cost(Policy rules) {
            return asked++ == 0 ? Double.valueOf(PolicyShops.costOf(SHOP, rules)) : null;
          }

          @Override
          public Figures figures(Policy rules) {
            return null;
          }
        };
    Measurement measurement = new Measurement(EVALUATION);
    Risks risks = new Risks(EVALUATION, Workers.ALONE);
    Figures figures =
        new Figures(measurement.costs(), measurement.measures(risks::meanTimeTo), null);
    return new PolicyDescriber(
            new EvaluatedPolicy(EVALUATION.control(), EVALUATION.visits(), EVALUATION.cost()),
            false)
        .withRulesFound("full", figures, once, regret)
        .rules();
  }

  private static Shop threeClasses() {
    Server mechanic =
        Server.single("mechanic", Coxian.exponential(1), new ServerCosts(0, 10, 40))
            .withRepairs(
                repairs(Coxian.erlang(2, 2), Coxian.erlang(2, 2.5), Coxian.erlang(2, 2 / 0.6)))
            .withSwitchOff(SwitchOff.AFTER_REPAIR);
    Server contractor =
        Server.single("contractor", Coxian.exponential(1), new ServerCosts(0, 150, 120))
            .withRepairs(
                repairs(
                    Coxian.erlang(3, 3 / 0.7),
                    Coxian.erlang(2, 2 / 0.6),
                    Coxian.erlang(2, 2 / 0.7)))
            .withSetup(ServiceTime.of(Coxian.exponential(2)))
            .withSwitchOff(SwitchOff.AFTER_REPAIR);
    List<MachineClass> classes =
        List.of(
            MachineClass.of("presses", 6, 2, 0.6 / 6).withCosts(300.0, null),
            MachineClass.of("lathes", 6, 1, 0.5 / 6).withCosts(200.0, null),
            MachineClass.of("mills", 6, 0, 0.36 / 6).withCosts(100.0, null));
    return new Shop(
        classes, List.of(mechanic, contractor), new ShopCosts(0, 1, 0), null, Units.NONE);
  }

  private static List<Repair> repairs(Coxian presses, Coxian lathes, Coxian mills) {
    return List.of(
        new Repair("presses", ServiceTime.of(presses)),
        new Repair("lathes", ServiceTime.of(lathes)),
        new Repair("mills", ServiceTime.of(mills)));
  }
}
