package org.mdp.solver.internal.control;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Observation;
import org.mdp.solver.internal.process.Shape;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.process.StateCursor;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.StateFunctions;

/**
 * What an observation makes of a process: the cells of states that look alike, and the events at
 * which decisions fall.
 */
public final class Partition {
  private final ShopProcess process;
  private final @Nullable Observation observation;
  private final boolean everyEvent;

  // Empty where everything is seen.
  private final int[] stateCell;
  private final int[] settingCell;
  private final BitSet undecided = new BitSet();
  private final BitSet unentered = new BitSet();
  private final int cells;

  /** Null sees everything, and stores nothing. */
  public Partition(ShopProcess process, @Nullable Observation observation) {
    this.process = process;
    this.observation = observation;
    everyEvent = observation == null || observation.everyEvent();
    stateCell = new int[observation == null ? 0 : process.states];
    settingCell = new int[observation == null ? 0 : process.settings];
    cells = observation == null ? process.states : classify(observation);
    if (observation != null) {
      undecided.set(1, process.states);
      unentered.set(1, process.states);
      Events.forAll(
          this,
          (events, setting, event) -> {
            unentered.clear(events.stateNumber(event));
            if (events.decides(setting, event)) {
              undecided.clear(events.stateNumber(event));
            }
          });
    }
  }

  private int classify(Observation seen) {
    List<ToDoubleFunction<ShopState>> values = StateFunctions.all(process.shop, seen.values());
    Map<List<Double>, Integer> numbers = new HashMap<>();
    StateCursor cursor = process.cursor();
    for (int backlog = 0; backlog < process.backlogs.size; backlog++) {
      Shape shape = process.shape(backlog);
      for (int state = 0; state < shape.states(); state++) {
        List<Double> key = key(values, cursor.at(backlog, shape.stateLayout[state]));
        stateCell[process.stateStart[backlog] + state] =
            numbers.computeIfAbsent(key, k -> numbers.size());
      }
      for (int setting = 0; setting < shape.settings(); setting++) {
        int layout = shape.settingLayout[setting];
        int state = shape.settingState[setting];
        settingCell[process.settingStart[backlog] + setting] =
            state >= 0
                ? stateCell[process.stateStart[backlog] + state]
                : numbers.computeIfAbsent(
                    key(values, cursor.at(backlog, layout)), k -> numbers.size());
      }
    }
    return numbers.size();
  }

  private static List<Double> key(List<ToDoubleFunction<ShopState>> values, ShopState state) {
    Double[] key = new Double[values.size()];
    // Adding 0 makes -0 equal to 0.
    Arrays.setAll(key, i -> values.get(i).applyAsDouble(state) + 0.0);
    return Arrays.asList(key);
  }

  public ShopProcess process() {
    return process;
  }

  public @Nullable Observation observation() {
    return observation;
  }

  public int cells() {
    return cells;
  }

  public int cellOf(int state) {
    return observation == null ? state : stateCell[state];
  }

  /** Whether some event leads to a state, with or without a decision. */
  public boolean canOccur(int state) {
    return !unentered.get(state);
  }

  public boolean canDecideAt(int state) {
    return !undecided.get(state);
  }

  public boolean decidesAtEveryEvent() {
    return everyEvent;
  }

  /** Whether the phase change from a setting to a state changes an observed value. */
  public boolean shows(int setting, int state) {
    return observation == null || settingCell[setting] != stateCell[state];
  }

  /** Whether every two states that another partition tells apart, this one does too. */
  public boolean refines(Partition other) {
    int[] otherCell = new int[cells];
    Arrays.fill(otherCell, -1);
    for (int state = 0; state < process.states; state++) {
      int own = cellOf(state);
      if (otherCell[own] >= 0 && otherCell[own] != other.cellOf(state)) {
        return false;
      }
      otherCell[own] = other.cellOf(state);
    }
    return true;
  }
}
