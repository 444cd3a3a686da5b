package org.mdp.solver.internal.policy;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.Attribute;
import org.mdp.solver.input.Expression.ServerValue;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerStatus;

/**
 * A simple rule for one server, in numbers broken. A threshold that cannot be reached means never.
 *
 * @param start from where it is switched on
 * @param stay from where it stays on
 * @param finish from where it goes on with a repair
 * @param pace for a group, one more member is switched on for so many more broken; 0 for all at
 *     once
 * @param standing for a group, how many members are always on
 * @param spare for a group, the most idle members that stay on
 * @param giveUp for a single server, the phase from which it is off whatever else holds; 0 for none
 */
record Thresholds(int start, int stay, int finish, int pace, int standing, int spare, int giveUp) {
  /** What a search can turn. */
  enum Knob {
    GIVE_UP,
    START,
    SPARE,
    STAY,
    FINISH,
    PACE,
    STANDING
  }

  int get(Knob knob) {
    return switch (knob) {
      case GIVE_UP -> giveUp;
      case START -> start;
      case STAY -> stay;
      case SPARE -> spare;
      case FINISH -> finish;
      case PACE -> pace;
      case STANDING -> standing;
    };
  }

  Thresholds with(Knob knob, int value) {
    return new Thresholds(
        knob == Knob.START ? value : start,
        knob == Knob.STAY ? value : stay,
        knob == Knob.FINISH ? value : finish,
        knob == Knob.PACE ? value : pace,
        knob == Knob.STANDING ? value : standing,
        knob == Knob.SPARE ? value : spare,
        knob == Knob.GIVE_UP ? value : giveUp);
  }

  /** How many members its rules have on. */
  int on(int members, int broken, int busy, int idle, int phase) {
    if (giveUp > 0 && phase >= giveUp) {
      return 0;
    }
    int started = broken < start ? 0 : pace == 0 ? members : 1 + (broken - start) / pace;
    int kept = broken >= stay ? busy + Math.min(idle, spare) : broken >= finish ? busy : 0;
    return Math.min(members, Math.max(standing, Math.max(started, kept)));
  }

  /** Its rules, less those that change nothing. */
  List<Policy.Rule> rules(Server server, int population) {
    List<Policy.Rule> rules = new ArrayList<>();
    String name = server.name();
    if (start <= population && pace == 0) {
      rules.add(new Policy.Rule(name, null, from(start, null)));
    } else if (start <= population) {
      rules.add(
          new Policy.Rule(name, Conditions.scaled(ShopValue.BROKEN, pace - start, pace), null));
    }
    int allOn = Math.min(population + 1, start + pace * (server.count() - 1));
    if (stay < allOn) {
      rules.add(keep(server, spare, stay));
    }
    if (Math.max(1, finish) < Math.min(stay, allOn)) {
      // While a server is busy, a machine is broken.
      rules.add(keep(server, 0, finish == 1 ? 0 : finish));
    }
    if (standing > 0 && allOn > 0) {
      rules.add(new Policy.Rule(name, new Expression.Constant(standing), null));
    }
    if (giveUp > 0) {
      rules.replaceAll(rule -> onlyWhen(rule, before(server, giveUp)));
    }
    return rules;
  }

  static Expression before(Server server, int phase) {
    Expression current = new ServerValue(server.name(), Attribute.PHASE);
    return Conditions.compare(current, Operator.AT_MOST, phase - 1);
  }

  private static Policy.Rule onlyWhen(Policy.Rule rule, Expression also) {
    List<Expression> parts = new ArrayList<>();
    Expression condition = rule.condition();
    if (condition instanceof Expression.Call call && call.operator() == Operator.AND) {
      parts.addAll(call.arguments());
    } else if (condition != null) {
      parts.add(condition);
    }
    parts.add(also);
    return new Policy.Rule(rule.server(), rule.count(), Conditions.allOf(parts));
  }

  /** The rule that keeps a server's busy members on, and up to so many idle ones. */
  static Policy.Rule keep(Server server, int idle, int threshold) {
    String name = server.name();
    if (server.group()) {
      Expression busy = new ServerValue(name, Attribute.BUSY);
      Expression allIdle = new ServerValue(name, Attribute.IDLE);
      Expression kept =
          idle < server.count() ? Conditions.compare(allIdle, Operator.MIN, idle) : allIdle;
      Expression on = Expression.call(Operator.ADD, busy, kept);
      return new Policy.Rule(name, idle > 0 ? on : busy, from(threshold, null));
    }
    Expression status =
        idle > 0
            ? Conditions.status(name, Operator.NOT_EQUAL, ServerStatus.OFF)
            : Conditions.status(name, Operator.EQUAL, ServerStatus.BUSY);
    return new Policy.Rule(name, null, from(threshold, status));
  }

  static Expression brokenFrom(int threshold) {
    return Conditions.compare(ShopValue.BROKEN, Operator.AT_LEAST, threshold);
  }

  private static @Nullable Expression from(int threshold, @Nullable Expression also) {
    if (threshold == 0) {
      return also;
    }
    Expression enough = brokenFrom(threshold);
    return also == null ? enough : Expression.call(Operator.AND, enough, also);
  }
}
