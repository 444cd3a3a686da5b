package org.mdp.solver.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.mdp.solver.input.Server;

/** The members of one declared server. Those that are off or idle differ in nothing. */
final class Team {
  final int position;
  final int size;
  final List<Repair> repairs = new ArrayList<>();
  int idle;

  private final double[] rates;
  private final double[] continuation;

  /** A machine that failed at the time {@code origin + offset}. */
  record BrokenMachine(double origin, double offset) {}

  /** One member's work on one machine. */
  static final class Repair implements Comparable<Repair> {
    final Team team;
    final BrokenMachine machine;
    int phase;
    double phaseEnd;

    Repair(Team team, BrokenMachine machine) {
      this.team = team;
      this.machine = machine;
    }

    @Override
    public int compareTo(Repair other) {
      return Double.compare(phaseEnd, other.phaseEnd);
    }
  }

  Team(Server server, int position) {
    this.position = position;
    size = server.count();
    rates = server.repair().rates().stream().mapToDouble(Double::doubleValue).toArray();
    continuation =
        server.repair().continuation().stream().mapToDouble(Double::doubleValue).toArray();
  }

  int on() {
    return idle + repairs.size();
  }

  int inPhase(int phase) {
    int count = 0;
    for (int i = 0; i < repairs.size(); i++) {
      count += repairs.get(i).phase == phase ? 1 : 0;
    }
    return count;
  }

  Repair anyInPhase(int phase) {
    return repairs.stream().filter(repair -> repair.phase == phase).findFirst().orElseThrow();
  }

  void enterNextPhase(Repair repair, double now, SplittableRandom random) {
    repair.phaseEnd = now + random.nextExponential() / rates[repair.phase++];
  }

  boolean goesOn(Repair repair, SplittableRandom random) {
    return repair.phase < rates.length && random.nextDouble() < continuation[repair.phase - 1];
  }
}
