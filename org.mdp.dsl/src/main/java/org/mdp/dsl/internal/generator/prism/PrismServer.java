package org.mdp.dsl.internal.generator.prism;

import com.google.common.base.CaseFormat;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.internal.description.Mode;
import org.mdp.solver.internal.description.Station;
import org.mdp.solver.internal.export.Spelling;
import org.mdp.solver.internal.state.ShopState;

/**
 * A server's modes in PRISM. A group has a variable for each mode but off. A single server has one
 * variable that numbers its mode, and a formula for each count.
 *
 * <p>Each identifier is the server's name, an underscore and one word, so none is a keyword and no
 * two servers share one.
 */
final class PrismServer {
  final String name;
  final Station station;
  final List<Mode> modes;
  private final int index;
  private final List<String> classNames;

  PrismServer(int index, String name, Station station, List<String> classNames) {
    this.index = index;
    this.name = name;
    this.station = station;
    this.classNames = classNames;
    modes = station.modes();
  }

  boolean isGroup() {
    return station.server().group();
  }

  String id(String word) {
    return name + "_" + word;
  }

  /** Puts the class before a word where the shop has several, as in "pressesPhase". */
  String forClass(int machineClass, String word) {
    return classNames.size() == 1
        ? word
        : classNames.get(machineClass) + CaseFormat.LOWER_CAMEL.to(CaseFormat.UPPER_CAMEL, word);
  }

  /** Returns the name of the number of members in a mode. */
  String count(int mode) {
    Mode it = modes.get(mode);
    return id(
        switch (it.status()) {
          case OFF, IDLE -> it.status().word();
          case STARTING -> "setup" + it.phase();
          case BUSY -> forClass(it.machineClass(), "phase") + it.phase();
        });
  }

  /** Returns how many members are in each mode when a decision is taken. */
  List<Sum> members() {
    return all().mapToObj(mode -> Sum.of(count(mode))).toList();
  }

  /** Returns how many of these members are in modes of some kind. */
  Sum total(List<Sum> members, Predicate<Mode> kind) {
    Sum total = Sum.of(all().filter(mode -> kind.test(modes.get(mode))).mapToObj(members::get));
    for (Map.Entry<String, Sum> busy : busy().entrySet()) {
      if (total.terms().keySet().containsAll(busy.getValue().terms().keySet())) {
        total = total.minus(busy.getValue()).plus(Sum.of(busy.getKey()));
      }
    }
    return total;
  }

  /** Returns the formulas for the members that repair a class, where that takes several phases. */
  private Map<String, Sum> busy() {
    Map<String, Sum> sums = new LinkedHashMap<>();
    all()
        .filter(mode -> modes.get(mode).status() == ServerStatus.BUSY)
        .forEach(
            mode ->
                sums.merge(
                    id(forClass(modes.get(mode).machineClass(), "busy")),
                    Sum.of(count(mode)),
                    Sum::plus));
    sums.values().removeIf(sum -> sum.terms().size() == 1);
    return sums;
  }

  /** Returns the name of a move's rate, such as "crew_onward1" or "crew_setupEnd2". */
  String rate(int mode, Mode.Move move) {
    Mode from = modes.get(mode);
    return id(
            switch (move.kind()) {
              case REPAIR_ENDS -> forClass(from.machineClass(), "end");
              case SETUP_ENDS -> "setupEnd";
              case PHASE_CHANGES ->
                  from.status() == ServerStatus.BUSY
                      ? forClass(from.machineClass(), "onward")
                      : "setupOnward";
            })
        + from.phase();
  }

  /**
   * Returns a single server's variable in a mode: -1 is off, 0 idle, and the phases of a set-up are
   * below.
   */
  int value(int mode) {
    return switch (modes.get(mode).status()) {
      case OFF -> -1;
      case STARTING -> mode - station.idle() - 1;
      case IDLE, BUSY -> mode - station.idle();
    };
  }

  String range() {
    return isGroup()
        ? "[0.." + station.members() + "]"
        : "["
            + spell(Sum.of(all().map(this::value).min().orElseThrow()))
            + ".."
            + value(modes.size() - 1)
            + "]";
  }

  /** Returns the constants and formulas that its commands use. */
  List<String> definitions() {
    List<String> lines = new ArrayList<>();
    for (int mode = 0; mode < modes.size(); mode++) {
      for (Mode.Move move : modes.get(mode).moves()) {
        lines.add("const double " + rate(mode, move) + " = " + Spelling.number(move.rate()));
      }
    }
    if (!isGroup()) {
      all()
          .forEach(
              mode ->
                  lines.add(
                      "formula "
                          + count(mode)
                          + " = "
                          + id("state")
                          + "="
                          + spell(Sum.of(value(mode)))
                          + " ? 1 : 0"));
    } else if (station.switches()) {
      Sum on = total(members(), mode -> mode.status() != ServerStatus.OFF);
      lines.add("formula " + count(Station.OFF) + " = " + Sum.of(station.members()).minus(on));
    }
    busy().forEach((formula, sum) -> lines.add("formula " + formula + " = " + sum));
    return lines;
  }

  /** Returns the server's variables, with their values where its members are spread like this. */
  Map<String, String> valuation(List<Sum> members) {
    Map<String, String> values = new LinkedHashMap<>();
    if (isGroup()) {
      all()
          .skip(station.switches() ? 1 : 0)
          .forEach(mode -> values.put(count(mode), members.get(mode).toString()));
      return values;
    }
    // Written as a change to the variable, the sum has terms only for the modes that change.
    boolean isKnown = members.stream().allMatch(Sum::isConstant);
    Sum state = isKnown ? Sum.ZERO : Sum.of(id("state"));
    for (int mode = 0; mode < modes.size(); mode++) {
      state =
          state.plus(
              value(mode), members.get(mode).minus(isKnown ? Sum.ZERO : Sum.of(count(mode))));
    }
    values.put(id("state"), spell(state));
    return values;
  }

  /** Without a state, every member is in its first mode. */
  Map<String, String> valuationIn(@Nullable ShopState state) {
    return valuation(
        state == null
            ? allIn(0)
            : modes.stream().map(mode -> Sum.of(mode.members(state, index))).toList());
  }

  List<Sum> allIn(int mode) {
    return all().mapToObj(each -> Sum.of(each == mode ? station.members() : 0)).toList();
  }

  static List<Sum> moved(List<Sum> members, int from, int to, Sum moving) {
    List<Sum> result = new ArrayList<>(members);
    result.set(from, result.get(from).minus(moving));
    result.set(to, result.get(to).plus(moving));
    return result;
  }

  private IntStream all() {
    return IntStream.range(0, modes.size());
  }

  private static String spell(Sum state) {
    return state.isZero() ? "IDLE" : state.equals(Sum.of(-1)) ? "OFF" : state.toString();
  }
}
