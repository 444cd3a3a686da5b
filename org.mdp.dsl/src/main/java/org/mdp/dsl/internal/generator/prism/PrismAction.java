package org.mdp.dsl.internal.generator.prism;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mdp.solver.internal.description.Mode;
import org.mdp.solver.internal.description.Station;

/**
 * One action of the process: a staffing of each server and an order of the classes, then dispatch,
 * then one event. Where an event's update would be out of range, its rate is 0.
 */
final class PrismAction {
  /** A failure or a timed move. */
  record Event(String rate, String update) {}

  final String label;

  /** The formulas are listed by name. */
  final Map<String, String> formulas = new LinkedHashMap<>();

  final List<Event> events = new ArrayList<>();
  final String exitRate;

  private final PrismShop shop;
  private final int number;
  private final List<ServerDecision> decisions;

  /** It holds how many members each server has in each mode after dispatch. */
  private List<List<Sum>> members;

  PrismAction(PrismShop shop, int number, List<ServerDecision> decisions, List<Integer> order) {
    this.shop = shop;
    this.number = number;
    this.decisions = decisions;
    StringJoiner on = new StringJoiner("_").setEmptyValue("all_off");
    decisions.stream().map(ServerDecision::label).filter(name -> !name.isEmpty()).forEach(on::add);
    label =
        "a"
            + number
            + "_"
            + on
            + (order.size() == 1
                ? ""
                : order.stream().map(shop::className).collect(Collectors.joining("_", "_", "")));
    members = decisions.stream().map(ServerDecision::members).toList();
    for (int machineClass : order) {
      members = dispatch(machineClass, shop.waiting(machineClass, members), "takes");
    }
    for (int each = 0; each < shop.classes(); each++) {
      events.add(
          new Event(
              shop.id(each, "failures"), update(dispatch(each, Sum.of(1), "next"), each, " + 1")));
    }
    IntStream.range(0, members.size()).forEach(this::addMoves);
    exitRate = "exit" + number;
    formulas.put(exitRate, events.stream().map(Event::rate).collect(Collectors.joining(" + ")));
  }

  /**
   * Returns the members once so many machines of a class have been offered to the idle ones, in
   * turn.
   */
  private List<List<Sum>> dispatch(int machineClass, Sum machines, String word) {
    List<List<Sum>> result = new ArrayList<>(members);
    // What earlier servers could take is subtracted, and not the formula for what they took,
    // since PRISM expands nested formulas.
    Sum left = machines;
    for (int turn : shop.shop.dispatchOrder(shop.shop.classes().get(machineClass))) {
      PrismServer server = shop.servers.get(turn);
      Station station = server.station;
      Sum idle = members.get(turn).get(station.idle());
      if (!idle.isZero()) {
        String taken = server.id(server.forClass(machineClass, word) + number);
        formulas.put(taken, "max(0, min(" + idle + ", " + left + "))");
        result.set(
            turn,
            PrismServer.moved(
                members.get(turn),
                station.idle(),
                station.dispatched(machineClass),
                Sum.of(taken)));
        left = left.minus(idle);
      }
    }
    return result;
  }

  private void addMoves(int position) {
    PrismServer server = shop.servers.get(position);
    List<Sum> own = members.get(position);
    for (int from = 0; from < own.size(); from++) {
      Mode mode = server.modes.get(from);
      for (Mode.Move move : own.get(from).isZero() ? List.<Mode.Move>of() : mode.moves()) {
        List<List<Sum>> after = new ArrayList<>(members);
        after.set(
            position,
            server.isGroup()
                ? PrismServer.moved(own, from, move.to(), Sum.of(1))
                : server.allIn(move.to()));
        int repaired = move.kind() == Mode.Kind.REPAIR_ENDS ? mode.machineClass() : Mode.NO_CLASS;
        events.add(
            new Event(
                own.get(from).times(server.rate(from, move)), update(after, repaired, " - 1")));
      }
    }
  }

  private String update(List<List<Sum>> after, int machineClass, String change) {
    StringJoiner update = new StringJoiner(" & ").setEmptyValue("true");
    if (machineClass != Mode.NO_CLASS) {
      String broken = shop.id(machineClass, "broken");
      update.add("(" + broken + "'=" + broken + change + ")");
    }
    for (int server = 0; server < after.size(); server++) {
      shop.servers
          .get(server)
          .valuation(after.get(server))
          .forEach(
              (variable, value) -> {
                if (!variable.equals(value)) {
                  update.add("(" + variable + "'=" + value + ")");
                }
              });
    }
    return update.toString();
  }

  /** An action must leave some event possible, wherever one can. */
  String guard() {
    List<String> guards = new ArrayList<>(List.of("possible"));
    decisions.forEach(decision -> guards.addAll(decision.guards()));
    guards.add("(" + exitRate + " > 0 | !repairable)");
    return String.join(" & ", guards);
  }

  /**
   * Returns the costs per unit of time, with activations spread over the time until the next event.
   */
  List<String> costs() {
    List<String> costs = new ArrayList<>(shop.extras(members));
    for (int position = 0; position < members.size(); position++) {
      PrismServer server = shop.servers.get(position);
      for (double rate : server.modes.stream().mapToDouble(Mode::costRate).distinct().toArray()) {
        Sum paid = server.total(members.get(position), mode -> mode.costRate() == rate);
        if (rate > 0 && !paid.isZero()) {
          costs.add(paid.times(Double.toString(rate)));
        }
      }
      Sum activations = decisions.get(position).activations();
      if (server.station.activationCost() > 0 && !activations.isZero()) {
        costs.add(activations.times(server.station.activationCost() + "*" + exitRate));
      }
    }
    return costs;
  }
}
