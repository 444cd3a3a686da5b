package org.mdp.solver.json;

import static org.mdp.solver.input.Expression.call;

import java.util.List;
import java.util.Map;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.Constant;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Extra;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.NamedTime;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Repair;
import org.mdp.solver.input.Requirement;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.ServiceTime;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.input.Task;
import org.mdp.solver.input.TimeUnit;
import org.mdp.solver.input.Units;
import org.mdp.solver.result.Cost;
import org.mdp.solver.result.CostBreakdown;
import org.mdp.solver.result.FixedOrder;
import org.mdp.solver.result.HorizonMeasures;
import org.mdp.solver.result.Measures;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.RequirementCheck;
import org.mdp.solver.result.Run;
import org.mdp.solver.result.ServerMeasures;
import org.mdp.solver.result.ServiceMeasures;
import org.mdp.solver.result.Status;
import org.mdp.solver.result.TaskResult;
import org.mdp.solver.result.Warning;

/** Like {@link Samples}, for the fields that only format 2 has. */
final class WideSamples {
  private static final List<Requirement> REQUIREMENTS =
      List.of(new Requirement("reliability", true, 0.9), new Requirement("downShare", false, 0.01));

  private WideSamples() {}

  static SolverInput input() {
    Expression onLathes =
        call(Operator.EQUAL, new Expression.ServerWork("crew", "lathes"), new Constant(0));
    Expression starting = new Expression.ServerValue("crew", Expression.Attribute.STARTING);
    Policy policy =
        new Policy(
            "current",
            null,
            List.of(new Policy.Rule("crew", call(Operator.MAX, starting, ShopValue.WAITING), null)),
            List.of(new Policy.Priority("lathes", onLathes), new Policy.Priority("presses", null)));
    List<Task> tasks = List.of(Task.full("full"), new Task.Evaluate(policy));
    return new SolverInput(
        "Wide", Map.of(), List.of(), shop(), tasks, List.of(), 720.0, REQUIREMENTS);
  }

  private static Shop shop() {
    Expression up = call(Operator.NOT, ShopValue.DOWN);
    ServiceTime constant =
        new ServiceTime(Coxian.erlang(2, 4), new NamedTime(NamedTime.Kind.CONSTANT, List.of(0.5)));
    Server crew =
        new Server(
            "crew",
            2,
            true,
            List.of(
                new Repair("presses", constant),
                new Repair(null, new ServiceTime(Coxian.erlang(1, 3), null))),
            new ServiceTime(Coxian.erlang(1, 7), null),
            SwitchOff.AFTER_REPAIR,
            new ServerCosts(1, 2, 3));
    return new Shop(
        List.of(
            new MachineClass("presses", 3, 1, 0.1, 0.01, up, 300.0, 4.0),
            new MachineClass("lathes", 2, 0, 0.2, 0, null, null, null)),
        List.of(crew),
        new ShopCosts(
            100,
            5,
            6,
            List.of(
                new Extra(new Constant(50), ShopValue.DOWN),
                new Extra(ShopValue.SPARES_LEFT, null))),
        call(
            Operator.LESS,
            new Expression.ClassCount("presses", ShopValue.WORKING),
            new Constant(2)),
        new Units(TimeUnit.HOURS, "EUR"));
  }

  static ModelResult result() {
    Measures presses =
        measures(
            Map.of(),
            new ServiceMeasures(0, 0, Double.POSITIVE_INFINITY, null, null, null),
            Map.of());
    TaskResult result =
        new TaskResult(
            "full",
            Map.of(),
            null,
            Status.OPTIMAL,
            new Cost(28.0, 27.9, 28.1),
            new Run("policyIteration", 99, 0.01, 4, null),
            new CostBreakdown(1, 2, 3, 4, 5, 6, 7),
            measures(
                Map.of("crew", new ServerMeasures(0.1, 0.2, 0.3, 0.4, 0.5)),
                new ServiceMeasures(0.02, 0.03, 40.0, 0.5, 0.6, 0.7),
                Map.of("presses", presses)),
            null,
            List.of(),
            List.of(),
            null,
            shop(),
            new HorizonMeasures(
                720, 0.95, 14, 20_000, List.of(new HorizonMeasures.Point(360, 0.97))),
            List.of(
                new RequirementCheck(REQUIREMENTS.get(0), 0.95),
                new RequirementCheck(REQUIREMENTS.get(1), null)),
            new FixedOrder(List.of("presses", "lathes"), 28.5, true));
    return new ModelResult("Wide", List.of(), List.of(result), List.of(), List.of())
        .withWarnings(List.of(new Warning("idleSweep", "It changes nothing.")))
        .withFingerprint("c0ffee");
  }

  private static Measures measures(
      Map<String, ServerMeasures> servers, ServiceMeasures service, Map<String, Measures> classes) {
    return new Measures(
        1.1, 1.2, 1.3, 1.4, 0.98, 0.99, 2.4, 0.7, List.of(0.75, 0.25), servers, service, classes);
  }
}
