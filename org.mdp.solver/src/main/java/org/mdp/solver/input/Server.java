package org.mdp.solver.input;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One server, or a group of identical ones.
 *
 * @param group whether it is seen as counts, not as a status and a phase; a group may have one
 *     member, so that a sweep over its size reads the same at every point
 * @param repairs at most one for each class, and one for all the others
 * @param setup from being switched on to being able to work; null for no time
 * @param costs of each member
 */
public record Server(
    String name,
    int count,
    boolean group,
    List<Repair> repairs,
    @Nullable ServiceTime setup,
    SwitchOff switchOff,
    ServerCosts costs) {

  public Server {
    repairs = List.copyOf(repairs);
    Checks.count("the size of '" + name + "'", count, 1, Limits.GROUP_SIZE);
    Checks.that(group || count == 1, "'" + name + "' has several members, so it must be a group");
    Checks.that(!repairs.isEmpty(), "'" + name + "' needs a repair time");
    Set<@Nullable String> covered = new HashSet<>();
    for (Repair repair : repairs) {
      Checks.that(
          covered.add(repair.machineClass()), "'" + name + "' has two repair times for one class");
    }
  }

  /** A server that repairs every class alike, needs no set-up and can drop a repair. */
  public Server(String name, int count, boolean group, Coxian repair, ServerCosts costs) {
    this(
        name,
        count,
        group,
        List.of(new Repair(null, ServiceTime.of(repair))),
        null,
        SwitchOff.UNSTATED,
        costs);
  }

  public static Server single(String name, Coxian repair, ServerCosts costs) {
    return new Server(name, 1, false, repair, costs);
  }

  public static Server groupOf(String name, int count, Coxian repair, ServerCosts costs) {
    return new Server(name, count, true, repair, costs);
  }

  public Server withRepairs(List<Repair> others) {
    return new Server(name, count, group, others, setup, switchOff, costs);
  }

  public Server withSetup(@Nullable ServiceTime time) {
    return new Server(name, count, group, repairs, time, switchOff, costs);
  }

  public Server withSwitchOff(SwitchOff rule) {
    return new Server(name, count, group, repairs, setup, rule, costs);
  }

  /** The first of its repair times, which in a shop of one class is the only one. */
  public Coxian repair() {
    return repairs.get(0).time().coxian();
  }

  /** How it repairs a class; null if it cannot. */
  public @Nullable Repair repairOf(MachineClass machines) {
    Repair general = null;
    for (Repair repair : repairs) {
      if (machines.name().equals(repair.machineClass())) {
        return repair;
      }
      general = repair.machineClass() == null ? repair : general;
    }
    return general;
  }

  /** What one of its repair times is called, as in {@link FittedTime#name}. */
  public String nameOf(Repair repair) {
    return repair.machineClass() == null ? name : name + " for " + repair.machineClass();
  }

  /** What its set-up time is called, as in {@link FittedTime#name}. */
  public String nameOfSetup() {
    return name + " setup";
  }

  /** Whether a policy could gain by restarting its repairs, and the model has not allowed that. */
  public boolean invitesRestarts() {
    return switchOff == SwitchOff.UNSTATED
        && repairs.stream().anyMatch(repair -> repair.time().coxian().restartCanShorten());
  }
}
