package org.mdp.solver.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A line of machines with their spares, and the servers that repair them.
 *
 * @param classes one without a name, or any number with names
 * @param down when the line is down; null for while any machine is missing
 */
public record Shop(
    List<MachineClass> classes,
    List<Server> servers,
    ShopCosts costs,
    @Nullable Expression down,
    Units units) {

  /**
   * Mean repair times whose relative difference is below this differ only by rounding, and count as
   * tied.
   */
  private static final double TIED_MEANS = 1e-12;

  public Shop {
    classes = List.copyOf(classes);
    servers = List.copyOf(servers);
    Checks.count("the number of classes of machines", classes.size(), 1, Limits.CLASSES);
    Checks.count("the number of servers", servers.size(), 0, Limits.SERVERS);
    int members = servers.stream().mapToInt(Server::count).sum();
    Checks.count("the number of servers in all groups together", members, 0, Limits.GROUP_SIZE);
    Checks.distinct("server", servers.stream().map(Server::name).toList());
    if (classes.size() > 1) {
      Checks.distinct("class of machines", classes.stream().map(MachineClass::name).toList());
    }
    new References(classes, servers).checkShop(costs, down);
  }

  /** A shop of one class, with cold spares. */
  public Shop(int machines, int spares, double failureRate, List<Server> servers, ShopCosts costs) {
    this(
        List.of(MachineClass.of("", machines, spares, failureRate)),
        servers,
        costs,
        null,
        Units.NONE);
  }

  public Shop withServers(List<Server> others) {
    return new Shop(classes, others, costs, down, units);
  }

  public boolean hasNamedClasses() {
    return !classes.get(0).name().isEmpty();
  }

  /** The machines in the line, of all classes together. */
  public int machines() {
    return classes.stream().mapToInt(MachineClass::machines).sum();
  }

  /** The spares of all classes together. */
  public int spares() {
    return classes.stream().mapToInt(MachineClass::spares).sum();
  }

  /** The failure rate of each working machine; with several classes, the mean over a full line. */
  public double failureRate() {
    return classes.size() == 1
        ? classes.get(0).failureRate()
        : classes.stream().mapToDouble(each -> each.machines() * each.failureRate()).sum()
            / machines();
  }

  /** The most machines that can be broken: the line's and the spares. */
  public int population() {
    return machines() + spares();
  }

  /** How many machines the line lacks, in a shop of one class. */
  public int missing(int broken) {
    return onlyClass().missing(broken);
  }

  /** How many machines work, in a shop of one class. */
  public int working(int broken) {
    return onlyClass().working(broken);
  }

  /** How many spares are on the shelf, in a shop of one class. */
  public int sparesLeft(int broken) {
    return onlyClass().sparesLeft(broken);
  }

  private MachineClass onlyClass() {
    if (classes.size() > 1) {
      throw new IllegalStateException("this shop has several classes: ask one of them");
    }
    return classes.get(0);
  }

  /** The cost per unit of time of each machine of a class that the line lacks. */
  public double lostProduction(MachineClass machines) {
    return Objects.requireNonNullElse(machines.lostProduction(), costs.lostProduction());
  }

  /** The cost per unit of time of each broken machine of a class. */
  public double waitingCost(MachineClass machines) {
    return Objects.requireNonNullElse(machines.waiting(), costs.waiting());
  }

  public boolean canRepair(MachineClass machines) {
    return servers.stream().anyMatch(server -> server.repairOf(machines) != null);
  }

  /**
   * The failure rate of a full line over the repair rate of all servers together, added up over the
   * classes. It is infinite if no server can repair some class.
   */
  public double load() {
    double load = 0;
    for (MachineClass machines : classes) {
      double capacity =
          servers.stream().mapToDouble(s -> s.count() / meanRepair(s, machines)).sum();
      load += machines.machines() * machines.failureRate() / capacity;
    }
    return load;
  }

  private static double meanRepair(Server server, MachineClass machines) {
    Repair repair = server.repairOf(machines);
    return repair == null ? Double.POSITIVE_INFINITY : repair.time().coxian().mean();
  }

  /** The position of a server in {@link #servers}. */
  public int indexOf(String server) {
    return new References(classes, servers).server(server);
  }

  /** The position of a class in {@link #classes}. */
  public int indexOfClass(String name) {
    return new References(classes, servers).machineClass(name);
  }

  /** The order of dispatch for the first class. */
  public List<Integer> dispatchOrder() {
    return dispatchOrder(classes.get(0));
  }

  /**
   * The positions of the servers that can repair a class, as they get its machines: the shortest
   * mean repair first, ties as declared.
   */
  public List<Integer> dispatchOrder(MachineClass machines) {
    double[] means = servers.stream().mapToDouble(s -> meanRepair(s, machines)).toArray();
    List<Integer> order = new ArrayList<>();
    for (int server = 0; server < means.length; server++) {
      int place = order.size();
      while (place > 0 && means[server] < means[order.get(place - 1)] * (1 - TIED_MEANS)) {
        place--;
      }
      if (Double.isFinite(means[server])) {
        order.add(place, server);
      }
    }
    return List.copyOf(order);
  }
}
