package org.mdp.solver.internal.search;

import java.util.Arrays;
import java.util.List;
import org.mdp.solver.internal.control.Events;
import org.mdp.solver.internal.control.Outcomes;
import org.mdp.solver.internal.control.Partition;
import org.mdp.solver.internal.optimum.TestQuantity;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.run.Workers;

/**
 * One step of Hordijk and Loeve's method on the uniformised process. A setting that a hidden phase
 * change enters counts as a state of its own, in which the servers stay as they are.
 */
final class HordijkLoeveStep {
  /**
   * The share of the distribution that each step spreads evenly, to keep it positive everywhere.
   * Otherwise a cell that the rule does not reach is judged by whichever of its states fades most
   * slowly, and where the method ends depends on the time step.
   */
  private static final double SPREAD = 1e-10;

  /** An action is kept unless another is better by more than this share. */
  private static final double TIE = 1e-12;

  private final SearchSpace space;
  private final ShopProcess process;
  private final Partition partition;
  private final TestQuantity testQuantity;
  private final double timeStep;

  /** By action, then by cell. */
  private final double[] score;

  // By setting. The hidden ones are empty where every event is a decision epoch.
  private final double[] settingMass;
  private final double[] hiddenValue;
  private final double[] hiddenMass;

  // By state.
  private final double[] value;
  private final double[] mass;

  private final double[] largestTest;
  private CellRule rule;
  private double gain;

  HordijkLoeveStep(SearchSpace space) {
    this.space = space;
    partition = space.partition;
    process = space.process;
    testQuantity = new TestQuantity(partition);
    timeStep = TestQuantity.timeStep(process);
    score = new double[space.cells * space.actions.count()];
    settingMass = new double[process.settings];
    largestTest = new double[process.backlogs.size];
    value = new double[process.states];
    mass = new double[process.states];
    hiddenValue = new double[partition.decidesAtEveryEvent() ? 0 : process.settings];
    hiddenMass = new double[hiddenValue.length];
    rule = CellRule.allOn(space);
    Arrays.setAll(mass, state -> partition.canDecideAt(state) ? 1 : 0);
    Events.forAll(
        partition,
        (events, setting, event) -> {
          if (!events.decides(setting, event)) {
            hiddenMass[events.undecidedSetting(event)] = 1;
          }
        });
    double total = Arrays.stream(mass).sum() + Arrays.stream(hiddenMass).sum();
    Arrays.setAll(mass, state -> mass[state] / total);
    Arrays.setAll(hiddenMass, setting -> hiddenMass[setting] / total);
  }

  CellRule rule() {
    return rule;
  }

  /** The distribution and the values, each with its hidden part; shared, not copied. */
  List<double[]> masses() {
    return List.of(mass, hiddenMass);
  }

  List<double[]> values() {
    return List.of(value, hiddenValue);
  }

  /** What the last step added to the values, on average. */
  double stepCost() {
    return timeStep * gain;
  }

  /** The rule of the last step costs no more than this. */
  double upperBound() {
    return Arrays.stream(largestTest).max().orElseThrow();
  }

  void advance(Workers workers) {
    testQuantity.update(value, hiddenValue, workers);
    Arrays.fill(score, 0);
    (process.pieces() > 1 ? workers : workers.alone())
        .forEach(space.actions.count(), this::scoreAction);
    chooseRule();
    Arrays.fill(settingMass, 0);
    double reference = test(space.tables(0)[rule.action(partition.cellOf(0))], 0, 0, value[0]);
    gain = reference;
    process.forEachBacklog(workers, () -> backlog -> leave(backlog, reference));
    Events events = new Events(partition);
    for (int backlog = 0; backlog < process.backlogs.size; backlog++) {
      arrive(events.at(backlog), backlog);
    }
  }

  private void scoreAction(int action) {
    int offset = action * space.cells;
    for (int backlog = 0; backlog < process.backlogs.size; backlog++) {
      Outcomes table = space.tables(backlog)[action];
      int first = process.stateStart[backlog];
      int firstSetting = process.settingStart[backlog];
      boolean alwaysAllowed = process.backlogs.failureRate(backlog) > 0;
      for (int state = first, end = process.stateStart[backlog + 1]; state < end; state++) {
        if (mass[state] > 0 && (alwaysAllowed || table.isAllowed(state - first))) {
          score[offset + partition.cellOf(state)] +=
              mass[state] * test(table, state - first, firstSetting, value[state]);
        }
      }
    }
  }

  private void chooseRule() {
    int[] changed = null;
    for (int cell = 0; cell < space.cells; cell++) {
      int best = rule.action(cell);
      double kept = score[best * space.cells + cell];
      double least = kept - TIE * Math.abs(kept);
      for (int action : space.distinctActions[cell]) {
        if (score[action * space.cells + cell] < least) {
          least = score[action * space.cells + cell];
          best = action;
        }
      }
      if (best != rule.action(cell)) {
        changed = changed == null ? rule.copy() : changed;
        changed[cell] = best;
      }
    }
    rule = changed == null ? rule : new CellRule(changed);
  }

  private double test(Outcomes table, int state, int firstSetting, double own) {
    double offset = table.activationCost[state] - own;
    if (table.isCertain()) {
      return testQuantity.of(firstSetting + table.setting[state], offset);
    }
    double sum = 0;
    for (int outcome = table.start[state]; outcome < table.start[state + 1]; outcome++) {
      sum +=
          table.probability[outcome]
              * testQuantity.of(firstSetting + table.setting[outcome], offset);
    }
    return sum;
  }

  /** Steps a backlog's values, and moves the mass that leaves its states into their settings. */
  private void leave(int backlog, double reference) {
    int first = process.stateStart[backlog];
    int firstSetting = process.settingStart[backlog];
    double largest = 0;
    for (int state = first; state < process.stateStart[backlog + 1]; state++) {
      if (partition.canDecideAt(state)) {
        Outcomes table = space.tables(backlog)[rule.action(partition.cellOf(state))];
        double test = test(table, state - first, firstSetting, value[state]);
        largest = Math.max(largest, test);
        value[state] += timeStep * (test - reference);
        double exit = 0;
        for (int outcome = table.start[state - first];
            outcome < table.start[state - first + 1];
            outcome++) {
          int setting = firstSetting + table.setting[outcome];
          settingMass[setting] += mass[state] * table.probability[outcome];
          exit += table.probability[outcome] * testQuantity.exitRate(setting);
        }
        mass[state] = staying(mass[state], exit) + SPREAD / process.states;
      }
    }
    int end = hiddenValue.length == 0 ? 0 : process.settingStart[backlog + 1];
    for (int setting = firstSetting; setting < end; setting++) {
      // No phase change leads to a setting in which all servers are off or idle.
      if (process.shape(backlog).serverRate[setting - firstSetting] > 0) {
        double test = testQuantity.of(setting, -hiddenValue[setting]);
        largest = Math.max(largest, test);
        hiddenValue[setting] += timeStep * (test - reference);
        settingMass[setting] += hiddenMass[setting];
        hiddenMass[setting] = staying(hiddenMass[setting], testQuantity.exitRate(setting));
      }
    }
    largestTest[backlog] = largest;
  }

  private double staying(double probability, double exit) {
    // Subnormal numbers are slow.
    return probability < 1e-200 ? 0 : probability * (1 - timeStep * exit - SPREAD);
  }

  private void arrive(Events events, int backlog) {
    int first = process.settingStart[backlog];
    for (int setting = 0; setting < process.shape(backlog).settings(); setting++) {
      double moving = timeStep * settingMass[first + setting];
      for (int event = events.first(setting), end = events.end(setting);
          event < end && moving > 0;
          event++) {
        if (events.decides(setting, event)) {
          mass[events.stateNumber(event)] += moving * events.rate(event);
        } else {
          hiddenMass[events.undecidedSetting(event)] += moving * events.rate(event);
        }
      }
    }
  }
}
