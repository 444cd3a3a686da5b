package org.mdp.solver.internal.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mdp.solver.input.Expression.ShopValue.BROKEN;
import static org.mdp.solver.input.Expression.ShopValue.WORKING;
import static org.mdp.solver.input.Operator.AND;
import static org.mdp.solver.input.Operator.EQUAL;
import static org.mdp.solver.input.Operator.NOT;
import static org.mdp.solver.input.Operator.NOT_EQUAL;
import static org.mdp.solver.input.Operator.OR;
import static org.mdp.solver.input.ServerStatus.IDLE;
import static org.mdp.solver.input.ServerStatus.OFF;
import static org.mdp.solver.internal.policy.Terms.brokenFrom;
import static org.mdp.solver.internal.policy.Terms.call;
import static org.mdp.solver.internal.policy.Terms.on;
import static org.mdp.solver.internal.policy.Terms.status;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.mdp.solver.Solver;
import org.mdp.solver.WideShops;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Method;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerCosts;
import org.mdp.solver.input.ServiceTime;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.ShopCosts;
import org.mdp.solver.input.SolverInput;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.input.Task;
import org.mdp.solver.input.Units;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.internal.task.Policies;
import org.mdp.solver.options.SolveOptions;
import org.mdp.solver.result.ModelResult;
import org.mdp.solver.result.PolicyDescription;
import org.mdp.solver.result.TaskResult;

/** Shops with policies of every shape. */
public final class PolicyShops {
  /** A search cut short still gives a policy, and the same one every time. */
  public static final SolveOptions OPTIONS = SolveOptions.defaults().withIterationLimit(50);

  public static final Observation PHASES_HIDDEN =
      new Observation(
          "phasesHidden", List.of(BROKEN, Terms.status("slow"), Terms.status("fast")), false);

  private PolicyShops() {}

  public static Shop paper() {
    Coxian fast = new Coxian(Collections.nCopies(7, 25.0), List.of(1.0, 1.0, 1.0, 1.0, 1.0, 0.25));
    return new Shop(
        8,
        4,
        0.3,
        List.of(
            Server.single("slow", Coxian.erlang(4, 8), new ServerCosts(100, 10, 0)),
            Server.single("fast", fast, new ServerCosts(400, 10, 0))),
        new ShopCosts(200, 10, 0));
  }

  public static Shop withTwoFutures() {
    List<Server> servers =
        List.of(
            Server.single("a", Coxian.exponential(3), new ServerCosts(10, 0, 1)),
            Server.single("b", Coxian.exponential(3), new ServerCosts(10, 0, 300)),
            Server.single("marker", Coxian.exponential(1), new ServerCosts(0, 0, 0)));
    return new Shop(3, 2, 0.5, servers, new ShopCosts(200, 10, 5));
  }

  /**
   * b takes over for good if a second machine fails in a's first repair; else the marker is set.
   */
  public static Policy twoFutures() {
    Expression aAlone = call(EQUAL, status("b"), OFF);
    Expression marked = call(NOT_EQUAL, status("marker"), OFF);
    return Terms.policy(
        null,
        on("a", call(AND, aAlone, call(OR, marked, brokenFrom(1)))),
        on("marker", call(OR, marked, call(AND, aAlone, call(EQUAL, status("a"), IDLE)))),
        on("b", call(NOT, aAlone)),
        on("b", call(AND, call(NOT, marked), brokenFrom(2))));
  }

  /** One to three servers, the first of which may be a group. */
  public static Shop shop(Random random) {
    List<Server> servers = new ArrayList<>();
    boolean group = random.nextInt(3) == 0;
    int count = group ? 1 + random.nextInt(2) : 2 + random.nextInt(2);
    for (int i = 0; i < count; i++) {
      int phases = 1 + random.nextInt(3);
      Coxian repair =
          new Coxian(
              random.doubles(phases, 0.7, 12).boxed().toList(),
              random.doubles(phases - 1, 0.2, 1).boxed().toList());
      ServerCosts costs =
          new ServerCosts(
              random.nextInt(20, 300), oneOf(random, 0, 5, 20, 200), oneOf(random, 0, 2, 30));
      servers.add(
          group && i == 0
              ? Server.groupOf("crew", 1 + random.nextInt(4), repair, costs)
              : Server.single("s" + i, repair, costs));
    }
    return new Shop(
        1 + random.nextInt(7),
        random.nextInt(4),
        random.nextDouble(0.1, 0.9),
        servers,
        new ShopCosts(oneOf(random, 50, 200, 600), oneOf(random, 0, 10, 25), 3));
  }

  public static Observation observation(Random random, Shop shop) {
    List<Expression> values = new ArrayList<>();
    Expression capped = Terms.call(Operator.MIN, BROKEN, 3);
    values.add(oneOf(random, BROKEN, BROKEN, BROKEN, WORKING, capped, Terms.brokenFrom(2)));
    if (shop.hasNamedClasses()) {
      List<Expression> more =
          new ArrayList<>(List.of(Expression.ShopValue.DOWN, Expression.ShopValue.WAITING));
      shop.classes().forEach(machines -> more.add(Terms.broken(machines.name())));
      more.stream().filter(value -> random.nextBoolean()).forEach(values::add);
    }
    for (Server server : shop.servers()) {
      String name = server.name();
      List<Expression> shown =
          server.group()
              ? List.of(Terms.busy(name), oneOf(random, Terms.idle(name), Terms.off(name)))
              : List.of(Terms.status(name), Terms.call(Operator.AT_LEAST, Terms.phase(name), 2));
      values.addAll(shown.subList(0, random.nextInt(3)));
    }
    return new Observation("seen", values, random.nextBoolean());
  }

  /** The optimum with full information, or a good policy under some observation. */
  public static Task task(Random random, Shop shop) {
    // A search would spend most of a test's time on proving bounds that no test here reads.
    return random.nextBoolean()
        ? Task.full("best")
        : new Task.Solve("best", observation(random, shop), Method.HORDIJK_LOEVE);
  }

  public static SolvedPolicy solve(Shop shop, Task task) {
    return Policies.solve(shop, task, OPTIONS);
  }

  /** A shop with any of the features, or half of the time a larger one of the paper's kind. */
  public static Shop anyShop(Random random) {
    return random.nextBoolean() ? shop(random) : wideShop(random);
  }

  public static Shop wideShop(Random random) {
    int classes = 1 + random.nextInt(3);
    return WideShops.random(
        random,
        classes,
        1 + random.nextInt(2),
        new WideShops.Most(classes == 1 ? 8 : 6 - classes, 2, 2));
  }

  public static TaskResult result(Shop shop, Task task) {
    SolverInput input =
        new SolverInput("Shop", Map.of(), List.of(), shop, List.of(task), List.of());
    ModelResult result = Solver.solve(input, OPTIONS.withPolicyRows(true));
    assertThat(result.failures()).isEmpty();
    return result.results().get(0);
  }

  public static PolicyDescription describe(Shop shop, Task task) {
    return result(shop, task).policy();
  }

  public static double costOf(Shop shop, Policy policy) {
    return Policies.solve(shop, new Task.Evaluate(policy), SolveOptions.defaults()).cost();
  }

  /** Presses and lathes that one mechanic on the payroll repairs. The lathes are dearer to lack. */
  public static Shop pressesAndLathes(int spareLathes) {
    Server mechanic = Server.single("mechanic", Coxian.exponential(2), new ServerCosts(10, 0, 0));
    return new Shop(
        List.of(
            MachineClass.of("presses", 5, 0, 0.2).withCosts(100.0, null),
            MachineClass.of("lathes", 2, spareLathes, 0.2).withCosts(300.0, null)),
        List.of(mechanic.withSwitchOff(SwitchOff.NEVER)),
        new ShopCosts(0, 0, 0),
        null,
        Units.NONE);
  }

  /**
   * A mechanic on the payroll, and a contractor who takes time to arrive and finishes each repair.
   */
  public static Shop withContractor() {
    Server own = Server.single("own", Coxian.exponential(1), new ServerCosts(0, 0, 40));
    Server contractor =
        Server.single("contractor", Coxian.exponential(1.5), new ServerCosts(0, 200, 120));
    return new Shop(
        10,
        2,
        0.06,
        List.of(
            own.withSwitchOff(SwitchOff.NEVER),
            contractor
                .withSwitchOff(SwitchOff.AFTER_REPAIR)
                .withSetup(ServiceTime.of(Coxian.exponential(0.5)))),
        new ShopCosts(200, 0, 0));
  }

  @SafeVarargs
  public static <T> T oneOf(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
