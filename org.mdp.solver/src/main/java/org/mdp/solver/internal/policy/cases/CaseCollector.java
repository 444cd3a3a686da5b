package org.mdp.solver.internal.policy.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Expression.ShopValue;
import org.mdp.solver.input.Observation;
import org.mdp.solver.input.Server;
import org.mdp.solver.input.Shop;
import org.mdp.solver.internal.state.Decision;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.SolvedPolicy;

/**
 * Gathers states into the cases that a policy tells apart; {@link Cases} explains bands and
 * patterns. Where a band holds only the number broken, neighbouring numbers with the same patterns
 * and actions are merged into one band, so that a long queue takes no room.
 */
final class CaseCollector implements SolvedPolicy.Visitor {
  private static final int FIRST_CAPACITY = 256;

  final SolvedPolicy policy;
  final List<Column> columns = new ArrayList<>();
  final List<Column> bandColumns;
  final List<Column> patternColumns;
  final ActionList actions;
  final List<Band> bands = new ArrayList<>();
  final VectorIndex patterns;

  int size;
  int[] pattern = new int[FIRST_CAPACITY];
  int[] action = new int[FIRST_CAPACITY];
  double[] rate = new double[FIRST_CAPACITY];

  /**
   * The precedence constraints of each case; null where the order of the classes is not examined.
   */
  long @Nullable [] precedence;

  private final boolean observing;
  private final double[] values;

  /** The number of members of all servers together. */
  private final int members;

  /** Whether one long can hold a count up to {@link #members} for each class. */
  private final boolean queuesFit;

  /** The numbers broken in the last state visited: the total, then each class that a band holds. */
  private final int[] broken;

  /** What was last found for each layout. Most of it repeats from one backlog to the next. */
  private Known[] known = new Known[FIRST_CAPACITY];

  /** The last case of each pattern. */
  private int[] lastCase = new int[FIRST_CAPACITY];

  /** The cases from {@code start} up to the next band's. */
  static final class Band {
    final int start;
    final double[] values;

    /** How many further numbers broken were merged into this band. */
    int further;

    private Band(int start, double[] values) {
      this.start = start;
      this.values = values;
    }
  }

  private static final class Known {
    int pattern = VectorIndex.ABSENT;
    @Nullable Decision decision;
    int action;

    /**
     * The precedence constraints. They hold while the capped queue lengths are {@code queues},
     * which is -1 until they are known.
     */
    long precedence;

    long queues;
  }

  /**
   * Creates a collector, to which the policy's states must then be shown in order.
   *
   * @param observation null to tell all states apart
   * @param condensed whether decisions with the same effect count as one action, and precedence
   *     constraints are found
   */
  CaseCollector(SolvedPolicy policy, @Nullable Observation observation, boolean condensed) {
    this.policy = policy;
    Shop shop = policy.shop();
    int classes = shop.classes().size();
    observing = observation != null;
    int all = 0;
    for (Server server : shop.servers()) {
      all += server.count();
    }
    members = all;
    queuesFit = Math.pow(members + 1, classes) < 0x1p62;
    if (observation == null) {
      bandColumns = Column.ofMachines(shop);
      patternColumns = Column.ofServers(shop);
      columns.addAll(bandColumns);
      columns.addAll(patternColumns);
    } else {
      columns.addAll(Column.observed(shop, observation));
      bandColumns = new ArrayList<>();
      patternColumns = new ArrayList<>();
      for (Column column : columns) {
        (column.expression() == ShopValue.BROKEN ? bandColumns : patternColumns).add(column);
      }
    }
    actions = new ActionList(shop, !condensed);
    patterns = new VectorIndex(patternColumns.size());
    values = new double[patternColumns.size()];
    broken = new int[bandColumns.size() > 1 ? 1 + classes : bandColumns.size()];
    precedence = condensed && classes > 1 ? new long[FIRST_CAPACITY] : null;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Equal decisions are one object.
  public void visit(ShopState state, Decision decision, boolean reached, double decisions) {
    if (countsChanged(state) || bands.isEmpty()) {
      openBand(state);
    }
    int layout = policy.layoutOf(state);
    Known last = layout < known.length ? known[layout] : null;
    if (last == null) {
      last = remember(layout);
    }
    if (last.decision != decision) {
      last.decision = decision;
      last.queues = -1;
      last.action = actions.numberOf(state, decision);
    }
    if (observing || last.pattern == VectorIndex.ABSENT) {
      last.pattern = readPattern(state);
    }
    int index = observing ? observedCase(last) : append(last);
    rate[index] += decisions;
    if (precedence != null) {
      precedence[index] |= precedenceOf(state, decision, last);
    }
  }

  private long precedenceOf(ShopState state, Decision decision, Known last) {
    // Dispatch cannot tell apart queues that are longer than there are members.
    long queues = 0;
    for (int machineClass = 0; machineClass < decision.order().size(); machineClass++) {
      queues = queues * (members + 1) + Math.min(members, state.broken(machineClass));
    }
    if (queues != last.queues || !queuesFit) {
      last.queues = queues;
      last.precedence =
          canDispatch(state, decision) ? Precedence.of(policy, state, decision.order()) : 0;
    }
    return last.precedence;
  }

  /** Makes the cases, once all states have been visited. */
  Cases cases() {
    absorbLastBand();
    return new Cases(this);
  }

  private boolean countsChanged(ShopState state) {
    boolean changed = false;
    for (int position = 0; position < broken.length; position++) {
      int count = position == 0 ? state.broken() : state.broken(position - 1);
      changed |= count != broken[position];
      broken[position] = count;
    }
    return changed;
  }

  private Known remember(int layout) {
    if (layout >= known.length) {
      known = Arrays.copyOf(known, 2 * layout);
    }
    known[layout] = new Known();
    return known[layout];
  }

  private int readPattern(ShopState state) {
    read(patternColumns, state, values);
    return patterns.add(values);
  }

  private static void read(List<Column> columns, ShopState state, double[] into) {
    for (int column = 0; column < into.length; column++) {
      into[column] = columns.get(column).reader().applyAsDouble(state);
    }
  }

  private int observedCase(Known state) {
    if (state.pattern == lastCase.length) {
      lastCase = Arrays.copyOf(lastCase, 2 * state.pattern);
    }
    int index = lastCase[state.pattern];
    if (index < bands.get(bands.size() - 1).start
        || index >= size
        || pattern[index] != state.pattern) {
      lastCase[state.pattern] = size;
      return append(state);
    }
    action[index] = actions.common(action[index], state.action);
    return index;
  }

  private int append(Known state) {
    if (size == pattern.length) {
      grow();
    }
    pattern[size] = state.pattern;
    action[size] = state.action;
    rate[size] = 0;
    if (precedence != null) {
      precedence[size] = 0;
    }
    return size++;
  }

  private void grow() {
    int capacity = size + size / 2;
    pattern = Arrays.copyOf(pattern, capacity);
    action = Arrays.copyOf(action, capacity);
    rate = Arrays.copyOf(rate, capacity);
    precedence = precedence == null ? null : Arrays.copyOf(precedence, capacity);
  }

  /** Whether a member can be idle after the decision. If none can, the order has no effect. */
  private static boolean canDispatch(ShopState state, Decision decision) {
    for (int server = 0; server < decision.on().size(); server++) {
      if (state.idle(server) > 0
          || decision.on().get(server) > state.busy(server) + state.starting(server)
          || !decision.stopped().get(server).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private void openBand(ShopState state) {
    absorbLastBand();
    Band band = new Band(size, new double[bandColumns.size()]);
    read(bandColumns, state, band.values);
    bands.add(band);
  }

  private void absorbLastBand() {
    if (bands.size() < 2 || bandColumns.size() != 1) {
      return;
    }
    Band before = bands.get(bands.size() - 2);
    Band last = bands.get(bands.size() - 1);
    int from = before.start;
    int middle = last.start;
    if (last.values[0] == before.values[0] + before.further + 1
        && Arrays.equals(pattern, from, middle, pattern, middle, size)
        && Arrays.equals(action, from, middle, action, middle, size)
        && (precedence == null
            || Arrays.equals(precedence, from, middle, precedence, middle, size))) {
      for (int index = middle; index < size; index++) {
        rate[from + index - middle] += rate[index];
      }
      before.further++;
      size = middle;
      bands.remove(bands.size() - 1);
    }
  }
}
