package org.mdp.solver.internal.policy.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.mdp.solver.input.Expression.Attribute;
import org.mdp.solver.input.Expression.ServerValue;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Server;
import org.mdp.solver.internal.policy.cases.Cases;
import org.mdp.solver.internal.policy.cases.ServerStates;
import org.mdp.solver.internal.policy.cases.ServerStates.Members;
import org.mdp.solver.internal.policy.cases.VectorIndex;
import org.mdp.solver.internal.policy.check.StateBox;
import org.mdp.solver.result.PolicyMap;

/** Lays a policy out by the number broken and the commonest combinations of statuses. */
public final class MapWriter {
  private static final int MOST_ROWS = 30;

  /**
   * A combination has three counts for each server: the members that are on, those that are idle or
   * busy, and those that are busy.
   */
  private static final int COUNTS = 3;

  private final Cases states;
  private final List<Server> servers;
  private final StateBox possible;
  private final VectorIndex combinations;
  private final int[] combinationOfPattern;
  private final int[] staffings;
  private final double[] shares;

  private MapWriter(Cases states, StateBox possible) {
    this.states = states;
    this.possible = possible;
    servers = states.shop().servers();
    staffings = states.actions().staffings();
    List<ServerStates> each = new ArrayList<>();
    for (Server server : servers) {
      each.add(new ServerStates(states, server));
    }
    combinations = new VectorIndex(COUNTS * servers.size());
    combinationOfPattern = new int[states.patterns()];
    for (int pattern = 0; pattern < combinationOfPattern.length; pattern++) {
      combinationOfPattern[pattern] = combinations.add(combination(each, pattern));
    }
    shares = new double[combinations.size()];
    for (int band = 0; band < states.bands(); band++) {
      weigh(band);
    }
  }

  /** The cases must be those of full information. */
  public static PolicyMap write(Cases states, StateBox possible) {
    return new MapWriter(states, possible).map();
  }

  private static double[] combination(List<ServerStates> servers, int pattern) {
    double[] counts = new double[COUNTS * servers.size()];
    for (int server = 0; server < servers.size(); server++) {
      Members members = servers.get(server).get(servers.get(server).numberOf(pattern));
      counts[COUNTS * server] = members.on();
      counts[COUNTS * server + 1] = members.idle() + members.busy();
      counts[COUNTS * server + 2] = members.busy();
    }
    return counts;
  }

  private void weigh(int band) {
    for (int index = states.bandStart(band); index < states.bandStart(band + 1); index++) {
      shares[combinationOfPattern[states.pattern(index)]] += states.share(index);
    }
  }

  private PolicyMap map() {
    List<Integer> kept = new ArrayList<>();
    for (int combination = 0; combination < combinations.size(); combination++) {
      kept.add(combination);
    }
    kept.sort((a, b) -> Double.compare(shares[b], shares[a]));
    kept.subList(Math.min(MOST_ROWS, kept.size()), kept.size()).clear();
    kept.sort((a, b) -> Arrays.compare(combinations.vector(a), combinations.vector(b)));
    MapRow[] rowOfCombination = new MapRow[combinations.size()];
    for (int combination : kept) {
      rowOfCombination[combination] = new MapRow();
    }
    Legend legend = new Legend(states.actions());
    for (int band = 0; band < states.bands(); band++) {
      fill(band, rowOfCombination, legend);
    }
    List<List<String>> actions = legend.words();
    List<PolicyMap.Row> rows = new ArrayList<>();
    for (int combination : kept) {
      rows.add(row(combinations.vector(combination), rowOfCombination[combination], legend));
    }
    List<String> names = servers.stream().map(Server::name).toList();
    return new PolicyMap(names, actions, rows, combinations.size() - kept.size());
  }

  private void fill(int band, MapRow[] rowOfCombination, Legend legend) {
    int from = states.least(0, states.bandStart(band));
    int to = states.most(0, states.bandStart(band));
    for (int index = states.bandStart(band); index < states.bandStart(band + 1); index++) {
      MapRow row = rowOfCombination[combinationOfPattern[states.pattern(index)]];
      if (row != null) {
        int action = staffings[states.action(index)];
        row.add(from, to, action, states.share(index));
        legend.add(action);
      }
    }
  }

  private PolicyMap.Row row(double[] counts, MapRow row, Legend legend) {
    List<String> words = new ArrayList<>();
    StateBox box = possible;
    int allBusy = 0;
    for (int position = 0; position < servers.size(); position++) {
      Server server = servers.get(position);
      StringJoiner text = new StringJoiner(", ").setEmptyValue("off");
      int counted = 0;
      int next = COUNTS * (position + 1);
      for (Attribute status : List.of(Attribute.BUSY, Attribute.IDLE, Attribute.STARTING)) {
        int members = (int) counts[--next] - counted;
        counted += members;
        if (members > 0) {
          text.add(server.group() ? members + " " + status.word() : status.word());
        }
        box = box.where(new ServerValue(server.name(), status), members);
        allBusy += status == Attribute.BUSY ? members : 0;
      }
      words.add(text.toString());
    }
    return new PolicyMap.Row(words, row.spans(allBusy, box.largest(ShopValue.BROKEN), legend));
  }
}
