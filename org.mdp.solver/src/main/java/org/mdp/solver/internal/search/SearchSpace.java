package org.mdp.solver.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.mdp.solver.internal.control.Actions;
import org.mdp.solver.internal.control.Outcomes;
import org.mdp.solver.internal.control.Partition;
import org.mdp.solver.internal.evaluation.Evaluation;
import org.mdp.solver.internal.optimum.Damping;
import org.mdp.solver.internal.optimum.Improvement;
import org.mdp.solver.internal.optimum.PolicyIteration;
import org.mdp.solver.internal.optimum.RelativeValues;
import org.mdp.solver.internal.process.Shape;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.TooLargeException;
import org.mdp.solver.internal.run.Workers;

/** What all parts of a search share: the cells with their states, and the actions of each. */
final class SearchSpace {
  /** The search keeps a number for each pair of a cell and an action, several times over. */
  private static final long MOST_PAIRS = 100_000_000;

  final ShopProcess process;
  final Partition partition;
  final Actions actions;
  final int cells;

  /** Where each cell starts in {@link #member}: its states at which a decision can fall. */
  final int[] memberStart;

  final int[] member;
  final int[] memberBacklog;

  /** By cell, ascending: the actions that are allowed, and of those that do the same only one. */
  final int[][] distinctActions;

  private final Damping damping;
  private final Outcomes[][] tables;

  SearchSpace(Partition partition) {
    this.partition = partition;
    process = partition.process();
    actions = Actions.withAllOrders(process);
    cells = partition.cells();
    if ((long) cells * actions.count() > MOST_PAIRS) {
      throw new TooLargeException(
          String.format(
              Locale.ROOT,
              "the observation tells %,d cases apart, each with %,d possible decisions, and a search can hold %,d such pairs. Observe fewer values, or cap them as in min(broken, 20).",
              cells,
              actions.count(),
              MOST_PAIRS));
    }
    damping = Damping.of(process);
    tables = new Outcomes[process.shapes().size()][actions.count()];
    for (Shape shape : process.shapes()) {
      Arrays.setAll(tables[shape.index], action -> actions.outcomes(shape, action));
    }
    memberStart = new int[cells + 1];
    for (int state = 0; state < process.states; state++) {
      memberStart[partition.cellOf(state) + 1] += partition.canDecideAt(state) ? 1 : 0;
    }
    for (int cell = 0; cell < cells; cell++) {
      memberStart[cell + 1] += memberStart[cell];
    }
    member = new int[memberStart[cells]];
    memberBacklog = new int[member.length];
    int[] next = memberStart.clone();
    for (int backlog = 0; backlog < process.backlogs.size; backlog++) {
      for (int state = process.stateStart[backlog];
          state < process.stateStart[backlog + 1];
          state++) {
        if (partition.canDecideAt(state)) {
          int place = next[partition.cellOf(state)]++;
          member[place] = state;
          memberBacklog[place] = backlog;
        }
      }
    }
    Map<Integer, BitSet> forbidden = forbiddenActions();
    Map<BitSet, int[]> lists = new HashMap<>();
    distinctActions = new int[cells][];
    Arrays.setAll(
        distinctActions,
        cell ->
            lists.computeIfAbsent(
                distinctActions(cell, forbidden.getOrDefault(cell, new BitSet())),
                set -> set.stream().toArray()));
  }

  /** By cell: the actions that would leave no event possible in one of its states. */
  private Map<Integer, BitSet> forbiddenActions() {
    Map<Integer, BitSet> forbidden = new HashMap<>();
    for (int backlog = 0; backlog < process.backlogs.size; backlog++) {
      int states = process.backlogs.failureRate(backlog) == 0 ? process.shape(backlog).states() : 0;
      for (int state = 0; state < states; state++) {
        int number = process.stateStart[backlog] + state;
        for (int action = 0; action < actions.count() && partition.canOccur(number); action++) {
          if (!tables(backlog)[action].isAllowed(state)) {
            forbidden.computeIfAbsent(partition.cellOf(number), cell -> new BitSet()).set(action);
          }
        }
      }
    }
    return forbidden;
  }

  /** Of actions that do the same, it keeps the earliest order and then the most servers on. */
  private BitSet distinctActions(int cell, BitSet forbidden) {
    BitSet kept = new BitSet();
    Map<Long, Integer> byEffect = new HashMap<>();
    for (int first = 0; first < actions.count(); first += actions.switchings) {
      for (int action = first + actions.allOn(); action >= first; action--) {
        if (!forbidden.get(action)) {
          Integer earlier = byEffect.putIfAbsent(hashOfEffect(cell, action), action);
          kept.set(action, earlier == null || !doTheSame(cell, action, earlier));
        }
      }
    }
    return kept;
  }

  private long hashOfEffect(int cell, int action) {
    long hash = 0;
    for (int place = memberStart[cell]; place < memberStart[cell + 1]; place++) {
      Outcomes table = tables(memberBacklog[place])[action];
      hash = hash * 1_000_003 + table.setting[table.start[stateOf(place)]];
    }
    return hash;
  }

  private boolean doTheSame(int cell, int one, int other) {
    return IntStream.range(memberStart[cell], memberStart[cell + 1])
        .allMatch(
            place ->
                tables(memberBacklog[place])[one].agreesWith(
                    tables(memberBacklog[place])[other], stateOf(place)));
  }

  private int stateOf(int place) {
    return member[place] - process.stateStart[memberBacklog[place]];
  }

  /** What each action does in a backlog. */
  Outcomes[] tables(int backlog) {
    return tables[process.shape(backlog).index];
  }

  /** The activation cost and the value of what follows, for an action at a cell's member. */
  double actionValue(int place, int action, double[] settingValue) {
    int backlog = memberBacklog[place];
    return tables(backlog)[action].value(
        stateOf(place), settingValue, process.settingStart[backlog]);
  }

  Evaluation evaluate(CellRule rule, Workers workers) {
    return new Evaluation(rule.control(this), workers);
  }

  /** Starts policy iteration from the given values, which it changes. */
  PolicyIteration iterate(Improvement improvement, double[] values, Workers workers) {
    return iterate(new RelativeValues(improvement, values), workers);
  }

  PolicyIteration iterate(RelativeValues values, Workers workers) {
    return new PolicyIteration(values, damping.copy(), workers);
  }
}
