package org.mdp.solver.internal.policy;

import java.util.ArrayList;
import java.util.List;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.state.StateFunctions;

/**
 * A set of states, as a range for each variable. The variables are the number broken and two for
 * each server: a group's busy and idle members, or a single server's mode and one that stays 0. The
 * mode is 0 for off, 1 for idle, and 1 + its phase while it is busy.
 */
final class StateBox {
  static final int NO_VARIABLE = -1;
  private static final int BROKEN = 0;

  private final Shop shop;
  private final int[] low;
  private final int[] high;

  private StateBox(Shop shop, int[] low, int[] high) {
    this.shop = shop;
    this.low = low;
    this.high = high;
  }

  /** All states with at least so many machines broken. */
  static StateBox from(Shop shop, int broken) {
    int[] low = new int[first(shop.servers().size())];
    int[] high = new int[low.length];
    low[BROKEN] = broken;
    high[BROKEN] = shop.population();
    for (int i = 0; i < shop.servers().size(); i++) {
      Server server = shop.servers().get(i);
      high[first(i)] = server.group() ? server.count() : 1 + server.repair().reachablePhases();
      high[first(i) + 1] = server.group() ? server.count() : 0;
    }
    return new StateBox(shop, low, high);
  }

  int width(int variable) {
    return high[variable] - low[variable];
  }

  /** The halves that hold a state, the lower first. */
  List<StateBox> split(int variable) {
    int middle = low[variable] + width(variable) / 2;
    StateBox lower = new StateBox(shop, low, high.clone());
    lower.high[variable] = middle;
    StateBox upper = new StateBox(shop, low.clone(), high);
    upper.low[variable] = middle + 1;
    List<StateBox> halves = new ArrayList<>(List.of(lower, upper));
    halves.removeIf(half -> !half.holdsAState());
    return halves;
  }

  /** One of its states, with as little going on as there can be. */
  StateBox example() {
    StateBox box = this;
    for (int variable = 0; variable < low.length; variable++) {
      while (box.width(variable) > 0) {
        box = box.split(variable).get(0);
      }
    }
    return box;
  }

  /** The variable to split so as to learn more about an expression, if there is one. */
  int openVariable(Expression expression) {
    return probe(expression).variable;
  }

  Interval range(Expression expression) {
    return probe(expression).range;
  }

  private record Probe(Interval range, int variable) {}

  private Probe probe(Expression expression) {
    Interval range;
    int widest = NO_VARIABLE;
    if (expression instanceof Expression.Call call) {
      List<Interval> arguments = new ArrayList<>();
      for (Expression argument : call.arguments()) {
        Probe probe = probe(argument);
        arguments.add(probe.range);
        widest = wider(widest, probe.variable);
      }
      range = Interval.apply(call.operator(), arguments);
    } else {
      range = leafRange(expression);
      widest = leafVariable(expression);
    }
    return new Probe(range, range.isPoint() ? NO_VARIABLE : widest);
  }

  private int leafVariable(Expression expression) {
    if (expression instanceof Expression.ServerValue value) {
      int server = shop.indexOf(value.server());
      boolean group = shop.servers().get(server).group();
      boolean readsFirst = !group || value.attribute() != Expression.Attribute.IDLE;
      boolean readsSecond = group && value.attribute() != Expression.Attribute.BUSY;
      return wider(
          wider(NO_VARIABLE, readsFirst ? first(server) : NO_VARIABLE),
          readsSecond ? first(server) + 1 : NO_VARIABLE);
    }
    return wider(NO_VARIABLE, expression instanceof Expression.ShopValue ? BROKEN : NO_VARIABLE);
  }

  private Interval leafRange(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return Interval.of(constant.value());
    } else if (expression instanceof Expression.Truth truth) {
      return Interval.of(truth.value() ? 1 : 0);
    } else if (expression instanceof Expression.StatusConstant status) {
      return Interval.of(StateFunctions.code(status.value()));
    } else if (expression instanceof Expression.ShopValue value) {
      return switch (value) {
        case BROKEN -> Interval.of(low[BROKEN], high[BROKEN]);
        case WORKING -> Interval.of(shop.working(high[BROKEN]), shop.working(low[BROKEN]));
        case WAITING -> Interval.of(0, high[BROKEN]);
        case DOWN -> range(StateFunctions.downCondition(shop));
        case SPARES_LEFT ->
            Interval.of(shop.sparesLeft(high[BROKEN]), shop.sparesLeft(low[BROKEN]));
      };
    }
    Expression.ServerValue value = (Expression.ServerValue) expression;
    return range(shop.indexOf(value.server()), value.attribute());
  }

  private Interval range(int server, Expression.Attribute attribute) {
    int from = low[first(server)];
    int to = high[first(server)];
    if (shop.servers().get(server).group()) {
      int size = shop.servers().get(server).count();
      int idleFrom = low[first(server) + 1];
      int idleTo = high[first(server) + 1];
      return switch (attribute) {
        case STARTING -> Interval.of(0);
        case BUSY -> Interval.of(from, Math.min(to, size - idleFrom));
        case IDLE -> Interval.of(idleFrom, Math.min(idleTo, size - from));
        default -> Interval.of(Math.max(0, size - to - idleTo), size - from - idleFrom);
      };
    }
    return switch (attribute) {
      case STARTING -> Interval.of(0);
      case STATUS -> Interval.of(Math.min(from, 2), Math.min(to, 2));
      case PHASE -> Interval.of(Math.max(0, from - 1), Math.max(0, to - 1));
      case OFF -> Interval.of(to == 0 ? 1 : 0, from == 0 ? 1 : 0);
      case IDLE -> Interval.of(from == 1 && to == 1 ? 1 : 0, from <= 1 && to >= 1 ? 1 : 0);
      case BUSY -> Interval.of(from >= 2 ? 1 : 0, to >= 2 ? 1 : 0);
    };
  }

  /**
   * The most machines that a decision can see broken with so many members busy and idle. While
   * machines wait, the only idle one has just ended a repair, and then not all are broken.
   */
  static int mostBroken(Shop shop, int busy, int idle) {
    return idle > 1 ? busy : Math.max(busy, shop.population() - idle);
  }

  /** Whether a decision can see one of these states. */
  private boolean holdsAState() {
    double fewestBusy = 0;
    double mostBusy = 0;
    double fewestIdle = 0;
    for (int server = 0; server < shop.servers().size(); server++) {
      Interval busy = range(server, Expression.Attribute.BUSY);
      if (busy.low() > busy.high()) {
        return false;
      }
      fewestBusy += busy.low();
      mostBusy += busy.high();
      fewestIdle += range(server, Expression.Attribute.IDLE).low();
    }
    return fewestBusy <= high[BROKEN]
        && low[BROKEN] <= mostBroken(shop, (int) mostBusy, (int) fewestIdle);
  }

  private int wider(int best, int other) {
    int toBeat = best == NO_VARIABLE ? 0 : width(best);
    return other != NO_VARIABLE && width(other) > toBeat ? other : best;
  }

  private static int first(int server) {
    return 1 + 2 * server;
  }
}
