package org.mdp.dsl.internal.generator.prism;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression;
import org.mdp.solver.input.MachineClass;
import org.mdp.solver.input.Operator;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.description.Station;
import org.mdp.solver.internal.export.Spelling;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.StateFunctions;

/** The names that a shop's parts have in PRISM, and its expressions in those names. */
final class PrismShop {
  private static final String E = Double.toString(Math.E);

  final Shop shop;
  final List<PrismServer> servers = new ArrayList<>();
  private final List<String> classNames = new ArrayList<>();

  PrismShop(Shop shop) {
    this.shop = shop;
    for (MachineClass machines : shop.classes()) {
      // The name loses its underscores, since it becomes part of a server's words too.
      String plain = Spelling.identifier(machines.name()).replace("_", "");
      String name = plain;
      for (int copy = 2; classNames.contains(name); copy++) {
        name = plain + copy;
      }
      classNames.add(name);
    }
    List<String> names = Spelling.serverNames(shop);
    for (Station station : Station.of(shop)) {
      servers.add(new PrismServer(servers.size(), names.get(servers.size()), station, classNames));
    }
  }

  int classes() {
    return classNames.size();
  }

  String className(int machineClass) {
    return classNames.get(machineClass);
  }

  /** Puts the class before a word where the shop has several, as in "presses_broken". */
  String id(int machineClass, String word) {
    return classes() == 1 ? word : className(machineClass) + "_" + word;
  }

  /** Returns every variable with its value in a state, or without one at the start. */
  Map<String, String> valuation(@Nullable ShopState state) {
    Map<String, String> values = new LinkedHashMap<>();
    for (int each = 0; each < classes(); each++) {
      values.put(id(each, "broken"), Integer.toString(state == null ? 0 : state.broken(each)));
    }
    servers.forEach(server -> values.putAll(server.valuationIn(state)));
    return values;
  }

  /**
   * Returns the machines of a class that no server works on, given each server's members by mode.
   */
  Sum waiting(int machineClass, List<List<Sum>> members) {
    Sum waiting = Sum.of(id(machineClass, "broken"));
    for (int server = 0; server < servers.size(); server++) {
      waiting =
          waiting.minus(
              servers
                  .get(server)
                  .total(members.get(server), mode -> mode.machineClass() == machineClass));
    }
    return waiting;
  }

  /**
   * Returns what holds in every state that can be reached. PRISM's default engine checks the others
   * too.
   */
  String possible() {
    List<List<Sum>> members = servers.stream().map(PrismServer::members).toList();
    StringJoiner all = new StringJoiner(" & ");
    IntStream.range(0, classes()).forEach(each -> all.add(waiting(each, members) + " >= 0"));
    for (PrismServer group : servers) {
      if (group.isGroup()) {
        all.add(
            group.total(group.members(), mode -> mode.status() != ServerStatus.OFF)
                + " <= "
                + group.station.members());
      }
    }
    return all.toString();
  }

  /** Tells whether some broken machine has a server that could repair it. */
  String repairable() {
    return Sum.of(
            IntStream.range(0, classes())
                .filter(each -> shop.canRepair(shop.classes().get(each)))
                .mapToObj(each -> Sum.of(id(each, "broken"))))
        + " > 0";
  }

  /** Returns each extra cost, given each server's members by mode. */
  List<String> extras(List<List<Sum>> members) {
    return shop.costs().extras().stream()
        .map(extra -> when(extra.condition(), spell(extra.amount(), members), members))
        .toList();
  }

  /** Returns an amount that is 0 unless a condition holds. */
  String when(@Nullable Expression condition, String amount, List<List<Sum>> members) {
    return condition == null ? amount : "(" + spell(condition, members) + " ? " + amount + " : 0)";
  }

  /** Translates an expression on the machines' counts into a term that needs no brackets. */
  private String spell(Expression expression, List<List<Sum>> members) {
    if (expression instanceof Expression.Constant constant) {
      // A number keeps its fraction, since PRISM's whole numbers overflow.
      return constant.value() < 0
          ? "(" + constant.value() + ")"
          : Double.toString(constant.value() + 0.0);
    } else if (expression == Expression.ShopValue.DOWN) {
      return spell(StateFunctions.downCondition(shop), members);
    } else if (expression instanceof Expression.ShopValue value) {
      return count(value, IntStream.range(0, classes()), members);
    } else if (expression instanceof Expression.ClassCount count) {
      return count(count.value(), IntStream.of(shop.indexOfClass(count.machineClass())), members);
    } else if (expression instanceof Expression.Call call) {
      return apply(
          call.operator(), call.arguments().stream().map(each -> spell(each, members)).toList());
    }
    return Boolean.toString(((Expression.Truth) expression).value());
  }

  private String count(Expression.ShopValue value, IntStream classes, List<List<Sum>> members) {
    String sum =
        Sum.of(
                classes.mapToObj(
                    each ->
                        value == Expression.ShopValue.WAITING
                            ? waiting(each, members)
                            : Sum.of(id(each, value.word()))))
            .toString();
    return sum.contains(" ") ? "(" + sum + ")" : sum;
  }

  private static String apply(Operator operator, List<String> arguments) {
    String first = arguments.get(0);
    return switch (operator) {
      case OR -> infix("|", arguments);
      case AND -> infix("&", arguments);
      case EQUAL -> infix("=", arguments);
      case NOT -> "(!" + first + ")";
      case NEGATE -> "(-" + first + ")";
      case MIN, MAX, FLOOR, CEIL -> operator.symbol() + "(" + String.join(", ", arguments) + ")";
      case POWER -> "pow(1.0*" + first + ", " + arguments.get(1) + ")";
      case ABS -> "max(" + first + ", -" + first + ")";
      case ROUND -> "floor(" + first + " + 0.5)";
      case SQRT -> "pow(" + first + ", 0.5)";
      case EXP -> "pow(" + E + ", " + first + ")";
      case LN -> "log(" + first + ", " + E + ")";
      case NOT_EQUAL, LESS, AT_MOST, GREATER, AT_LEAST, ADD, SUBTRACT, MULTIPLY, DIVIDE ->
          infix(operator.symbol(), arguments);
    };
  }

  private static String infix(String sign, List<String> arguments) {
    return "(" + String.join(" " + sign + " ", arguments) + ")";
  }
}
