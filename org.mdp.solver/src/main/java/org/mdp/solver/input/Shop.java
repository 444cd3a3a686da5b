package org.mdp.solver.input;

import java.util.ArrayList;
import java.util.List;

/**
 * A line of machines with cold spares, and the servers that repair them.
 *
 * @param failureRate of each working machine
 */
public record Shop(
    int machines, int spares, double failureRate, List<Server> servers, ShopCosts costs) {
  /** Mean repair times this close, relatively, differ only by rounding and count as tied. */
  private static final double TIED_MEANS = 1e-12;

  public Shop {
    servers = List.copyOf(servers);
    Checks.count("the number of machines", machines, 1, Limits.MACHINES);
    Checks.count("the number of spares", spares, 0, Limits.MACHINES);
    Checks.rate("the failure rate", failureRate);
    Checks.count("the number of servers", servers.size(), 1, Limits.SERVERS);
    int members = servers.stream().mapToInt(Server::count).sum();
    Checks.count("the number of servers in all groups together", members, 1, Limits.GROUP_SIZE);
    Checks.distinct("server", servers.stream().map(Server::name).toList());
  }

  /** The most machines that can be broken: the line's and the spares. */
  public int population() {
    return machines + spares;
  }

  /** How many machines the line lacks. */
  public int missing(int broken) {
    return Math.max(0, broken - spares);
  }

  public int working(int broken) {
    return machines - missing(broken);
  }

  public int sparesLeft(int broken) {
    return Math.max(0, spares - broken);
  }

  /** The failure rate of a full line over the repair rate of all servers together. */
  public double load() {
    double capacity = servers.stream().mapToDouble(s -> s.count() / s.repair().mean()).sum();
    return machines * failureRate / capacity;
  }

  /** The position of a server in {@link #servers}. */
  public int indexOf(String server) {
    for (int i = 0; i < servers.size(); i++) {
      if (servers.get(i).name().equals(server)) {
        return i;
      }
    }
    throw new InvalidInputException("there is no server named '" + server + "'");
  }

  /** The servers' positions as they get work: shortest mean repair first, ties as declared. */
  public List<Integer> dispatchOrder() {
    double[] means = servers.stream().mapToDouble(s -> s.repair().mean()).toArray();
    List<Integer> order = new ArrayList<>();
    for (int server = 0; server < means.length; server++) {
      int place = order.size();
      while (place > 0 && means[server] < means[order.get(place - 1)] * (1 - TIED_MEANS)) {
        place--;
      }
      order.add(place, server);
    }
    return List.copyOf(order);
  }
}
