package org.mdp.solver.internal.simulation;

import java.util.Arrays;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.state.ShopState;

/** Where the machines and the servers of a run are. The arrays of numbers are indexed by class. */
final class RunState implements ShopState {
  final Team[] teams;
  final int[] working;
  final int[] shelf;
  final int[] queue;
  final int[] broken;

  /** Creates the state at the start. */
  RunState(Shop shop) {
    teams = new Team[shop.servers().size()];
    Arrays.setAll(teams, server -> new Team(shop.servers().get(server), server));
    working = new int[shop.classes().size()];
    shelf = new int[working.length];
    queue = new int[working.length];
    broken = new int[working.length];
    Arrays.setAll(working, each -> shop.classes().get(each).machines());
    Arrays.setAll(shelf, each -> shop.classes().get(each).spares());
  }

  @Override
  public int broken() {
    int total = 0;
    for (int count : broken) {
      total += count;
    }
    return total;
  }

  @Override
  public int broken(int machineClass) {
    return broken[machineClass];
  }

  @Override
  public int waiting(int machineClass) {
    return queue[machineClass];
  }

  @Override
  public int off(int server) {
    return teams[server].server.count() - teams[server].on();
  }

  @Override
  public int starting(int server) {
    return teams[server].setups.size();
  }

  @Override
  public int idle(int server) {
    return teams[server].idle;
  }

  @Override
  public int busy(int server) {
    return teams[server].repairs.size();
  }

  @Override
  public int busyWith(int server, int machineClass) {
    return teams[server].count(machineClass, 0);
  }

  @Override
  public int inPhase(int server, int machineClass, int phase) {
    return teams[server].count(machineClass, phase);
  }

  @Override
  public int inSetupPhase(int server, int phase) {
    return teams[server].count(Scenario.SETUP, phase);
  }

  @Override
  public int phase(int server) {
    Team team = teams[server];
    if (!team.setups.isEmpty()) {
      return team.setups.get(0).phase;
    }
    return team.repairs.isEmpty() ? 0 : team.repairs.get(0).phase;
  }
}
