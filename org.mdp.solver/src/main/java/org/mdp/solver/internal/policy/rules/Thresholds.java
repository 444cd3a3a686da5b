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
 * The few numbers that make up simple rules for one server on one queue. A threshold that the queue
 * cannot reach means never.
 */
@SuppressWarnings("EnumOrdinal") // The fit reads these millions of times, so they lie in an array.
final class Thresholds {
  /** The numbers that a search can move, one at a time. */
  enum Coordinate {
    /** A single server is off from this phase on, whatever else holds; 0 for no such phase. */
    GIVE_UP,
    /** The server is switched on from this number broken. */
    START,
    /** A group keeps at most this many members on that have no work. */
    UNUSED_ON,
    /** The server stays on from this number broken. */
    STAY,
    /** The server stays on from this number broken, once its set-up has ended. */
    READY,
    /** The server goes on with a repair from this number broken. */
    FINISH,
    /**
     * A group switches one more member on for each so many more broken; 0 switches all on at once.
     */
    BROKEN_PER_MEMBER,
    /** A group always has this many members on. */
    ALWAYS_ON
  }

  final ThresholdRange range;
  private final int[] values;

  private Thresholds(ThresholdRange range, int[] values) {
    this.range = range;
    this.values = values;
  }

  static Thresholds neverOn(ThresholdRange range) {
    return new Thresholds(range, new int[Coordinate.values().length])
        .with(Coordinate.START, range.never)
        .with(Coordinate.STAY, range.never)
        .with(Coordinate.READY, range.never)
        .with(Coordinate.FINISH, range.never)
        .with(Coordinate.UNUSED_ON, range.server.count());
  }

  /**
   * Thresholds that switch the server on at 0 broken, and keep it on as far as the policy can see
   * that it is.
   */
  static Thresholds alwaysOn(ThresholdRange range) {
    return neverOn(range)
        .with(Coordinate.START, 0)
        .moved(Coordinate.STAY, -range.never)
        .moved(Coordinate.READY, -range.never)
        .moved(Coordinate.FINISH, -range.never);
  }

  int get(Coordinate coordinate) {
    return values[coordinate.ordinal()];
  }

  Thresholds with(Coordinate coordinate, int value) {
    int[] changed = values.clone();
    changed[coordinate.ordinal()] = value;
    return new Thresholds(range, changed);
  }

  /** The same thresholds with one coordinate moved by so many steps, or to the end of its range. */
  Thresholds moved(Coordinate coordinate, int steps) {
    return with(coordinate, range.moved(coordinate, get(coordinate), steps));
  }

  /** How many members its rules tell to be on. */
  int on(int queue, ServerStates.Members now) {
    int giveUp = get(Coordinate.GIVE_UP);
    if (giveUp > 0 && now.phase() >= giveUp) {
      return 0;
    }
    int members = range.server.count();
    int beyond = queue - get(Coordinate.START);
    int brokenPerMember = get(Coordinate.BROKEN_PER_MEMBER);
    int started = beyond < 0 ? 0 : brokenPerMember == 0 ? members : 1 + beyond / brokenPerMember;
    int kept = 0;
    if (queue >= get(Coordinate.STAY)) {
      kept = now.busy() + Math.min(now.idle() + now.starting(), get(Coordinate.UNUSED_ON));
    } else if (queue >= get(Coordinate.READY)) {
      kept = now.busy() + Math.min(now.idle(), get(Coordinate.UNUSED_ON));
    } else if (queue >= get(Coordinate.FINISH)) {
      kept = now.busy();
    }
    return Math.min(members, Math.max(get(Coordinate.ALWAYS_ON), Math.max(started, kept)));
  }

  /** Its rules, without those that change nothing. */
  List<Policy.Rule> rules() {
    List<Policy.Rule> rules = new ArrayList<>();
    Server server = range.server;
    int start = get(Coordinate.START);
    int brokenPerMember = get(Coordinate.BROKEN_PER_MEMBER);
    if (start < range.never && brokenPerMember == 0) {
      rules.add(from(start, new Policy.Rule(server.name(), null, null)));
    } else if (start < range.never) {
      rules.add(
          new Policy.Rule(
              server.name(),
              Conditions.scaled(range.queue, brokenPerMember - start, brokenPerMember),
              null));
    }
    int allOn = Math.min(range.never, start + brokenPerMember * (server.count() - 1));
    int covered = allOn;
    for (Coordinate coordinate : List.of(Coordinate.STAY, Coordinate.READY, Coordinate.FINISH)) {
      // While a server is busy, a machine is broken.
      int threshold =
          coordinate == Coordinate.FINISH ? Math.max(1, get(coordinate)) : get(coordinate);
      if (threshold < covered) {
        boolean anyway = coordinate == Coordinate.FINISH && threshold == 1;
        rules.add(
            from(anyway ? 0 : threshold, keep(server, coordinate, get(Coordinate.UNUSED_ON))));
        covered = threshold;
      }
    }
    if (get(Coordinate.ALWAYS_ON) > 0 && allOn > 0) {
      rules.add(
          new Policy.Rule(server.name(), new Expression.Constant(get(Coordinate.ALWAYS_ON)), null));
    }
    if (get(Coordinate.GIVE_UP) > 0) {
      rules.replaceAll(
          rule -> onlyWhen(rule, rule.condition(), before(server, get(Coordinate.GIVE_UP))));
    }
    return rules;
  }

  static Expression before(Server server, int phase) {
    Expression current = new ServerValue(server.name(), Attribute.PHASE);
    return Conditions.compare(current, Operator.AT_MOST, phase - 1);
  }

  /**
   * The rule that keeps on the members that a coordinate is about, of which at most so many may be
   * without work.
   */
  static Policy.Rule keep(Server server, Coordinate coordinate, int mostUnused) {
    String name = server.name();
    if (server.group()) {
      Expression busy = new ServerValue(name, Attribute.BUSY);
      Expression unused = new ServerValue(name, Attribute.IDLE);
      Expression kept = Expression.call(Operator.ADD, busy, unused);
      if (coordinate == Coordinate.STAY && server.setup() != null) {
        Expression starting = new ServerValue(name, Attribute.STARTING);
        unused = Expression.call(Operator.ADD, unused, starting);
        kept = Expression.call(Operator.ADD, kept, starting);
      }
      if (mostUnused < server.count()) {
        kept =
            Expression.call(
                Operator.ADD, busy, Conditions.compare(unused, Operator.MIN, mostUnused));
      }
      return new Policy.Rule(name, coordinate == Coordinate.FINISH ? busy : kept, null);
    }
    Expression busy = Conditions.status(name, Operator.EQUAL, ServerStatus.BUSY);
    Expression idle = Conditions.status(name, Operator.EQUAL, ServerStatus.IDLE);
    Expression status =
        switch (coordinate) {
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
