package org.mdp.solver.internal.control;

import java.util.Arrays;
import org.mdp.solver.internal.process.Shape;
import org.mdp.solver.internal.process.ShopProcess;

/**
 * Reads the events of one backlog after another: where each leads, how fast, and whether a decision
 * follows. Settings are numbered within the backlog. One object serves one thread.
 */
public final class Events {
  private final Partition partition;
  private final ShopProcess process;
  private final boolean everyEvent;

  // By direction.
  private final int[] backlogs;
  private final int[] firstStates;
  private final double[] factors;
  private final double[] shifts;

  private Shape shape;
  private int backlog = -1;
  private int firstSetting;
  private double failureRate;
  private double backlogCost;
  private double magnitude;

  public Events(Partition partition) {
    this.partition = partition;
    process = partition.process();
    everyEvent = partition.decidesAtEveryEvent();
    int directions = 1 + 2 * process.backlogs.classes;
    backlogs = new int[directions];
    firstStates = new int[directions];
    factors = new double[directions];
    shifts = new double[directions];
    Arrays.fill(factors, 1);
    shape = process.shape(0);
  }

  /** Gets an event of the backlog that the events are turned to. */
  @FunctionalInterface
  public interface Visitor {
    void visit(Events events, int setting, int event);
  }

  /** Visits every event of the process. */
  public static void forAll(Partition partition, Visitor visitor) {
    Events events = new Events(partition);
    for (int backlog = 0; backlog < events.process.backlogs.size; backlog++) {
      for (int setting = 0; setting < events.at(backlog).shape.settings(); setting++) {
        for (int event = events.first(setting); event < events.end(setting); event++) {
          visitor.visit(events, setting, event);
        }
      }
    }
  }

  /** Turns to a backlog. */
  public Events at(int next) {
    if (next != backlog) {
      backlog = next;
      shape = process.shape(next);
      firstSetting = process.settingStart[next];
      failureRate = process.backlogs.failureRate(next);
      backlogCost = process.backlogCost(next);
      aim(Shape.STAY, next);
      for (int machineClass = 0; machineClass < process.backlogs.classes; machineClass++) {
        aim(Shape.repairOf(machineClass), process.backlogs.below(next, machineClass));
        aim(Shape.failureOf(machineClass), process.backlogs.above(next, machineClass));
        factors[Shape.failureOf(machineClass)] = process.backlogs.failureRate(next, machineClass);
      }
    }
    return this;
  }

  private void aim(int direction, int target) {
    backlogs[direction] = target;
    firstStates[direction] = target < 0 ? 0 : process.stateStart[target];
  }

  /** For {@link #drift}: what to add to the values of the level below, and of the level above. */
  public void shiftLevels(double below, double above) {
    for (int machineClass = 0; machineClass < process.backlogs.classes; machineClass++) {
      shifts[Shape.repairOf(machineClass)] = below;
      shifts[Shape.failureOf(machineClass)] = above;
    }
  }

  public double costRate(int setting) {
    return backlogCost + shape.costRate[setting];
  }

  public double exitRate(int setting) {
    return failureRate + shape.serverRate[setting];
  }

  public double repairRate(int setting) {
    return shape.repairRate[setting];
  }

  public int first(int setting) {
    return shape.eventStart[setting];
  }

  /** The event after a setting's last. */
  public int end(int setting) {
    return shape.eventStart[setting + 1];
  }

  public double rate(int event) {
    return shape.eventRate[event] * factors[shape.eventDirection[event]];
  }

  /** The backlog that an event leads to. */
  public int backlog(int event) {
    return backlogs[shape.eventDirection[event]];
  }

  /** The state that an event leads to, numbered within its backlog. */
  public int state(int event) {
    return shape.eventState[event];
  }

  /** The same state, by its number in the process. */
  public int stateNumber(int event) {
    return firstStates[shape.eventDirection[event]] + shape.eventState[event];
  }

  /** The class of the machine that fails; -1 if the event is no failure. */
  public int failedClass(int event) {
    return Shape.failedClass(shape.eventDirection[event]);
  }

  /** The class of the machine that is repaired; -1 if the event ends no repair. */
  public int repairedClass(int event) {
    return Shape.repairedClass(shape.eventDirection[event]);
  }

  /** Whether the event is a phase change that alters no observed value. */
  public boolean isHidden(int setting, int event) {
    return event >= shape.phaseStart[setting]
        && !partition.shows(firstSetting + setting, stateNumber(event));
  }

  /** Whether the event is a decision epoch. */
  public boolean decides(int setting, int event) {
    return everyEvent || !isHidden(setting, event);
  }

  /** The setting that follows an event without a decision, by its number in the process. */
  public int undecidedSetting(int event) {
    return firstSetting + shape.unchanged(shape.eventState[event]);
  }

  /**
   * Sums rate * (next - own) over a setting's events, where next is the value of the state at which
   * a decision falls, or else of the setting that follows.
   */
  public double drift(int setting, double own, double[] stateValue, double[] settingValue) {
    byte[] directions = shape.eventDirection;
    int[] states = shape.eventState;
    double[] rates = shape.eventRate;
    int event = shape.eventStart[setting];
    int end = shape.eventStart[setting + 1];
    double sum = 0;
    double size = 0;
    for (int certain = everyEvent ? end : shape.phaseStart[setting]; event < certain; event++) {
      int direction = directions[event];
      double change = stateValue[firstStates[direction] + states[event]] - own + shifts[direction];
      double term = rates[event] * factors[direction] * change;
      sum += term;
      size += Math.abs(term);
    }
    for (; event < end; event++) {
      int state = firstStates[Shape.STAY] + states[event];
      double next =
          partition.shows(firstSetting + setting, state)
              ? stateValue[state]
              : settingValue[undecidedSetting(event)];
      double term = rates[event] * (next - own);
      sum += term;
      size += Math.abs(term);
    }
    magnitude = size;
    return sum;
  }

  /** The sum of the absolute terms of the last drift, from which its rounding error follows. */
  public double magnitude() {
    return magnitude;
  }
}
