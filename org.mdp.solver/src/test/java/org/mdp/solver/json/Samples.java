package org.mdp.solver.json;

import static org.mdp.solver.input.Expression.call;

import java.util.List;
import java.util.Map;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.Attribute;
import org.mdp.solver.input.Expression.Constant;
import org.mdp.solver.input.Expression.ServerValue;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.FittedTime;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.Task;
import org.mdp.solver.result.Comparison;
import org.mdp.solver.result.Cost;
import org.mdp.solver.result.CostBreakdown;
import org.mdp.solver.result.Failure;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.PolicyDescription;
import org.mdp.solver.result.PolicyMap;
import org.mdp.solver.result.PolicyRow;
import org.mdp.solver.result.PolicyTable;
import org.mdp.solver.result.QueueMap;
import org.mdp.solver.result.Rules;
import org.mdp.solver.result.Run;
import org.mdp.solver.result.ServerMeasures;
import org.mdp.solver.result.Simulation;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;
import org.mdp.solver.result.Warning;

/** Synthetic records that use every field, each with a value of its own so that a swap shows. */
final class Samples {
  private Samples() {}

  static SolverInput input() {
    Shop shop =
        new Shop(
            8,
            4,
            1 / 3.33,
            List.of(
                Server.single("técnico", Coxian.erlang(2, 8), new ServerCosts(100, 10, 1e-7)),
                Server.groupOf("crew", 1, fit().time(), new ServerCosts(1e20, 0, 3))),
            new ShopCosts(200, 11, 0.5));
    Expression isOff =
        call(
            Operator.EQUAL,
            new ServerValue("técnico", Attribute.STATUS),
            new Expression.StatusConstant(ServerStatus.OFF));
    Expression count =
        call(Operator.SUBTRACT, ShopValue.BROKEN, call(Operator.NEGATE, new Constant(-2)));
    Observation seen =
        new Observation(
            "seen",
            List.of(ShopValue.BROKEN, isOff, new ServerValue("crew", Attribute.BUSY)),
            true);
    Policy policy =
        new Policy(
            "current",
            seen,
            List.of(
                new Policy.Rule("técnico", null, null),
                new Policy.Rule(
                    "crew", count, call(Operator.OR, isOff, new Expression.Truth(true)))));
    return new SolverInput(
        "Shop",
        Map.of("n", 4.0),
        List.of("n"),
        shop,
        List.of(
            Task.full("full"),
            new Task.Solve("paper", seen, Method.HORDIJK_LOEVE),
            new Task.Evaluate(policy)),
        List.of(fit()));
  }

  static FittedTime fit() {
    return new FittedTime(
        "crew",
        "logs\\\"a\".csv",
        new Coxian(List.of(2.0, 0.5), List.of(0.25)),
        46,
        1.01,
        1.5,
        -102.5,
        0.08,
        List.of(new FittedTime.Bin(0, 1, 0.7, 0.69)),
        List.of("3 times are 0"));
  }

  static ModelResult result() {
    TaskResult stopped =
        new TaskResult(
            "full",
            Map.of("n", 5.0),
            null,
            Status.NOT_CONVERGED,
            new Cost(null, 0, Double.POSITIVE_INFINITY),
            new Run("valueIteration", 5_000_000_000L, 0.5, 1, null),
            null,
            null,
            null,
            List.of(),
            List.of(),
            null);
    return new ModelResult(
        "Shop",
        List.of("n"),
        List.of(solved(), stopped),
        List.of(
            new Failure(Failure.Kind.TOO_LARGE, "full", Map.of("n", 6.0), "too large"),
            new Failure(Failure.Kind.INVALID, null, Map.of("n", -1.0), "negative")),
        List.of(fit()));
  }

  private static TaskResult solved() {
    return new TaskResult(
        "paper",
        Map.of("n", 4.0),
        "seen",
        Status.LOCAL,
        new Cost(182.632901, 181.977443, 182.64),
        new Run("hordijkLoeve", 599, 0.01, 77, 2),
        new CostBreakdown(1, 2, 3, 4, 5, 6),
        new Measures(
            1.1,
            1.2,
            1.3,
            1.4,
            0.98,
            0.99,
            2.4,
            0.7,
            List.of(0.75, 0.25, 4.9e-324),
            Map.of("técnico", new ServerMeasures(0.1, 0.2, 0.3, 0.4))),
        policy(),
        List.of(new Comparison(Comparison.Kind.SIGHT, "full", 0.65, 0.36)),
        List.of(new Warning("hiddenSwitch", "No one\ncould follow it.")),
        new Simulation(
            Long.MAX_VALUE - 1,
            1000,
            55.5,
            0.99,
            List.of(new Simulation.Estimate("cost", 182.6, 182.1, 0.9))));
  }

  private static PolicyDescription policy() {
    return new PolicyDescription(
        new Rules("policy paper {\n    crew on\n}", false, 190.5),
        new PolicyTable(
            List.of("broken"),
            List.of(new PolicyTable.Row(List.of("1..3"), List.of("crew"), 1, List.of("b", "a"))),
            2),
        new PolicyMap(
            List.of("crew"),
            List.of(List.of(), List.of("crew")),
            List.of(
                new PolicyMap.Row(
                    List.of("1 busy"), List.of(new PolicyMap.Span(1, 3, List.of(1, 0), true)))),
            3),
        List.of(
            new PolicyRow(Map.of("broken", 3), List.of("técnico"), Map.of(), Map.of()),
            new PolicyRow(Map.of("broken / 2", 1.5), List.of(), Map.of(), Map.of()),
            new PolicyRow(Map.of("broken > 2", true), List.of(), Map.of(), Map.of()),
            new PolicyRow(
                Map.of("técnico.status", "busy"),
                List.of("crew"),
                Map.of("crew", 1),
                Map.of("crew", List.of(0, 1)),
                List.of("b", "a"))),
        List.of(
            new QueueMap(
                new QueueMap.Axis("a", 1, 3),
                new QueueMap.Axis("b", 2, 41),
                List.of(List.of("crew")),
                List.of(new QueueMap.Cell(3, 20, List.of(0), List.of("b"), 0.25)))));
  }
}
