package org.mdp.dsl.internal.generator.prism;

import java.util.ArrayList;
import java.util.List;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.internal.description.Mode;
import org.mdp.solver.internal.description.Station;

/**
 * What an action does with one server. A single server is just on or off. For a group, the action
 * says how many members are in each mode that can be switched off; those in other modes stay.
 *
 * @param label empty where no member is told to be on
 * @param members by mode, before dispatch
 * @param guards what must hold for it to be possible
 * @param activations how many members it switches on
 */
record ServerDecision(String label, List<Sum> members, List<String> guards, Sum activations) {
  /** Returns the options of a server, "off" first. An action takes one of each server. */
  static List<ServerDecision> optionsOf(PrismServer server) {
    Station station = server.station;
    List<Sum> now = server.members();
    if (!station.switches()) {
      return List.of(new ServerDecision(server.name, now, List.of(), Sum.ZERO));
    } else if (server.isGroup()) {
      List<ServerDecision> options = new ArrayList<>();
      spread(server, new ArrayList<>(List.of(Sum.ZERO)), station.members(), options);
      return options;
    }
    Sum tied = server.total(now, mode -> mode.status() != ServerStatus.OFF && !mode.canSwitchOff());
    Sum off = now.get(Station.OFF);
    return List.of(
        new ServerDecision(
            "",
            server.allIn(Station.OFF),
            tied.isZero() ? List.of() : List.of(tied + " = 0"),
            Sum.ZERO),
        new ServerDecision(
            server.name,
            PrismServer.moved(now, Station.OFF, station.switchedOn(), off),
            List.of(),
            off));
  }

  /** Returns the size of {@link #optionsOf}, which may be far too large to list. */
  static double countOptions(PrismServer server) {
    long free = server.modes.stream().filter(Mode::canSwitchOff).count();
    double options = 1;
    for (int slot = 1; slot <= (server.isGroup() ? free : Math.min(1, free)); slot++) {
      options = options * (server.station.members() + slot) / slot;
    }
    return options;
  }

  private static void spread(
      PrismServer server, List<Sum> chosen, int left, List<ServerDecision> options) {
    int mode = chosen.size();
    if (mode == server.modes.size()) {
      options.add(ofGroup(server, List.copyOf(chosen), server.station.members() - left));
      return;
    }
    boolean free = server.modes.get(mode).canSwitchOff();
    for (int members = 0; members <= (free ? left : 0); members++) {
      chosen.add(free ? Sum.of(members) : Sum.of(server.count(mode)));
      spread(server, chosen, left - members, options);
      chosen.remove(mode);
    }
  }

  private static ServerDecision ofGroup(PrismServer server, List<Sum> members, int on) {
    int entered = server.station.switchedOn();
    List<String> guards = new ArrayList<>();
    for (int mode = 0; mode < members.size(); mode++) {
      // A member that is stopped goes off, so it cannot be one of those that are switched on.
      String available =
          server.count(mode) + (mode == entered ? " + " + server.count(Station.OFF) : "");
      if (members.get(mode).constant() > 0) {
        guards.add(available + " >= " + members.get(mode));
      }
    }
    Sum wanted = members.get(entered);
    return new ServerDecision(
        on == 0 ? "" : server.name + on,
        members,
        guards,
        wanted.isZero()
            ? Sum.ZERO
            : Sum.of("max(0, " + wanted.minus(Sum.of(server.count(entered))) + ")"));
  }
}
