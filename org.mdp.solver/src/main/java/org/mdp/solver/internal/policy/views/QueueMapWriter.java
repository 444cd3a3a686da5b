package org.mdp.solver.internal.policy.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.mdp.solver.internal.policy.cases.Cases;
import org.mdp.solver.internal.policy.cases.Precedence;
import org.mdp.solver.result.QueueMap;

/** Lays a policy out by one class's number broken against another's. */
public final class QueueMapWriter {
  private static final int MOST_MAPS = 3;
  private static final int MOST_CELLS_ON_AN_AXIS = 32;

  /** A long axis ends where no more than this share of the decisions lies beyond it. */
  private static final double LEFT_OUT = 1e-4;

  private final Cases states;
  private final int across;
  private final int up;
  private final QueueMap.Axis acrossAxis;
  private final QueueMap.Axis upAxis;
  private final int[] staffings;
  private final Legend legend;

  /** The shares of the actions in each cell of the map; null where the policy never comes. */
  private final Shares[] actions;

  private final Shares[] first;

  private QueueMapWriter(Cases states, List<QueueMap.Axis> axes, int across, int up) {
    this.states = states;
    this.across = across;
    this.up = up;
    acrossAxis = axes.get(across);
    upAxis = axes.get(up);
    staffings = states.actions().staffings();
    legend = new Legend(states.actions());
    actions = new Shares[acrossAxis.cells() * upAxis.cells()];
    first = new Shares[actions.length];
  }

  /**
   * Draws maps for the pairs of classes that compete for a server most often.
   *
   * @param states the policy's cases with full information
   */
  public static List<QueueMap> write(Cases states) {
    int classes = states.shop().classes().size();
    List<QueueMap> maps = new ArrayList<>();
    if (classes == 1) {
      return maps;
    }
    double[] bandShares = new double[states.bands()];
    for (int band = 0; band < bandShares.length; band++) {
      for (int index = states.bandStart(band); index < states.bandStart(band + 1); index++) {
        bandShares[band] += states.share(index);
      }
    }
    List<QueueMap.Axis> axes = new ArrayList<>();
    List<List<Integer>> pairs = new ArrayList<>();
    for (int one = 0; one < classes; one++) {
      axes.add(axis(states, one, bandShares));
      for (int other = one + 1; other < classes; other++) {
        pairs.add(List.of(one, other));
      }
    }
    if (pairs.size() > MOST_MAPS) {
      double[] weights = states.constraintWeights();
      pairs.sort(
          Comparator.comparingDouble(pair -> -competition(weights, pair.get(0), pair.get(1))));
    }
    for (List<Integer> pair : pairs.subList(0, Math.min(MOST_MAPS, pairs.size()))) {
      maps.add(new QueueMapWriter(states, axes, pair.get(0), pair.get(1)).map());
    }
    return maps;
  }

  private static double competition(double[] weights, int one, int other) {
    return weights[Long.numberOfTrailingZeros(Precedence.before(one, other))]
        + weights[Long.numberOfTrailingZeros(Precedence.before(other, one))];
  }

  private static QueueMap.Axis axis(Cases states, int machineClass, double[] bandShares) {
    int column = columnOf(machineClass);
    double[] shares = new double[states.lastRank(column) + 1];
    for (int band = 0; band < bandShares.length; band++) {
      shares[states.rank(column, states.bandStart(band))] += bandShares[band];
    }
    int last = shares.length - 1;
    double beyond = shares[last];
    while (states.lowest(column, last) >= MOST_CELLS_ON_AN_AXIS && beyond <= LEFT_OUT) {
      beyond += shares[--last];
    }
    int most = (int) states.lowest(column, last);
    String name = states.shop().classes().get(machineClass).name();
    return new QueueMap.Axis(name, most / MOST_CELLS_ON_AN_AXIS + 1, most);
  }

  /** The classes' columns follow that of the total. */
  private static int columnOf(int machineClass) {
    return 1 + machineClass;
  }

  private QueueMap map() {
    for (int band = 0; band < states.bands(); band++) {
      int x = states.least(columnOf(across), states.bandStart(band));
      int y = states.least(columnOf(up), states.bandStart(band));
      if (x <= acrossAxis.most() && y <= upAxis.most()) {
        fill(y / upAxis.step() * acrossAxis.cells() + x / acrossAxis.step(), band);
      }
    }
    List<List<String>> words = legend.words();
    List<QueueMap.Cell> cells = new ArrayList<>();
    for (int cell = 0; cell < actions.length; cell++) {
      if (actions[cell] != null) {
        List<String> names = new ArrayList<>();
        for (int machineClass : first[cell].commonestFirst()) {
          names.add(states.shop().classes().get(machineClass).name());
        }
        cells.add(
            new QueueMap.Cell(
                cell % acrossAxis.cells(),
                cell / acrossAxis.cells(),
                legend.positions(actions[cell]),
                names,
                actions[cell].total()));
      }
    }
    return new QueueMap(acrossAxis, upAxis, words, cells);
  }

  private void fill(int cell, int band) {
    if (actions[cell] == null) {
      actions[cell] = new Shares();
      first[cell] = new Shares();
    }
    for (int index = states.bandStart(band); index < states.bandStart(band + 1); index++) {
      int action = staffings[states.action(index)];
      actions[cell].add(action, states.share(index));
      legend.add(action);
      if ((states.precedence(index) & Precedence.before(across, up)) != 0) {
        first[cell].add(across, states.share(index));
      } else if ((states.precedence(index) & Precedence.before(up, across)) != 0) {
        first[cell].add(up, states.share(index));
      }
    }
  }
}
