package org.mdp.solver.internal.description;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.mdp.solver.input.Coxian;
import org.mdp.solver.input.Repair;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.ServerStatus;
import org.mdp.solver.input.ServiceTime;
import org.mdp.solver.input.Shop;
import org.mdp.solver.input.SwitchOff;

/**
 * How the members of one server work. The modes are in the order off, starting, idle and busy, so
 * that switching on, starting a repair and changing phase all lead to a later mode.
 */
public final class Station {
  /** The position of the mode off, and the absence of any mode. */
  public static final int OFF = 0;

  public static final int NONE = -1;

  private final Server server;
  private final List<Mode> modes = new ArrayList<>();
  private final int idle;
  private final int[] firstBusy;
  private final int repairableClasses;

  private Station(Shop shop, Server server) {
    this.server = server;
    ServiceTime setup = server.setup();
    boolean switches = server.switchOff() != SwitchOff.NEVER;
    double active = server.costs().active();
    if (switches) {
      modes.add(new Mode(ServerStatus.OFF, Mode.NO_CLASS, 0, 0, false, List.of()));
    }
    idle = modes.size() + (switches && setup != null ? setup.coxian().reachablePhases() : 0);
    if (switches && setup != null) {
      addPhases(setup.coxian(), Mode.NO_CLASS, active, true);
    }
    modes.add(new Mode(ServerStatus.IDLE, Mode.NO_CLASS, 0, active, switches, List.of()));
    firstBusy = new int[shop.classes().size()];
    for (int machineClass = 0; machineClass < firstBusy.length; machineClass++) {
      Repair repair = server.repairOf(shop.classes().get(machineClass));
      firstBusy[machineClass] = repair == null ? NONE : modes.size();
      if (repair != null) {
        double costRate = active + server.costs().repairing();
        addPhases(
            repair.time().coxian(), machineClass, costRate, server.switchOff().dropsRepairs());
      }
    }
    repairableClasses =
        IntStream.range(0, firstBusy.length).map(each -> canRepair(each) ? 1 << each : 0).sum();
  }

  /** A station for each server, as declared. */
  public static List<Station> of(Shop shop) {
    return shop.servers().stream().map(server -> new Station(shop, server)).toList();
  }

  private void addPhases(Coxian time, int machineClass, double costRate, boolean canSwitchOff) {
    boolean repairs = machineClass != Mode.NO_CLASS;
    int phases = time.reachablePhases();
    for (int phase = 1; phase <= phases; phase++) {
      double rate = time.rates().get(phase - 1);
      double continuation = phase < phases ? time.continuation().get(phase - 1) : 0;
      List<Mode.Move> moves = new ArrayList<>();
      if (continuation < 1) {
        Mode.Kind kind = repairs ? Mode.Kind.REPAIR_ENDS : Mode.Kind.SETUP_ENDS;
        moves.add(new Mode.Move(kind, idle, rate * (1 - continuation)));
      }
      if (continuation > 0) {
        moves.add(new Mode.Move(Mode.Kind.PHASE_CHANGES, modes.size() + 1, rate * continuation));
      }
      ServerStatus status = repairs ? ServerStatus.BUSY : ServerStatus.STARTING;
      modes.add(new Mode(status, machineClass, phase, costRate, canSwitchOff, moves));
    }
  }

  public Server server() {
    return server;
  }

  public int members() {
    return server.count();
  }

  /** Every member is in the first of them at the start. */
  public List<Mode> modes() {
    return Collections.unmodifiableList(modes);
  }

  /** Whether decisions have any say. If not, it has no mode {@link #OFF}. */
  public boolean switches() {
    return idle > 0;
  }

  /** The mode of a member that has just been switched on, at {@link #activationCost}. */
  public int switchedOn() {
    return switches() ? OFF + 1 : NONE;
  }

  public double activationCost() {
    return switches() ? server.costs().activation() : 0;
  }

  public boolean needsSetup() {
    return switches() && switchedOn() != idle;
  }

  public int idle() {
    return idle;
  }

  public boolean canRepair(int machineClass) {
    return firstBusy[machineClass] != NONE;
  }

  /** A bit for each class that it can repair. */
  public int repairableClasses() {
    return repairableClasses;
  }

  /** The mode of an idle member that is given a machine; {@link #NONE} if it cannot repair it. */
  public int dispatched(int machineClass) {
    return firstBusy[machineClass];
  }

  /**
   * A group that is told to shrink loses members of these statuses in turn, as far as their modes
   * can be switched off, and at random among those of one status.
   */
  public static List<ServerStatus> shrinkingOrder() {
    return List.of(ServerStatus.STARTING, ServerStatus.IDLE, ServerStatus.BUSY);
  }

  /** The fastest that one member leaves any mode. */
  public double largestExitRate() {
    return modes.stream()
        .mapToDouble(mode -> mode.moves().stream().mapToDouble(Mode.Move::rate).sum())
        .max()
        .orElse(0);
  }
}
