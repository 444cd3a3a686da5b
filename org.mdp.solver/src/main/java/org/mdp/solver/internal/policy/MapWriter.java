package org.mdp.solver.internal.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.mdp.solver.input.Expression.Attribute;
import org.mdp.solver.input.Expression.ServerValue;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.policy.check.StateBox;
import org.mdp.solver.result.PolicyMap;

/** Lays a policy out by the number broken and the commonest combinations of statuses. */
final class MapWriter {
  private static final int MOST_ROWS = 30;

  private final Shop shop;
  private final StateBox all;
  private final Cases states;

  /** For each server, its members that are on and those that are busy. */
  private final VectorIndex combinations;

  private final int[] combinationOfCase;

  private MapWriter(Shop shop, Cases states) {
    this.shop = shop;
    all = StateBox.all(shop);
    this.states = states;
    List<ServerColumns> servers = new ArrayList<>();
    for (Server server : shop.servers()) {
      servers.add(new ServerColumns(states, server));
    }
    double[] statuses = new double[2 * servers.size()];
    combinations = new VectorIndex(statuses.length);
    combinationOfCase = new int[states.size()];
    for (int index = 0; index < states.size(); index++) {
      for (int server = 0; server < servers.size(); server++) {
        int busy = servers.get(server).busy(index);
        statuses[2 * server] = busy + servers.get(server).idle(index);
        statuses[2 * server + 1] = busy;
      }
      combinationOfCase[index] = combinations.add(statuses, states.share(index));
    }
  }

  /** The cases must show everything. */
  static PolicyMap write(Shop shop, Cases states) {
    return new MapWriter(shop, states).map();
  }

  private PolicyMap map() {
    List<Integer> kept = new ArrayList<>();
    for (int combination = 0; combination < combinations.size(); combination++) {
      kept.add(combination);
    }
    kept.sort((a, b) -> Double.compare(combinations.weight(b), combinations.weight(a)));
    kept.subList(Math.min(MOST_ROWS, kept.size()), kept.size()).clear();
    kept.sort((a, b) -> Arrays.compare(combinations.vector(a), combinations.vector(b)));
    MapRow[] rowOfCombination = new MapRow[combinations.size()];
    for (int combination : kept) {
      rowOfCombination[combination] = new MapRow();
    }
    List<Integer> legend = fill(rowOfCombination);
    List<PolicyMap.Row> rows = new ArrayList<>();
    for (int combination : kept) {
      rows.add(row(combinations.vector(combination), rowOfCombination[combination], legend));
    }
    List<List<String>> actions = new ArrayList<>();
    for (int action : legend) {
      actions.add(states.actions().words(action));
    }
    List<String> names = shop.servers().stream().map(Server::name).toList();
    return new PolicyMap(names, actions, rows, combinations.size() - kept.size());
  }

  /** Gives the actions in these rows, from the fewest members on to the most. */
  private List<Integer> fill(MapRow[] rowOfCombination) {
    List<Integer> legend = new ArrayList<>();
    boolean[] listed = new boolean[states.actions().size()];
    for (int index = 0; index < states.size(); index++) {
      MapRow row = rowOfCombination[combinationOfCase[index]];
      int action = states.action(index);
      if (row != null) {
        row.add(states.fewestBroken(index), states.mostBroken(index), action, states.share(index));
        if (!listed[action]) {
          listed[action] = true;
          legend.add(action);
        }
      }
    }
    legend.sort((a, b) -> membersOn(a) - membersOn(b));
    return legend;
  }

  private int membersOn(int action) {
    int on = 0;
    for (int server = 0; server < shop.servers().size(); server++) {
      on += states.actions().on(action, server);
    }
    return on;
  }

  private PolicyMap.Row row(double[] statuses, MapRow row, List<Integer> legend) {
    List<String> words = new ArrayList<>();
    int allBusy = 0;
    StateBox possible = all;
    for (int server = 0; server < shop.servers().size(); server++) {
      int busy = (int) statuses[2 * server + 1];
      int idle = (int) statuses[2 * server] - busy;
      boolean group = shop.servers().get(server).group();
      StringJoiner text = new StringJoiner(", ").setEmptyValue("off");
      if (busy > 0) {
        text.add(group ? busy + " busy" : "busy");
      }
      if (idle > 0) {
        text.add(group ? idle + " idle" : "idle");
      }
      words.add(text.toString());
      allBusy += busy;
      String name = shop.servers().get(server).name();
      possible =
          possible
              .where(new ServerValue(name, Attribute.BUSY), busy)
              .where(new ServerValue(name, Attribute.IDLE), idle);
    }
    int mostBroken = possible.largest(ShopValue.BROKEN);
    return new PolicyMap.Row(words, row.spans(allBusy, mostBroken, legend));
  }
}
