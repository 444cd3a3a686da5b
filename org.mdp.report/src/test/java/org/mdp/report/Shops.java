package org.mdp.report;

import static org.mdp.solver.input.Expression.call;

import java.util.List;
import java.util.stream.IntStream;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.Constant;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Extra;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.NamedTime;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Repair;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.ServiceTime;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.input.TimeUnit;
import org.mdp.solver.input.Units;

/** Shops of several shapes. */
final class Shops {
  static final Units EUROS_AND_HOURS = new Units(TimeUnit.HOURS, "EUR");

  private Shops() {}

  static Shop paper() {
    Coxian fast =
        new Coxian(
            List.of(25.0, 25.0, 25.0, 25.0, 25.0, 25.0, 25.0),
            List.of(1.0, 1.0, 1.0, 1.0, 1.0, 0.25));
    return new Shop(
        8,
        4,
        0.3,
        List.of(
            Server.single("slow", Coxian.erlang(4, 8), new ServerCosts(100, 10, 0)),
            Server.single("fast", fast, new ServerCosts(400, 10, 0))),
        new ShopCosts(200, 10, 0));
  }

  /** One class in euros and hours, whose servers have ever more phases. */
  static Shop withServers(int count) {
    List<Server> servers =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    Server.single(
                        "fitter" + i,
                        Coxian.erlang(1 + i * i, (1 + i * i) / 3.0),
                        new ServerCosts(40, 0, 0)))
            .toList();
    return new Shop(
        List.of(MachineClass.of("", 120, 30, 0.005)),
        servers,
        new ShopCosts(200, 0, 0),
        null,
        EUROS_AND_HOURS);
  }

  /** Two classes, with all that a shop can state. */
  static Shop plant() {
    MachineClass presses =
        MachineClass.of("presses", 12, 2, 1 / 240.0)
            .withFailures(1 / 8760.0, call(Operator.NOT, ShopValue.DOWN))
            .withCosts(300.0, null);
    MachineClass lathes = MachineClass.of("lathes", 4, 0, 1 / 400.0).withCosts(120.0, null);
    ServiceTime lognormal =
        new ServiceTime(
            new Coxian(List.of(0.9, 0.5, 0.11), List.of(0.6, 0.125)),
            new NamedTime(NamedTime.Kind.LOGNORMAL, List.of(3.0, 4.0)));
    ServiceTime constant =
        new ServiceTime(
            Coxian.erlang(8, 3.2), new NamedTime(NamedTime.Kind.CONSTANT, List.of(2.5)));
    Server mechanic =
        Server.groupOf("mechanic", 2, Coxian.exponential(1), new ServerCosts(0, 0, 45))
            .withRepairs(
                List.of(
                    new Repair("presses", ServiceTime.of(Coxian.exponential(0.05))),
                    new Repair("lathes", lognormal)))
            .withSwitchOff(SwitchOff.NEVER);
    Server contractor =
        Server.single("contractor", Coxian.exponential(1), new ServerCosts(0, 250, 120))
            .withRepairs(List.of(new Repair("presses", constant)))
            .withSetup(ServiceTime.of(Coxian.erlang(2, 0.5)))
            .withSwitchOff(SwitchOff.AFTER_REPAIR);
    Expression down =
        call(
            Operator.LESS,
            new Expression.ClassCount("presses", ShopValue.WORKING),
            new Constant(10));
    return new Shop(
        List.of(presses, lathes),
        List.of(mechanic, contractor),
        new ShopCosts(0, 5, 0, List.of(new Extra(new Constant(2000), ShopValue.DOWN))),
        down,
        EUROS_AND_HOURS);
  }
}
