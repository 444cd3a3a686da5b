package org.mdp.solver.internal.policy.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.Attribute;
import org.mdp.solver.input.Expression.ClassCount;
import org.mdp.solver.input.Expression.ServerValue;
import org.mdp.solver.input.Expression.ServerWork;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SwitchOff;
import org.mdp.solver.internal.state.MachineCounts;

/**
 * Checks that a policy has a server starting or busy wherever no machine can fail any more. It
 * looks at all states of the servers there, whether or not the policy reaches them.
 */
public final class StandstillCheck {
  private final Shop shop;
  private final @Nullable ShownValues shown;
  private final List<Standstill> standstills = new ArrayList<>();

  private record Standstill(MachineCounts counts, StateBox states) {}

  /**
   * Where a policy stands still.
   *
   * @param where the values that name the state; null if the check gave up
   * @param allBroken whether every machine is broken there
   * @param remedy a rule that has a server work there
   */
  public record Fault(@Nullable String where, boolean allBroken, Policy.Rule remedy) {}

  /**
   * Prepares the check for any number of policies.
   *
   * @param shown what they see; null for everything
   */
  public StandstillCheck(StateBox all, @Nullable ShownValues shown) {
    shop = all.variables.shop;
    this.shown = shown;
    for (int[] broken : Standstills.of(shop)) {
      StateBox states = all;
      for (int machineClass = 0; machineClass < broken.length; machineClass++) {
        states = states.where(brokenOf(machineClass), broken[machineClass]);
      }
      standstills.add(new Standstill(MachineCounts.allWaiting(broken), states));
    }
  }

  /** Returns null if the rules never let the shop stand still. Their expressions must be finite. */
  public @Nullable Fault faultOf(List<Policy.Rule> rules) {
    List<Expression> read = new ArrayList<>();
    for (Policy.Rule rule : rules) {
      read.addAll(rule.expressions());
    }
    for (Standstill standstill : standstills) {
      List<List<Expression>> ways = waysToWork(rules, standstill.counts);
      StateBox states = standstill.states;
      StateSearch<StateBox> search =
          StateSearch.run(states, states.variables, read, box -> refine(box, ways));
      if (!search.provedNone()) {
        StateBox box = search.found();
        boolean allBroken = states.range(ShopValue.BROKEN).is(shop.population());
        return new Fault(
            box == null ? null : box.example().spell(stateValues(read)),
            allBroken,
            remedy(standstill, allBroken));
      }
    }
    return null;
  }

  /**
   * Lists the ways in which a member can be starting or busy after dispatch. A way succeeds if all
   * of its expressions are at least 1.
   */
  private List<List<Expression>> waysToWork(List<Policy.Rule> rules, MachineCounts counts) {
    List<List<Expression>> ways = new ArrayList<>();
    for (Server server : shop.servers()) {
      boolean hasWork = false;
      for (int machineClass = 0; machineClass < shop.classes().size(); machineClass++) {
        hasWork |=
            counts.broken(machineClass) > 0
                && server.repairOf(shop.classes().get(machineClass)) != null;
      }
      boolean alwaysOn = server.switchOff() == SwitchOff.NEVER;
      if (hasWork && alwaysOn) {
        return List.of(List.of());
      } else if (hasWork && !server.switchOff().dropsRepairs()) {
        ways.add(List.of(new ServerValue(server.name(), Attribute.BUSY)));
      }
      for (Policy.Rule rule : rules) {
        if (rule.server().equals(server.name())
            && (hasWork || (server.setup() != null && !alwaysOn))) {
          List<Expression> way = new ArrayList<>(rule.expressions());
          Collections.reverse(way);
          if (!hasWork && server.count() == 1) {
            // Without work the server can only begin its set-up, which it does unless it is idle
            // already.
            Expression idle = new ServerValue(server.name(), Attribute.IDLE);
            way.add(Expression.call(Operator.EQUAL, idle, new Expression.Constant(0)));
          }
          ways.add(way);
        }
      }
    }
    return ways;
  }

  private static @Nullable List<StateBox> refine(StateBox box, List<List<Expression>> ways) {
    int variable = StateVariables.NONE;
    for (List<Expression> way : ways) {
      Expression open = null;
      boolean possible = true;
      for (Expression part : way) {
        Interval range = box.range(part);
        possible &= range.high() >= 1;
        open = open == null && range.low() < 1 ? part : open;
      }
      if (open == null) {
        return List.of();
      } else if (possible && variable == StateVariables.NONE) {
        variable = box.openVariable(open);
      }
    }
    return box.splitOrFind(variable);
  }

  private Policy.Rule remedy(Standstill standstill, boolean allBroken) {
    int machineClass = 0;
    while (standstill.counts.broken(machineClass) == 0
        || !shop.canRepair(shop.classes().get(machineClass))) {
      machineClass++;
    }
    int fastest = shop.dispatchOrder(shop.classes().get(machineClass)).get(0);
    Expression condition =
        !allBroken && standstill.states.range(ShopValue.DOWN).is(1)
            ? ShopValue.DOWN
            : Expression.call(
                Operator.AT_LEAST,
                ShopValue.BROKEN,
                new Expression.Constant(standstill.states.range(ShopValue.BROKEN).low()));
    return new Policy.Rule(
        shop.servers().get(fastest).name(),
        null,
        shown == null || shown.shows(condition) ? condition : null);
  }

  /** The values that name a state: a server's phase and work only where the policy reads them. */
  private List<Expression> stateValues(List<Expression> expressions) {
    List<Expression> read = expressions.stream().flatMap(Expression::parts).toList();
    List<Expression> values = new ArrayList<>();
    for (int machineClass = 0; machineClass < shop.classes().size(); machineClass++) {
      values.add(brokenOf(machineClass));
    }
    for (Server server : shop.servers()) {
      String name = server.name();
      if (server.group()) {
        values.add(new ServerValue(name, Attribute.BUSY));
        values.add(new ServerValue(name, Attribute.IDLE));
        if (server.setup() != null) {
          values.add(new ServerValue(name, Attribute.STARTING));
        }
      } else {
        values.add(new ServerValue(name, Attribute.STATUS));
      }
      for (Expression value : read) {
        if (value.equals(new ServerValue(name, Attribute.PHASE))
            || (value instanceof ServerWork work && work.server().equals(name))) {
          values.add(value);
        }
      }
    }
    return values;
  }

  private Expression brokenOf(int machineClass) {
    return shop.classes().size() == 1
        ? ShopValue.BROKEN
        : new ClassCount(shop.classes().get(machineClass).name(), ShopValue.BROKEN);
  }
}
