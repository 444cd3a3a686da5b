package org.mdp.solver.internal.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mdp.solver.internal.state.Decision;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.SolvedPolicy;

/**
 * Gathers states into the classes that a policy tells apart. Neighbouring numbers broken at which
 * the same classes get the same actions become one band, so a long queue takes no room.
 */
final class CaseCollector implements SolvedPolicy.Visitor {
  private final Column[] columns;
  private final int brokenColumn;
  private final Numbering actions;

  /** A class's values, with 0 for the number broken. */
  private final VectorIndex looks;

  private final double[] values;
  private final List<Band> bands = new ArrayList<>();
  private Band open = new Band(0);

  /** For each look, its last position in a band; stale unless the open band has it there. */
  private int[] positions = new int[16];

  /** The classes at a range of the number broken; all classes, where that number is not seen. */
  static final class Band {
    final int from;
    int to;
    int size;
    int[] look = new int[16];
    int[] action = new int[16];
    double[] rate = new double[16];

    private Band(int broken) {
      from = broken;
      to = broken;
    }

    private int append(int newLook, int newAction) {
      if (size == look.length) {
        look = Arrays.copyOf(look, 2 * size);
        action = Arrays.copyOf(action, 2 * size);
        rate = Arrays.copyOf(rate, 2 * size);
      }
      look[size] = newLook;
      action[size] = newAction;
      return size++;
    }

    private boolean absorb(Band next) {
      if (next.from != to + 1
          || !Arrays.equals(look, 0, size, next.look, 0, next.size)
          || !Arrays.equals(action, 0, size, next.action, 0, next.size)) {
        return false;
      }
      to = next.to;
      for (int i = 0; i < size; i++) {
        rate[i] += next.rate[i];
      }
      return true;
    }
  }

  /** Gives a state's decision a number. */
  @FunctionalInterface
  interface Numbering {
    int numberOf(ShopState state, Decision decision);
  }

  CaseCollector(List<Column> columns, Numbering actions) {
    this.columns = columns.toArray(new Column[0]);
    this.actions = actions;
    brokenColumn = Column.positionOf(columns, "broken");
    looks = new VectorIndex(columns.size());
    values = new double[columns.size()];
  }

  @Override
  public void visit(ShopState state, Decision decision, boolean reached, double rate) {
    if (brokenColumn >= 0 && state.broken() != open.from) {
      close(state.broken());
    }
    for (int column = 0; column < columns.length; column++) {
      values[column] = column == brokenColumn ? 0 : columns[column].reader().applyAsDouble(state);
    }
    int look = looks.add(values, 0);
    if (look == positions.length) {
      positions = Arrays.copyOf(positions, 2 * look);
    }
    if (positions[look] >= open.size || open.look[positions[look]] != look) {
      positions[look] = open.append(look, actions.numberOf(state, decision));
    }
    open.rate[positions[look]] += rate;
  }

  /** Ends the gathering. */
  List<Band> bands() {
    close(0);
    return bands;
  }

  VectorIndex looks() {
    return looks;
  }

  private void close(int nextBroken) {
    if (open.size > 0 && (bands.isEmpty() || !bands.get(bands.size() - 1).absorb(open))) {
      bands.add(open);
    }
    open = new Band(nextBroken);
  }
}
