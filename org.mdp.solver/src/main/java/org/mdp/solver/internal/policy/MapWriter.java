package org.mdp.solver.internal.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.mdp.solver.input.Server;
import org.mdp.solver.internal.state.Decision;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.SolvedPolicy;
import org.mdp.solver.result.PolicyMap;

/** Lays a policy out by the number broken and the commonest combinations of statuses. */
final class MapWriter {
  static final int MOST_ROWS = 30;

  private final List<Server> servers;
  private final Actions actions;

  /** For each server, its members that are on and those that are busy. */
  private final double[] statuses;

  private final VectorIndex rows;
  private final List<List<Stretch>> stretches = new ArrayList<>();

  /** A range of the number broken in one row, with the rate of each action there. */
  private static final class Stretch {
    final int from;
    int to;
    boolean reached;
    final Map<Integer, Double> rates = new TreeMap<>();

    Stretch(int broken) {
      from = broken;
      to = broken;
    }
  }

  private MapWriter(SolvedPolicy policy) {
    servers = policy.shop().servers();
    actions = new Actions(policy.shop());
    statuses = new double[2 * servers.size()];
    rows = new VectorIndex(statuses.length);
  }

  static PolicyMap write(SolvedPolicy policy) {
    MapWriter writer = new MapWriter(policy);
    int omitted = writer.chooseRows(policy);
    policy.forEachState(false, writer::place);
    return writer.map(omitted);
  }

  /** Takes every combination where all fit, else the commonest. Gives how many are left out. */
  private int chooseRows(SolvedPolicy policy) {
    double combinations = 1;
    for (Server server : servers) {
      combinations *= (server.count() + 1) * (server.count() + 2) / 2.0;
    }
    VectorIndex met = new VectorIndex(statuses.length);
    policy.forEachState(
        combinations > MOST_ROWS, (state, decision, reached, rate) -> met.add(read(state), rate));
    IntStream.range(0, met.size())
        .boxed()
        .sorted(Comparator.comparingDouble(row -> -met.weight(row)))
        .limit(MOST_ROWS)
        .map(met::vector)
        .sorted(Arrays::compare)
        .forEach(
            row -> {
              rows.add(row, 0);
              stretches.add(new ArrayList<>());
            });
    return met.size() - rows.size();
  }

  private double[] read(ShopState state) {
    for (int server = 0; 2 * server < statuses.length; server++) {
      int busy = state.busy(server);
      statuses[2 * server] = busy + state.idle(server);
      statuses[2 * server + 1] = busy;
    }
    return statuses;
  }

  private void place(ShopState state, Decision decision, boolean reached, double rate) {
    int number = rows.find(read(state));
    if (number == VectorIndex.ABSENT) {
      return;
    }
    List<Stretch> row = stretches.get(number);
    if (row.isEmpty() || row.get(row.size() - 1).to != state.broken()) {
      joinLastTwo(row);
      row.add(new Stretch(state.broken()));
    }
    Stretch cell = row.get(row.size() - 1);
    // What it would do in phases that it never meets is no part of a cell that it reaches.
    if (reached && !cell.reached) {
      cell.reached = true;
      cell.rates.clear();
    }
    if (reached == cell.reached) {
      cell.rates.merge(actions.numberOf(state, decision), rate, Double::sum);
    }
  }

  private static void joinLastTwo(List<Stretch> row) {
    if (row.size() < 2) {
      return;
    }
    Stretch before = row.get(row.size() - 2);
    Stretch last = row.get(row.size() - 1);
    if (before.to + 1 == last.from
        && before.reached == last.reached
        && before.rates.keySet().equals(last.rates.keySet())) {
      before.to = last.to;
      last.rates.forEach((action, rate) -> before.rates.merge(action, rate, Double::sum));
      row.remove(row.size() - 1);
    }
  }

  private PolicyMap map(int omitted) {
    // From the fewest members on to the most, which is the order of a legend.
    List<Integer> legend = new ArrayList<>(IntStream.range(0, actions.size()).boxed().toList());
    legend.retainAll(actionsShown());
    legend.sort(Comparator.comparingInt(this::membersOn));
    Map<Integer, Integer> positions = new HashMap<>();
    legend.forEach(action -> positions.put(action, positions.size()));
    List<PolicyMap.Row> mapRows = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      joinLastTwo(stretches.get(row));
      List<PolicyMap.Span> spans = new ArrayList<>();
      for (Stretch stretch : stretches.get(row)) {
        List<Integer> commonestFirst =
            stretch.rates.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(entry -> positions.get(entry.getKey()))
                .toList();
        spans.add(new PolicyMap.Span(stretch.from, stretch.to, commonestFirst, stretch.reached));
      }
      mapRows.add(new PolicyMap.Row(statusWords(rows.vector(row)), spans));
    }
    return new PolicyMap(
        servers.stream().map(Server::name).toList(),
        legend.stream().map(actions::words).toList(),
        mapRows,
        omitted);
  }

  private Set<Integer> actionsShown() {
    Set<Integer> shown = new HashSet<>();
    for (List<Stretch> row : stretches) {
      for (Stretch stretch : row) {
        shown.addAll(stretch.rates.keySet());
      }
    }
    return shown;
  }

  private int membersOn(int action) {
    int on = 0;
    for (int server = 0; server < servers.size(); server++) {
      on += actions.on(action, server);
    }
    return on;
  }

  private List<String> statusWords(double[] row) {
    List<String> words = new ArrayList<>();
    for (int server = 0; server < servers.size(); server++) {
      int busy = (int) row[2 * server + 1];
      int idle = (int) row[2 * server] - busy;
      boolean group = servers.get(server).group();
      StringJoiner text = new StringJoiner(", ").setEmptyValue("off");
      if (busy > 0) {
        text.add(group ? busy + " busy" : "busy");
      }
      if (idle > 0) {
        text.add(group ? idle + " idle" : "idle");
      }
      words.add(text.toString());
    }
    return words;
  }
}
