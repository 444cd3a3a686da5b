package org.mdp.solver.internal.policy.rules;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Expression.Attribute;
import org.mdp.solver.input.Expression.ServerValue;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.Policy;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.internal.policy.cases.ServerStates;

/**
 * A simple rule for one server, in numbers of one queue. A threshold that cannot be reached means
 * never.
 */
@SuppressWarnings("EnumOrdinal") // The fit reads knobs millions of times, so they lie in an array.
final class Thresholds {
  /** What a search can turn. */
  enum Knob {
    /** For a single server, the phase from which it is off whatever else holds; 0 for none. */
    GIVE_UP,
    /** From where it is switched on. */
    START,
    /** For a group, the most members without work that stay on. */
    SPARE,
    /** From where it stays on. */
    STAY,
    /** From where it stays on once its set-up has ended. */
    READY,
    /** From where it goes on with a repair. */
    FINISH,
    /** For a group, one more member is switched on for so many more broken; 0 for all at once. */
    PACE,
    /** For a group, how many members are always on. */
    STANDING
  }

  final ThresholdRange range;
  private final int[] values;

  private Thresholds(ThresholdRange range, int[] values) {
    this.range = range;
    this.values = values;
  }

  static Thresholds neverOn(ThresholdRange range) {
    return new Thresholds(range, new int[Knob.values().length])
        .with(Knob.START, range.never)
        .with(Knob.STAY, range.never)
        .with(Knob.READY, range.never)
        .with(Knob.FINISH, range.never)
        .with(Knob.SPARE, range.server.count());
  }

  /** On from 0, and kept on as far as the policy can see that it is. */
  static Thresholds alwaysOn(ThresholdRange range) {
    return neverOn(range)
        .with(Knob.START, 0)
        .turned(Knob.STAY, -range.never)
        .turned(Knob.READY, -range.never)
        .turned(Knob.FINISH, -range.never);
  }

  int get(Knob knob) {
    return values[knob.ordinal()];
  }

  Thresholds with(Knob knob, int value) {
    int[] changed = values.clone();
    changed[knob.ordinal()] = value;
    return new Thresholds(range, changed);
  }

  /** With a knob turned by so many steps, or as far as it goes. */
  Thresholds turned(Knob knob, int steps) {
    return with(knob, range.turned(knob, get(knob), steps));
  }

  /** How many members its rules tell to be on. */
  int on(int queue, ServerStates.Members now) {
    int giveUp = get(Knob.GIVE_UP);
    if (giveUp > 0 && now.phase() >= giveUp) {
      return 0;
    }
    int members = range.server.count();
    int beyond = queue - get(Knob.START);
    int pace = get(Knob.PACE);
    int started = beyond < 0 ? 0 : pace == 0 ? members : 1 + beyond / pace;
    int kept = 0;
    if (queue >= get(Knob.STAY)) {
      kept = now.busy() + Math.min(now.idle() + now.starting(), get(Knob.SPARE));
    } else if (queue >= get(Knob.READY)) {
      kept = now.busy() + Math.min(now.idle(), get(Knob.SPARE));
    } else if (queue >= get(Knob.FINISH)) {
      kept = now.busy();
    }
    return Math.min(members, Math.max(get(Knob.STANDING), Math.max(started, kept)));
  }

  /** Its rules, less those that change nothing. */
  List<Policy.Rule> rules() {
    List<Policy.Rule> rules = new ArrayList<>();
    Server server = range.server;
    int start = get(Knob.START);
    int pace = get(Knob.PACE);
    if (start < range.never && pace == 0) {
      rules.add(from(start, new Policy.Rule(server.name(), null, null)));
    } else if (start < range.never) {
      rules.add(
          new Policy.Rule(server.name(), Conditions.scaled(range.queue, pace - start, pace), null));
    }
    int allOn = Math.min(range.never, start + pace * (server.count() - 1));
    int covered = allOn;
    for (Knob knob : List.of(Knob.STAY, Knob.READY, Knob.FINISH)) {
      // While a server is busy, a machine is broken.
      int threshold = knob == Knob.FINISH ? Math.max(1, get(knob)) : get(knob);
      if (threshold < covered) {
        boolean anyway = knob == Knob.FINISH && threshold == 1;
        rules.add(from(anyway ? 0 : threshold, keep(server, knob, get(Knob.SPARE))));
        covered = threshold;
      }
    }
    if (get(Knob.STANDING) > 0 && allOn > 0) {
      rules.add(new Policy.Rule(server.name(), new Expression.Constant(get(Knob.STANDING)), null));
    }
    if (get(Knob.GIVE_UP) > 0) {
      rules.replaceAll(rule -> onlyWhen(rule, rule.condition(), before(server, get(Knob.GIVE_UP))));
    }
    return rules;
  }

  static Expression before(Server server, int phase) {
    Expression current = new ServerValue(server.name(), Attribute.PHASE);
    return Conditions.compare(current, Operator.AT_MOST, phase - 1);
  }

  /** The rule that keeps on the members that a knob is about, with at most so many without work. */
  static Policy.Rule keep(Server server, Knob knob, int spare) {
    String name = server.name();
    if (server.group()) {
      Expression busy = new ServerValue(name, Attribute.BUSY);
      Expression unused = new ServerValue(name, Attribute.IDLE);
      Expression kept = Expression.call(Operator.ADD, busy, unused);
      if (knob == Knob.STAY && server.setup() != null) {
        Expression starting = new ServerValue(name, Attribute.STARTING);
        unused = Expression.call(Operator.ADD, unused, starting);
        kept = Expression.call(Operator.ADD, kept, starting);
      }
      if (spare < server.count()) {
        kept = Expression.call(Operator.ADD, busy, Conditions.compare(unused, Operator.MIN, spare));
      }
      return new Policy.Rule(name, knob == Knob.FINISH ? busy : kept, null);
    }
    Expression busy = Conditions.status(name, Operator.EQUAL, ServerStatus.BUSY);
    Expression idle = Conditions.status(name, Operator.EQUAL, ServerStatus.IDLE);
    Expression status =
        switch (knob) {
          case FINISH -> busy;
          case READY ->
              server.switchOff().dropsRepairs() ? Expression.call(Operator.OR, idle, busy) : idle;
          default -> Conditions.status(name, Operator.NOT_EQUAL, ServerStatus.OFF);
        };
    return new Policy.Rule(name, null, status);
  }

  private Policy.Rule from(int threshold, Policy.Rule rule) {
    return threshold == 0 ? rule : onlyWhen(rule, range.atLeast(threshold), rule.condition());
  }

  private static Policy.Rule onlyWhen(
      Policy.Rule rule, @Nullable Expression first, @Nullable Expression second) {
    List<Expression> parts = new ArrayList<>();
    if (first instanceof Expression.Call call && call.operator() == Operator.AND) {
      parts.addAll(call.arguments());
    } else if (first != null) {
      parts.add(first);
    }
    if (second != null) {
      parts.add(second);
    }
    return new Policy.Rule(rule.server(), rule.count(), Conditions.allOf(parts));
  }
}
