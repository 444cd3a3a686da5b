package org.mdp.solver.result;

import java.util.List;

/**
 * A policy as a map of one class's number broken against another's. A cell gathers all states of
 * the servers and of any other classes.
 *
 * @param actions who is on, each as text such as "slow" or "mechanic[3]"; empty for all off
 * @param cells those that the policy reaches from the start
 */
public record QueueMap(Axis across, Axis up, List<List<String>> actions, List<Cell> cells) {
  public QueueMap {
    actions = List.copyOf(actions);
    cells = List.copyOf(cells);
  }

  /**
   * One class's number broken, from 0.
   *
   * @param step how many numbers a cell covers; 1 unless the queue grows long
   * @param most the largest number shown. It is the largest reached, unless those above are too
   *     rare to be worth the room.
   */
  public record Axis(String machineClass, int step, int most) {
    public int cells() {
      return most / step + 1;
    }
  }

  /**
   * What is done at some numbers broken.
   *
   * @param across the position on that axis, from 0: it covers the numbers from position × step
   * @param actions positions in the map's actions, the commonest first
   * @param first which of the two classes is served before the other, the commonest first; neither
   *     where they never compete for a server, both where the rest of the state decides
   * @param share of all decisions in the long run, how many fall here
   */
  public record Cell(int across, int up, List<Integer> actions, List<String> first, double share) {
    public Cell {
      actions = List.copyOf(actions);
      first = List.copyOf(first);
    }
  }
}
