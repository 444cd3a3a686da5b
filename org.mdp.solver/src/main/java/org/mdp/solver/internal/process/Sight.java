package org.mdp.solver.internal.process;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.Observation;
import org.mdp.solver.internal.state.ShopState;
import org.mdp.solver.internal.state.StateFunctions;

/** What an observation makes of a process: its classes, and the events at which decisions fall. */
public final class Sight {
  private final ShopProcess process;
  private final @Nullable Observation observation;
  private final boolean everyEvent;

  // Empty where everything is seen.
  private final int[] stateClass;
  private final int[] settingClass;
  private final BitSet undecided = new BitSet();
  private final BitSet atTop = new BitSet();
  private final int classes;

  /** Null sees everything, and stores nothing. */
  public Sight(ShopProcess process, @Nullable Observation observation) {
    this.process = process;
    this.observation = observation;
    everyEvent = observation == null || observation.everyEvent();
    stateClass = new int[observation == null ? 0 : process.states];
    settingClass = new int[observation == null ? 0 : process.settings];
    classes = observation == null ? process.states : classify(observation);
    for (int state = process.stateStart[process.levels - 1]; state < process.states; state++) {
      atTop.set(classOf(state));
    }
    if (!everyEvent) {
      findUndecided();
    }
  }

  private int classify(Observation seen) {
    List<ToDoubleFunction<ShopState>> values = StateFunctions.all(process.shop, seen.values());
    Map<List<Double>, Integer> numbers = new HashMap<>();
    StateCursor cursor = new StateCursor(process.layouts);
    for (int level = 0; level < process.levels; level++) {
      LevelShape shape = process.shape(level);
      for (int state = 0; state < shape.states(); state++) {
        List<Double> key = key(values, cursor.at(level, shape.stateLayout[state]));
        stateClass[process.stateStart[level] + state] =
            numbers.computeIfAbsent(key, k -> numbers.size());
      }
      for (int setting = 0; setting < shape.settings(); setting++) {
        int layout = shape.settingLayout[setting];
        int state = shape.settingState[setting];
        settingClass[process.settingStart[level] + setting] =
            state >= 0
                ? stateClass[process.stateStart[level] + state]
                : numbers.computeIfAbsent(
                    key(values, cursor.at(level, layout)), k -> numbers.size());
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

  private void findUndecided() {
    undecided.set(1, process.states);
    for (int level = 0; level < process.levels; level++) {
      for (int setting = 0; setting < process.shape(level).settings(); setting++) {
        forEachEvent(
            level,
            setting,
            (toLevel, state, rate, decides) -> {
              if (decides) {
                undecided.clear(process.stateStart[toLevel] + state);
              }
            });
      }
    }
  }

  public ShopProcess process() {
    return process;
  }

  public @Nullable Observation observation() {
    return observation;
  }

  public int classes() {
    return classes;
  }

  public int classOf(int state) {
    return observation == null ? state : stateClass[state];
  }

  /** Whether a class has a state with every machine broken, which forbids all off. */
  public boolean needsServer(int observed) {
    return atTop.get(observed);
  }

  public boolean canDecideAt(int state) {
    return !undecided.get(state);
  }

  public boolean decidesAtEveryEvent() {
    return everyEvent;
  }

  /** Whether the phase change from a setting to a state changes an observed value. */
  public boolean shows(int setting, int state) {
    return observation == null || settingClass[setting] != stateClass[state];
  }

  /** Whether that phase change is a decision epoch. */
  public boolean decides(int setting, int state) {
    return everyEvent || settingClass[setting] != stateClass[state];
  }

  /** Whether every two states that another sight tells apart, this one does too. */
  public boolean seesAllOf(Sight other) {
    int[] otherClass = new int[classes];
    Arrays.fill(otherClass, -1);
    for (int state = 0; state < process.states; state++) {
      int own = classOf(state);
      if (otherClass[own] >= 0 && otherClass[own] != other.classOf(state)) {
        return false;
      }
      otherClass[own] = other.classOf(state);
    }
    return true;
  }

  /**
   * Sums rate * (next - own) over a setting's events, where next is the value of the state at which
   * a decision falls, or else of the setting that follows.
   */
  public double expectedChange(
      int level, int setting, double own, double[] stateValue, double[] settingValue) {
    LevelShape shape = process.shape(level);
    int here = process.stateStart[level];
    double sum = 0;
    if (level + 1 < process.levels) {
      double next = stateValue[process.stateStart[level + 1] + shape.failureState[setting]];
      sum = process.failureRate(level) * (next - own);
    }
    int phaseStart = shape.phaseStart[setting];
    for (int event = shape.eventStart[setting]; event < phaseStart; event++) {
      sum +=
          shape.eventRate[event]
              * (stateValue[process.stateStart[level - 1] + shape.eventState[event]] - own);
    }
    int first = process.settingStart[level];
    for (int event = phaseStart, end = shape.eventStart[setting + 1]; event < end; event++) {
      int state = shape.eventState[event];
      double next =
          decides(first + setting, here + state)
              ? stateValue[here + state]
              : settingValue[first + shape.unchanged(state)];
      sum += shape.eventRate[event] * (next - own);
    }
    return sum;
  }

  /** Gets an event, with the state that it leads to, numbered within its level. */
  @FunctionalInterface
  public interface EventVisitor {
    void visit(int level, int state, double rate, boolean decides);
  }

  /** Visits the events of a setting, numbered within its level. */
  public void forEachEvent(int level, int setting, EventVisitor visitor) {
    LevelShape shape = process.shape(level);
    if (level + 1 < process.levels) {
      visitor.visit(level + 1, shape.failureState[setting], process.failureRate(level), true);
    }
    for (int event = shape.eventStart[setting]; event < shape.eventStart[setting + 1]; event++) {
      int state = shape.eventState[event];
      boolean ends = event < shape.phaseStart[setting];
      boolean decides =
          ends || decides(process.settingStart[level] + setting, process.stateStart[level] + state);
      visitor.visit(ends ? level - 1 : level, state, shape.eventRate[event], decides);
    }
  }
}
