package org.mdp.solver.internal.search;

import java.util.Arrays;
import java.util.List;
import org.mdp.solver.internal.optimum.Drift;
import org.mdp.solver.internal.process.Actions;
import org.mdp.solver.internal.process.LevelShape;
import org.mdp.solver.internal.process.ShopProcess;
import org.mdp.solver.internal.process.Sight;
import org.mdp.solver.internal.run.Workers;

/**
 * One step of Hordijk and Loeve's method on the uniformised process. A state that a hidden phase
 * change can enter has a second copy, in which the servers stay as they are.
 */
final class HordijkLoeveStep {
  /**
   * The share of the distribution that each step spreads evenly, to keep it positive everywhere.
   * Otherwise a class that the rule does not reach is judged by whichever of its states fades most
   * slowly, and where the method ends depends on the time step.
   */
  private static final double SPREAD = 1e-10;

  /** An action is kept unless another is better by more than this share. */
  private static final double TIE = 1e-12;

  private final ShopProcess process;
  private final Sight sight;
  private final Actions actions;
  private final Drift drift;
  private final double timeStep;
  private final double[] score;
  private final double[] settingMass;
  private final double[] hiddenValue;
  private final double[] hiddenMass;
  private final double[] value;
  private final double[] mass;
  private ClassRule rule;
  private double gain;
  private final double[] largestTest;

  HordijkLoeveStep(Sight sight, Actions actions) {
    this.sight = sight;
    this.actions = actions;
    process = sight.process();
    drift = new Drift(sight);
    timeStep = Drift.timeStep(process);
    score = new double[Math.multiplyExact(sight.classes(), actions.count)];
    settingMass = new double[process.settings];
    largestTest = new double[process.levels];
    value = new double[process.states];
    mass = new double[process.states];
    hiddenValue = new double[sight.decidesAtEveryEvent() ? 0 : process.states];
    hiddenMass = new double[hiddenValue.length];
    rule = ClassRule.allOn(sight, actions);
    Arrays.setAll(mass, state -> sight.canDecideAt(state) ? 1 : 0);
    for (int level = 0; level < process.levels; level++) {
      for (int setting = 0; setting < process.shape(level).settings(); setting++) {
        sight.forEachEvent(
            level,
            setting,
            (toLevel, state, rate, decides) -> {
              if (!decides) {
                hiddenMass[process.stateStart[toLevel] + state] = 1;
              }
            });
      }
    }
    double total = Arrays.stream(mass).sum() + Arrays.stream(hiddenMass).sum();
    Arrays.setAll(mass, state -> mass[state] / total);
    Arrays.setAll(hiddenMass, state -> hiddenMass[state] / total);
  }

  ClassRule rule() {
    return rule;
  }

  /** The distribution and the values, each with its hidden copies; shared, not copied. */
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
    drift.update(value, hiddenValue, workers);
    scoreActions(workers);
    chooseRule();
    Arrays.fill(settingMass, 0);
    double reference = test(table(0, rule.action(sight.classOf(0))), 0, 0, value[0]);
    gain = reference;
    process.forEachLevel(workers, level -> leave(level, reference));
    for (int level = 0; level < process.levels; level++) {
      arrive(level);
    }
  }

  private void scoreActions(Workers workers) {
    Arrays.fill(score, 0);
    (process.pieces() > 1 ? workers : workers.alone()).forEach(actions.count, this::scoreAction);
  }

  private void scoreAction(int action) {
    int offset = action * sight.classes();
    for (int level = 0; level < process.levels - (action == 0 ? 1 : 0); level++) {
      Actions.Outcomes table = table(level, action);
      int first = process.stateStart[level];
      int firstSetting = process.settingStart[level];
      for (int state = first, end = process.stateStart[level + 1]; state < end; state++) {
        if (mass[state] > 0) {
          score[offset + sight.classOf(state)] +=
              mass[state] * test(table, state - first, firstSetting, value[state]);
        }
      }
    }
  }

  private void chooseRule() {
    int classes = sight.classes();
    int[] changed = null;
    for (int observed = 0; observed < classes; observed++) {
      int best = rule.action(observed);
      double kept = score[best * classes + observed];
      double least = kept - TIE * Math.abs(kept);
      for (int action = sight.needsServer(observed) ? 1 : 0; action < actions.count; action++) {
        if (score[action * classes + observed] < least) {
          least = score[action * classes + observed];
          best = action;
        }
      }
      if (best != rule.action(observed)) {
        changed = changed == null ? rule.copy() : changed;
        changed[observed] = best;
      }
    }
    rule = changed == null ? rule : new ClassRule(changed);
  }

  private Actions.Outcomes table(int level, int action) {
    return actions.outcomes(process.shape(level), action);
  }

  private double test(Actions.Outcomes table, int state, int firstSetting, double own) {
    double offset = table.activationCost[state] - own;
    if (table.isCertain()) {
      return drift.of(firstSetting + table.setting[state], offset);
    }
    double sum = 0;
    for (int outcome = table.start[state]; outcome < table.start[state + 1]; outcome++) {
      sum += table.probability[outcome] * drift.of(firstSetting + table.setting[outcome], offset);
    }
    return sum;
  }

  /** Steps a level's values, and moves the mass that leaves its states into their settings. */
  private void leave(int level, double reference) {
    LevelShape shape = process.shape(level);
    double failureRate = process.failureRate(level);
    int firstSetting = process.settingStart[level];
    double largest = 0;
    for (int local = 0; local < shape.states(); local++) {
      int state = process.stateStart[level] + local;
      if (sight.canDecideAt(state)) {
        Actions.Outcomes table = table(level, rule.action(sight.classOf(state)));
        double test = test(table, local, firstSetting, value[state]);
        largest = Math.max(largest, test);
        value[state] += timeStep * (test - reference);
        double exit = 0;
        for (int outcome = table.start[local]; outcome < table.start[local + 1]; outcome++) {
          int setting = table.setting[outcome];
          settingMass[firstSetting + setting] += mass[state] * table.probability[outcome];
          exit += table.probability[outcome] * (failureRate + shape.serverRate[setting]);
        }
        mass[state] = staying(mass[state], exit) + SPREAD / process.states;
      }
      int setting = hiddenValue.length == 0 ? -1 : shape.unchanged(local);
      if (setting >= 0) {
        double test = drift.of(firstSetting + setting, -hiddenValue[state]);
        largest = Math.max(largest, test);
        hiddenValue[state] += timeStep * (test - reference);
        settingMass[firstSetting + setting] += hiddenMass[state];
        hiddenMass[state] = staying(hiddenMass[state], failureRate + shape.serverRate[setting]);
      } else if (hiddenValue.length > 0) {
        hiddenValue[state] = value[state];
      }
    }
    largestTest[level] = largest;
  }

  private double staying(double probability, double exit) {
    // Subnormal numbers are slow.
    return probability < 1e-200 ? 0 : probability * (1 - timeStep * exit - SPREAD);
  }

  private void arrive(int level) {
    LevelShape shape = process.shape(level);
    int first = process.settingStart[level];
    int here = process.stateStart[level];
    double failureRate = process.failureRate(level);
    for (int setting = 0; setting < shape.settings(); setting++) {
      double moving = timeStep * settingMass[first + setting];
      if (moving == 0) {
        continue;
      }
      if (failureRate > 0) {
        mass[process.stateStart[level + 1] + shape.failureState[setting]] += moving * failureRate;
      }
      for (int event = shape.eventStart[setting]; event < shape.eventStart[setting + 1]; event++) {
        boolean ends = event < shape.phaseStart[setting];
        int state = (ends ? process.stateStart[level - 1] : here) + shape.eventState[event];
        (ends || sight.decides(first + setting, state) ? mass : hiddenMass)[state] +=
            moving * shape.eventRate[event];
      }
    }
  }
}
